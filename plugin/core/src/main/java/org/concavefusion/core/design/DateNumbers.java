package org.concavefusion.core.design;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.concavefusion.core.design.WrittenDate.Layout;
import org.concavefusion.core.settings.DateOrder;

/** Numbers that spell a date: yyyymm, yyyymmdd, and that followed by hhmm or hhmmss. */
final class DateNumbers {
  private static final int FIRST_YEAR = 1800;
  private static final int LAST_YEAR = 2100;

  /** With at most one value in this many that is no date, the column was meant to hold dates. */
  private static final int ROWS_PER_STRAY = 20;

  /** So many different dates are no accident, even beside a value that is none. */
  private static final int CONVINCING = 10;

  private DateNumbers() {}

  /**
   * A column that holds dates.
   *
   * @param stray a value that is no date, if there is one
   */
  record Finding(DateUnit unit, double example, Optional<Double> stray) {}

  /** Whether the number is one of those that a column of dates has in place of none. */
  static boolean isBlank(double value) {
    return value == 0 || UnknownCodes.looksLikeCode(value);
  }

  /** The parts, if the number has the digits of a date in a likely year. */
  static Optional<WrittenDate> parse(double value) {
    if (!(value >= 1e5 && value < 1e14) || value != Math.rint(value)) {
      return Optional.empty();
    }
    long digits = (long) value;
    if (value < 1e6) {
      return parts(DateUnit.MONTH, 100 * digits + 1, 0);
    }
    if (value < 1e8) {
      return parts(DateUnit.DAY, digits, 0);
    }
    long full = value < 1e12 ? 100 * digits : digits;
    long hour = full / 10_000 % 100;
    long minute = full / 100 % 100;
    long second = full % 100;
    return hour < 24 && minute < 60 && second < 60
        ? parts(
            DateUnit.DAY, full / 1_000_000, (double) (3600 * hour + 60 * minute + second) / 86_400)
        : Optional.empty();
  }

  private static Optional<WrittenDate> parts(DateUnit unit, long date, double clock) {
    int year = (int) (date / 10_000);
    if ((year < FIRST_YEAR || year > LAST_YEAR) && year != 9999) {
      return Optional.empty();
    }
    return Optional.of(
        new WrittenDate(
            unit, Layout.FIXED, year, (int) (date / 100 % 100), (int) (date % 100), clock));
  }

  /** The days since 1970, or NaN. */
  static double days(double value) {
    Optional<WrittenDate> date = parse(value);
    return date.isPresent() ? date.get().days(DateOrder.AUTO) : Double.NaN;
  }

  /** Whether all values, or nearly all, are dates of one kind. Any other column is soon left. */
  static Optional<Finding> find(double[] values) {
    Set<Double> different = new HashSet<>();
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    double stray = Double.POSITIVE_INFINITY;
    int strays = 0;
    for (double value : values) {
      if (!Double.isNaN(days(value))) {
        least = Math.min(least, value);
        most = Math.max(most, value);
        if (different.size() < CONVINCING) {
          different.add(value);
        }
      } else if (!Double.isNaN(value) && !isBlank(value)) {
        stray = Math.min(stray, value);
        if (value < 1e5 || ++strays > values.length / ROWS_PER_STRAY) {
          return Optional.empty();
        }
      }
    }
    if (different.size() < (strays == 0 ? 2 : CONVINCING) || (least < 1e6) != (most < 1e6)) {
      return Optional.empty();
    }
    DateUnit unit = least < 1e6 ? DateUnit.MONTH : DateUnit.DAY;
    return Optional.of(
        new Finding(unit, least, strays == 0 ? Optional.empty() : Optional.of(stray)));
  }
}
