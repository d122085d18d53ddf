package org.concavefusion.core.table;

/** What a column holds. */
public enum ColumnType {
  /** Real numbers. */
  NUMBER,
  /** Whole numbers; read like {@link #NUMBER}. */
  INTEGER,
  /** True or false. */
  FLAG,
  /** Text, which as a covariate means categories. */
  TEXT,
  /** Anything else, such as dates or images. It passes through, but cannot be analysed. */
  OTHER;

  /** Whether {@link Row#number} reads this type. */
  public boolean isNumeric() {
    return this == NUMBER || this == INTEGER;
  }
}
