package org.concavefusion.core.design;

import java.util.List;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Row;

/** Reads a column of numbers, flags or dates in a settled way, and counts what it cannot use. */
final class ValueReader {
  private final int column;
  private final boolean flag;
  private final double[] codes;
  private final Gaps gaps;

  /** Null unless the column holds dates. */
  private final DateCells dates;

  /** Null also while the dates' origin is open. */
  private final DateScale scale;

  private ValueReader(
      int column, boolean flag, List<Double> codes, DateCells dates, DateScale scale, Gaps gaps) {
    this.column = column;
    this.flag = flag;
    this.codes = new double[codes.size()];
    for (int at = 0; at < this.codes.length; at++) {
      this.codes[at] = codes.get(at);
    }
    this.dates = dates;
    this.scale = scale;
    this.gaps = gaps;
  }

  /** Takes the covariate as it was learned, and the place and type of its column in this table. */
  static ValueReader of(Covariate learned, int column, ColumnType held, Gaps gaps) {
    DateScale scale = learned.dates().orElse(null);
    DateCells dates =
        scale == null ? null : new DateCells(column, held, scale.unit(), scale.order());
    return new ValueReader(column, held == ColumnType.FLAG, learned.codes(), dates, scale, gaps);
  }

  /** Gives dates as days since 1970. */
  static ValueReader ofDays(DateCells dates, Gaps gaps) {
    return new ValueReader(-1, false, List.of(), dates, null, gaps);
  }

  /** The term's value, which is not finite where the cell cannot be used. */
  double read(Row row) {
    double value = dates == null ? Cells.number(row, column, flag) : dates.days(row);
    if (!Double.isFinite(value)) {
      if (Double.isNaN(value)) {
        gaps.add(Gaps.Cause.MISSING);
      } else if (dates == null) {
        gaps.add(Gaps.Cause.INFINITE);
      } else {
        gaps.add(Gaps.Cause.NO_DATE, () -> dates.describe(row));
      }
      return value;
    }
    for (double code : codes) {
      if (value == code) {
        gaps.add(Gaps.Cause.CODE);
        return Double.NaN;
      }
    }
    return scale == null ? value : scale.count(value);
  }
}
