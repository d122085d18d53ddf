package org.concavefusion.core.design;

import java.time.LocalDate;
import java.time.YearMonth;
import org.concavefusion.core.settings.DateOrder;

/**
 * How a column of dates or times becomes a term: as the units that have passed since an origin.
 *
 * @param origin where the term is 0, and so where the intercept holds: the first day or month of
 *     the rows used. For a time of day it is 1970-01-01, and stands for midnight.
 * @param order how 01/02/03 is read; {@code AUTO} if no such spelling was learned from
 */
public record DateScale(DateUnit unit, LocalDate origin, DateOrder order) {
  /** The scale that starts with the earliest of some dates, given in days since 1970. */
  static DateScale startingAt(double days, DateUnit unit, DateOrder order) {
    return new DateScale(unit, unit == DateUnit.HOUR ? LocalDate.EPOCH : date(days), order);
  }

  static LocalDate date(double days) {
    return LocalDate.ofEpochDay((long) Math.floor(days));
  }

  /** The term's value for a date in days since 1970. */
  double count(double days) {
    return switch (unit) {
      case DAY -> days - (double) origin.toEpochDay();
      case MONTH -> months(date(days)) - months(origin);
      case HOUR -> 24 * days;
    };
  }

  private static double months(LocalDate date) {
    return 12.0 * date.getYear() + date.getMonthValue();
  }

  /** The origin as it stands in a sentence: 2015-01-13, 2015-01 or midnight. */
  public String originText() {
    return switch (unit) {
      case DAY -> origin.toString();
      case MONTH -> YearMonth.from(origin).toString();
      case HOUR -> "midnight";
    };
  }

  /** What the effect is an effect of: "per day since 2015-01-13". */
  public String meaning() {
    return "per " + unit.word() + " since " + originText();
  }
}
