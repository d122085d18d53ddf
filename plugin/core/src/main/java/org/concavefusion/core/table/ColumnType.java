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
  /** Anything else, such as images. It passes through, but cannot be analysed. */
  OTHER,
  /** Dates, with or without a time. {@link Row#number} gives them as {@link Days} does. */
  DATE,
  /** Times of day. {@link Row#number} gives them as {@link Days} does. */
  TIME;

  /** Whether the type is one of plain numbers. */
  public boolean isNumeric() {
    return this == NUMBER || this == INTEGER;
  }
}
