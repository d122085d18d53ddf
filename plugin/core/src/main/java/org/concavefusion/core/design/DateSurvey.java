package org.concavefusion.core.design;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.concavefusion.core.design.WrittenDate.Layout;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.settings.DateOrder;

/** Decides from a text column's different values whether they are dates, and in which order. */
final class DateSurvey {
  /** Values beyond these many are looked at each time they occur. */
  private static final int MOST_REMEMBERED = 20_000;

  /** From so many dates on, with few other values, those others are faults and no categories. */
  private static final int CONVINCING = 10;

  private static final int DATES_PER_FAULT = 4;

  /** So few times of day may as well be shifts, or ratios such as 1:20. */
  private static final int FEW_TIMES = 12;

  private static final List<DateOrder> ORDERS =
      List.of(DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST, DateOrder.YEAR_FIRST);

  private final String column;
  private final Set<String> seen = new HashSet<>();
  private final Map<DateUnit, String> firstOfUnit = new EnumMap<>(DateUnit.class);
  private final Map<DateOrder, Trial> trials = new EnumMap<>(DateOrder.class);
  private long dates;
  private long others;
  private String firstOther = "";
  private String firstOpen = "";
  private String firstAmbiguous = "";
  private String firstWithoutCentury = "";
  private boolean onlySeasons = true;

  /** How the column fares under one order. */
  private static final class Trial {
    private long failures;
    private String firstFailure = "";
    private double earliest = Double.POSITIVE_INFINITY;
    private double latest = Double.NEGATIVE_INFINITY;

    void add(String text, double days) {
      if (Double.isNaN(days)) {
        firstFailure = failures++ == 0 ? text : firstFailure;
      } else {
        earliest = Math.min(earliest, days);
        latest = Math.max(latest, days);
      }
    }

    double span() {
      return latest - earliest;
    }
  }

  /** Takes the column's name in quotes. */
  DateSurvey(String column) {
    this.column = column;
    for (DateOrder order : ORDERS) {
      trials.put(order, new Trial());
    }
  }

  void add(String text) {
    if (DateText.isBlank(text)
        || (seen.size() < MOST_REMEMBERED ? !seen.add(text) : seen.contains(text))) {
      return;
    }
    Optional<WrittenDate> parsed = DateText.parse(text);
    if (parsed.isEmpty()) {
      firstOther = others++ == 0 ? text : firstOther;
      return;
    }
    WrittenDate date = parsed.get();
    dates++;
    firstOfUnit.putIfAbsent(date.unit(), text);
    for (DateOrder order : ORDERS) {
      trials.get(order).add(text, date.days(order));
    }
    if (firstOpen.isEmpty() && date.dependsOnOrder()) {
      firstOpen = text;
    }
    if (firstAmbiguous.isEmpty() && date.layout() == Layout.OPEN && date.first() != date.second()) {
      firstAmbiguous = text;
    }
    if (firstWithoutCentury.isEmpty() && date.lacksCentury()) {
      firstWithoutCentury = text;
    }
    onlySeasons &= date.unit() == DateUnit.MONTH && date.second() == (date.first() + 1) % 100;
  }

  /** Whether the column was meant to hold dates, given whether it would do as categories. */
  boolean holdsDates(boolean fitForCategories) {
    if (!fitForCategories) {
      return dates > others;
    }
    // 2010-11 and 2011-12 are seasons.
    if (onlySeasons || (unit() == DateUnit.HOUR && dates <= FEW_TIMES)) {
      return false;
    }
    boolean faultless = others == 0 && firstOfUnit.size() == 1 && trials.get(best()).failures == 0;
    return faultless || (dates >= CONVINCING && dates >= DATES_PER_FAULT * others);
  }

  DateUnit unit() {
    return firstOfUnit.keySet().iterator().next();
  }

  /** A value whose year has two digits, if there is one. */
  Optional<String> withoutCentury() {
    return firstWithoutCentury.isEmpty() ? Optional.empty() : Optional.of(firstWithoutCentury);
  }

  /**
   * The order in which every value is a date.
   *
   * @throws InputException if there is none, or more than one
   */
  DateOrder order(DateOrder stated) {
    if (others > 0) {
      throw noDate(firstOther, "");
    }
    if (firstOfUnit.size() > 1) {
      throw mixes("kinds of date", List.copyOf(firstOfUnit.values()));
    }
    DateOrder order = stated == DateOrder.AUTO ? best() : stated;
    Trial trial = trials.get(order);
    if (trial.failures > 0) {
      throw failure(trial.firstFailure, order, stated);
    }
    if (stated != DateOrder.AUTO || firstOpen.isEmpty()) {
      return stated;
    }
    if (order == DateOrder.DAY_FIRST
        && trials.get(DateOrder.MONTH_FIRST).failures == 0
        && !firstAmbiguous.isEmpty()) {
      throw ambiguous(firstAmbiguous, order, DateOrder.MONTH_FIRST);
    }
    // Days that are taken for years scatter the dates over three decades.
    Trial yearFirst = trials.get(DateOrder.YEAR_FIRST);
    if (yearFirst.failures == 0 && 2 * yearFirst.span() < trial.span()) {
      throw ambiguous(firstOpen, order, DateOrder.YEAR_FIRST);
    }
    return order;
  }

  /** The first of the orders that fail least. */
  private DateOrder best() {
    DateOrder best = DateOrder.DAY_FIRST;
    for (DateOrder order : ORDERS) {
      best = trials.get(order).failures < trials.get(best).failures ? order : best;
    }
    return best;
  }

  private InputException failure(String text, DateOrder order, DateOrder stated) {
    if (Double.isNaN(days(text, DateOrder.AUTO))) {
      return noDate(text, "");
    }
    if (stated != DateOrder.AUTO) {
      return noDate(text, " with " + DateCells.words(stated));
    }
    DateOrder other = order == DateOrder.DAY_FIRST ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST;
    return mixes("two orders of day and month", List.of(trials.get(other).firstFailure, text));
  }

  private static double days(String text, DateOrder order) {
    return DateText.parse(text).orElseThrow().days(order);
  }

  private InputException noDate(String text, String reading) {
    return new InputException(
        "Column "
            + column
            + " holds dates or times, but "
            + Quoted.name(text)
            + " is not one"
            + reading
            + ". Correct the cell or leave it empty, or have the column used as categories.");
  }

  private InputException mixes(String what, List<String> examples) {
    return new InputException(
        "Column "
            + column
            + " mixes "
            + what
            + ": it has "
            + Quoted.names(examples, 3)
            + ". Spell all its dates alike, best as in 2024-12-31.");
  }

  private InputException ambiguous(String text, DateOrder one, DateOrder other) {
    return new InputException(
        "The dates in column "
            + column
            + " are ambiguous: "
            + Quoted.name(text)
            + " is "
            + DateScale.date(days(text, one))
            + " with "
            + DateCells.words(one)
            + ", or "
            + DateScale.date(days(text, other))
            + " with "
            + DateCells.words(other)
            + ", and no other value settles it. Set the date order, or spell the dates as in 2024-12-31.");
  }
}
