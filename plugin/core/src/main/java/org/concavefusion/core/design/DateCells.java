package org.concavefusion.core.design;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.concavefusion.core.settings.DateOrder;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Row;

/** Reads a column that is known to hold dates, be they typed as such, text or numbers. */
final class DateCells {
  /** In place of the days, for a cell that holds something else. */
  static final double UNREADABLE = Double.NEGATIVE_INFINITY;

  private static final int MOST_REMEMBERED = 20_000;

  /** A date further than this from 1970, some 100,000 years, is a fault. */
  private static final double MOST_DAYS = 36_500_000;

  private final int column;
  private final ColumnType held;
  private final DateUnit unit;
  private final DateOrder order;
  private final Map<String, Double> known = new HashMap<>();

  DateCells(int column, ColumnType held, DateUnit unit, DateOrder order) {
    this.column = column;
    this.held = held;
    this.unit = unit;
    this.order = order;
  }

  /** An order as it stands in a sentence. */
  static String words(DateOrder order) {
    return switch (order) {
      case DAY_FIRST -> "the day first";
      case MONTH_FIRST -> "the month first";
      case YEAR_FIRST -> "the year first";
      case AUTO -> "no known order of day and month";
    };
  }

  /** The days since 1970, NaN where missing, or {@link #UNREADABLE}. */
  double days(Row row) {
    if (row.isMissing(column)) {
      return Double.NaN;
    }
    if (held == ColumnType.TEXT) {
      return days(Cells.category(row, column));
    }
    double value = row.number(column);
    if (!held.isNumeric()) {
      return Math.abs(value) > MOST_DAYS ? UNREADABLE : value;
    }
    double days = days(DateNumbers.parse(value));
    return days == UNREADABLE && (Double.isNaN(value) || DateNumbers.isBlank(value))
        ? Double.NaN
        : days;
  }

  /** The same for a text. */
  double days(String text) {
    Double remembered = known.get(text);
    if (remembered != null) {
      return remembered;
    }
    double days = DateText.isBlank(text) ? Double.NaN : days(DateText.parse(text));
    if (known.size() < MOST_REMEMBERED) {
      known.put(text, days);
    }
    return days;
  }

  /** A day tells its month, but a month does not tell the day. */
  private double days(Optional<WrittenDate> date) {
    boolean fits =
        date.isPresent()
            && (date.get().unit() == unit
                || (date.get().unit() == DateUnit.DAY && unit == DateUnit.MONTH));
    double days = fits ? date.get().days(order) : Double.NaN;
    return Double.isNaN(days) ? UNREADABLE : days;
  }

  /** An unreadable cell for a message, with the reason where that is the order. */
  String describe(Row row) {
    if (held != ColumnType.TEXT) {
      return Quoted.name(Cells.plain(row.number(column)));
    }
    String text = Cells.category(row, column);
    Optional<WrittenDate> date = DateText.parse(text).filter(WrittenDate::dependsOnOrder);
    if (date.isEmpty()) {
      return Quoted.name(text);
    }
    if (order != DateOrder.AUTO) {
      return Quoted.name(text) + ", where the model has " + words(order);
    }
    boolean ambiguous = !Double.isNaN(date.get().days(DateOrder.DAY_FIRST));
    return Quoted.name(text) + (ambiguous ? ", which may have the day or the month first" : "");
  }
}
