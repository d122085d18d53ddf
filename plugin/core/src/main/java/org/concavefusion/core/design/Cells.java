package org.concavefusion.core.design;

import java.math.BigDecimal;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Row;

/** Reads cells in the one way that fitting and predicting share. */
final class Cells {
  /** From here on, neighbouring whole numbers share a double. */
  private static final double EXACT_WHOLE = 0x1p53;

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

  /** The same for a column that may hold numbers. */
  static String category(Row row, int column, ColumnType held) {
    if (held == ColumnType.TEXT) {
      return category(row, column);
    }
    double value = row.isMissing(column) ? Double.NaN : row.number(column);
    if (Math.abs(value) >= EXACT_WHOLE) {
      return row.written(column).orElseGet(() -> plain(value));
    }
    return Double.isNaN(value) ? "" : plain(value);
  }

  /** A number with all its digits and no others: 2 for 2.0. */
  static String plain(double value) {
    if (value == (int) value) {
      return Integer.toString((int) value);
    }
    return Math.abs(value) <= TableLimits.LARGEST
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
