package org.concavefusion.core.message;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Numbers and lists as they are written in messages. */
public final class Words {
  private Words() {}

  /** A count with its noun: "1 row", "1,200 rows". */
  public static String count(long count, String noun) {
    return whole(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** A whole number with thousands separators. */
  public static String whole(long value) {
    StringBuilder digits = new StringBuilder(Long.toString(value));
    for (int at = digits.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** A number to three significant digits, or with all before the point up to twelve of them. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    double size = Math.abs(value);
    if (size >= 1e12 || (size > 0 && size < 1e-5)) {
      return String.format(Locale.ROOT, "%.2e", value);
    }
    if (size >= 100) {
      return whole(Math.round(value));
    }
    return new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  /** The same, with a plus before a positive number. */
  public static String signed(double value) {
    return (value > 0 ? "+" : "") + number(value);
  }

  /** A share in whole percent, never rounded to none or all. Ties go to even, so two add up. */
  public static String percent(double share) {
    long rounded = (long) Math.rint(Math.rint(1e9 * share) / 1e7);
    if (rounded == 0 && share > 0) {
      return "under 1%";
    }
    return rounded == 100 && share < 1 ? "over 99%" : rounded + "%";
  }

  /** Items joined as in a sentence: "a, b and c". */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
