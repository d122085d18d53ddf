package org.concavefusion.core.table;

import java.util.Optional;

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

  /**
   * A cell as it is written, where the source has that and the other readers do not: a whole number
   * too long for {@link #number}, or a cell of a column that only passes through. It may be asked
   * of any cell.
   */
  default Optional<String> written(int column) {
    return Optional.empty();
  }
}
