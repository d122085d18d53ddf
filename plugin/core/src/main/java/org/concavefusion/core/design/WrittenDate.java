package org.concavefusion.core.design;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import org.concavefusion.core.settings.DateOrder;
import org.concavefusion.core.table.Days;

/**
 * The parts of a date as a cell spells them, before it is known whether there is such a day.
 *
 * @param first with {@code second} and {@code third}: year, month and day where the layout is
 *     fixed, else the three numbers as written
 * @param clock the time of day in days, less the offset of its zone
 */
record WrittenDate(DateUnit unit, Layout layout, int first, int second, int third, double clock) {
  /** A year of two digits lies in the hundred years that start here. */
  static final int CENTURY_START = 1950;

  /** How much the spelling leaves open. */
  enum Layout {
    /** Nothing, as in 2015-01-13 and 13 Jan 2015. */
    FIXED,
    /** The century, as in 13-Jan-15. */
    FIXED_SHORT,
    /** The order, as in 01/02/2015. */
    OPEN,
    /** The order, but with points, which by custom follow the day: 01.02.2015. */
    DOTTED
  }

  WrittenDate at(double time) {
    return new WrittenDate(unit, layout, first, second, third, time);
  }

  boolean dependsOnOrder() {
    return layout == Layout.OPEN || layout == Layout.DOTTED;
  }

  boolean lacksCentury() {
    return layout == Layout.FIXED_SHORT || (dependsOnOrder() && third < 100);
  }

  /** The days since 1970; NaN if there is no such day, or without an order if there are two. */
  double days(DateOrder order) {
    if (!dependsOnOrder()) {
      return days(first, second, third);
    }
    return switch (order) {
      case DAY_FIRST -> days(third, second, first);
      case MONTH_FIRST -> days(third, first, second);
      case YEAR_FIRST -> days(first, second, third);
      case AUTO -> onlyReading();
    };
  }

  private double onlyReading() {
    double dayFirst = days(DateOrder.DAY_FIRST);
    double monthFirst = days(DateOrder.MONTH_FIRST);
    if (Double.isNaN(dayFirst)) {
      return monthFirst;
    }
    boolean certain = layout == Layout.DOTTED || Double.isNaN(monthFirst) || first == second;
    return certain ? dayFirst : Double.NaN;
  }

  private double days(int written, int month, int day) {
    int year =
        lacksCentury() ? CENTURY_START + Math.floorMod(written - CENTURY_START, 100) : written;
    boolean exists =
        month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).length(Year.isLeap(year));
    return exists ? Days.of(LocalDate.of(year, month, day)) + clock : Double.NaN;
  }
}
