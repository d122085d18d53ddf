package org.concavefusion.core.design;

import org.concavefusion.core.table.Row;

/** Reads cells in the one way that fitting and predicting share. */
final class Cells {
  private Cells() {}

  /** A number, or 1 and 0 for true and false; NaN where missing, and infinite where too large. */
  static double number(Row row, int column, boolean flag) {
    if (row.isMissing(column)) {
      return Double.NaN;
    }
    if (flag) {
      return row.flag(column) ? 1 : 0;
    }
    double value = row.number(column);
    return Math.abs(value) > TableLimits.LARGEST ? Double.POSITIVE_INFINITY : value;
  }

  /** A category without the spaces around it; empty where missing. */
  static String category(Row row, int column) {
    return row.isMissing(column) ? "" : row.text(column).strip();
  }
}
