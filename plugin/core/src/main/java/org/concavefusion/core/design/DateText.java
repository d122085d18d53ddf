package org.concavefusion.core.design;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concavefusion.core.design.WrittenDate.Layout;

/** Takes apart a date or time in ISO's spelling or a common local one. */
final class DateText {
  private static final int LONGEST = 80;
  private static final double SECONDS = 86_400;

  /** The years of four digits that are taken for years, besides those of placeholders. */
  private static final int FIRST_YEAR = 1500;

  private static final int LAST_YEAR = 2999;

  /** The characters between the parts of a date, with the East Asian year, month and day. */
  private static final String SEPARATORS = " -/.,'‐–年月日년월일";

  private static final Set<String> BLANKS =
      Set.of(
          "",
          ".",
          "-",
          "--",
          "–",
          "—",
          "n.a.",
          "NaT",
          "0000-00-00",
          "0000-00-00 00:00:00",
          "00.00.0000",
          "00/00/0000");

  /** A zone's name is passed over, since many are ambiguous; an offset counts. */
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?<hour>\\d\\d?):(?<minute>[0-5]\\d)(?::(?<second>[0-5]\\d(?:[.,]\\d+)?))?"
              + " ?(?:(?<half>[AaPp])\\.? ?[Mm]\\.?)? ?(?:Z|Uhr|[A-Z]{3,4})?"
              + " ?(?:(?<sign>[+-])(?<hours>\\d\\d):?(?<minutes>\\d\\d)?)?(?:\\[[^\\]]+\\])?");

  private static final Pattern COMPACT = Pattern.compile("(\\d{8})T(\\d{4}|\\d{6})Z?");
  private static final Pattern NUMBERED_MONTH = Pattern.compile("(\\d{4})[Mm](\\d\\d?)");

  private DateText() {}

  /** Whether the text stands for no date at all. */
  static boolean isBlank(String text) {
    return BLANKS.contains(text);
  }

  /** The parts, if the text has the shape of a date, a month or a time of day. */
  static Optional<WrittenDate> parse(String written) {
    if (written.length() > LONGEST || !hasDigit(written)) {
      return Optional.empty();
    }
    String text = Normalizer.normalize(written, Normalizer.Form.NFKC);
    int colon = text.indexOf(':');
    if (colon < 0) {
      return date(text);
    }
    int start = colon;
    while (start > 0 && isDigit(text.charAt(start - 1))) {
      start--;
    }
    double clock = clock(text.substring(start));
    if (Double.isNaN(clock)) {
      return Optional.empty();
    }
    if (start == 0) {
      return Optional.of(new WrittenDate(DateUnit.HOUR, Layout.FIXED, 1970, 1, 1, clock));
    }
    return date(text.substring(0, start - 1))
        .filter(date -> date.unit() == DateUnit.DAY)
        .map(date -> date.at(clock));
  }

  private static double clock(String text) {
    Matcher clock = CLOCK.matcher(text);
    if (!clock.matches()) {
      return Double.NaN;
    }
    double hour = part(clock, "hour");
    String half = clock.group("half");
    if (half != null && hour <= 12) {
      hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    }
    double seconds = 3600 * hour + 60 * part(clock, "minute") + part(clock, "second");
    double offset = 3600 * part(clock, "hours") + 60 * part(clock, "minutes");
    return seconds > SECONDS
        ? Double.NaN
        : (seconds + ("-".equals(clock.group("sign")) ? offset : -offset)) / SECONDS;
  }

  private static double part(Matcher clock, String name) {
    String digits = clock.group(name);
    return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
  }

  private static Optional<WrittenDate> date(String text) {
    List<String> numbers = new ArrayList<>();
    List<String> words = new ArrayList<>();
    for (int at = 0; at < text.length(); ) {
      int start = at++;
      if (isDigit(text.charAt(start))) {
        while (at < text.length() && isDigit(text.charAt(at))) {
          at++;
        }
        numbers.add(text.substring(start, at));
      } else if (isLetter(text.charAt(start))) {
        while (at < text.length() && isLetter(text.charAt(at))) {
          at++;
        }
        if (at - start == 1) {
          return withLetter(text);
        }
        words.add(text.substring(start, at));
      } else if (SEPARATORS.indexOf(text.charAt(start)) < 0) {
        return Optional.empty();
      }
    }
    if (numbers.size() == 1 && numbers.get(0).equals(text)) {
      return DateNumbers.parse(Double.parseDouble(text));
    }
    for (String number : numbers) {
      if (number.length() > 2 && !isYear(number)) {
        return Optional.empty();
      }
    }
    // Loading the names of months takes time, which a category such as 'site 12' need not cost.
    if (numbers.isEmpty() || (numbers.size() == 1 && !namesYear(text, numbers.get(0)))) {
      return Optional.empty();
    }
    int month = 0;
    for (String word : words) {
      int named = DateWords.month(word);
      if (named == 0 && !DateWords.isFiller(word)) {
        return Optional.empty();
      }
      // The later one wins: Spanish 'mar' before a date is a Tuesday.
      month = named > 0 ? named : month;
    }
    return month > 0 ? named(month, numbers) : numbered(text, numbers);
  }

  /** Spreadsheets write a month as Jan-15, and a day without its year as 15-Jan. */
  private static boolean namesYear(String text, String number) {
    return isYear(number)
        || (number.length() == 2 && (text.endsWith("-" + number) || text.endsWith("'" + number)));
  }

  /** 20150113T1030 and 2015M01. */
  private static Optional<WrittenDate> withLetter(String text) {
    Matcher compact = COMPACT.matcher(text);
    if (compact.matches()) {
      return DateNumbers.parse(Double.parseDouble(compact.group(1) + compact.group(2)));
    }
    Matcher month = NUMBERED_MONTH.matcher(text);
    return month.matches() && isYear(month.group(1))
        ? month(month.group(1), Integer.parseInt(month.group(2)))
        : Optional.empty();
  }

  private static Optional<WrittenDate> named(int month, List<String> numbers) {
    if (numbers.size() == 1) {
      return month(numbers.get(0), month);
    }
    if (numbers.size() != 2) {
      return Optional.empty();
    }
    int yearAt = isYear(numbers.get(0)) ? 0 : 1;
    String year = numbers.get(yearAt);
    return year.length() < 2
        ? Optional.empty()
        : fixed(DateUnit.DAY, year, month, Integer.parseInt(numbers.get(1 - yearAt)));
  }

  private static Optional<WrittenDate> numbered(String text, List<String> numbers) {
    if (numbers.size() < 2 || numbers.size() > 3) {
      return Optional.empty();
    }
    String first = numbers.get(0);
    String second = numbers.get(1);
    if (numbers.size() == 2) {
      // 2015-1 and 2015-2 are more often half-years or quarters.
      if (isYear(first) && (second.length() == 2 || !text.endsWith(second))) {
        return month(first, Integer.parseInt(second));
      }
      return isYear(second) ? month(second, Integer.parseInt(first)) : Optional.empty();
    }
    String third = numbers.get(2);
    if (isYear(first)) {
      return fixed(DateUnit.DAY, first, Integer.parseInt(second), Integer.parseInt(third));
    }
    boolean dotted = text.contains(first + ".");
    // 1.2.10 is more often a version or a section.
    boolean cutShort = third.length() == 2 && (!dotted || first.length() + second.length() == 4);
    if (!isYear(third) && !cutShort) {
      return Optional.empty();
    }
    return Optional.of(
        new WrittenDate(
            DateUnit.DAY,
            dotted ? Layout.DOTTED : Layout.OPEN,
            Integer.parseInt(first),
            Integer.parseInt(second),
            Integer.parseInt(third),
            0));
  }

  private static Optional<WrittenDate> month(String year, int month) {
    return month >= 1 && month <= 12 ? fixed(DateUnit.MONTH, year, month, 1) : Optional.empty();
  }

  private static Optional<WrittenDate> fixed(DateUnit unit, String year, int month, int day) {
    Layout layout = year.length() == 2 ? Layout.FIXED_SHORT : Layout.FIXED;
    return Optional.of(new WrittenDate(unit, layout, Integer.parseInt(year), month, day, 0));
  }

  private static boolean isYear(String digits) {
    int year = digits.length() == 4 ? Integer.parseInt(digits) : 0;
    return (year >= FIRST_YEAR && year <= LAST_YEAR) || year == 1 || year == 9999;
  }

  private static boolean hasDigit(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (Character.isDigit(text.charAt(at))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isLetter(char c) {
    return Character.isLetter(c) && SEPARATORS.indexOf(c) < 0;
  }
}
