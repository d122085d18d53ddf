package org.concavefusion.core.table;

/**
 * One row of an input table. A source may reuse the object, so read it before asking for the next.
 * Only the reader that fits a column's type may be called, and only on a cell that is not missing.
 */
public interface Row {
  /** Whether the cell is empty. */
  boolean isMissing(int column);

  /** The cell of a numeric column, or a date or time in {@link Days}. */
  double number(int column);

  /** The cell of a true/false column. */
  boolean flag(int column);

  /** The cell of a text column. */
  String text(int column);
}
