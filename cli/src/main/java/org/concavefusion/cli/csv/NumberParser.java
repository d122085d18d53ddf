package org.concavefusion.cli.csv;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Arrays;

/** Reads numbers as programs and people write them. Holds the last result, so it is not shared. */
final class NumberParser {
  /** Up to here a double holds a whole number exactly, so one division rounds correctly. */
  private static final long EXACT_WHOLE = 1L << 53;

  /** So many digits cannot overflow a long. */
  private static final int LONG_DIGITS = 18;

  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18
  };

  /** Longer cells are text; this keeps the search for a number in them short. */
  private static final int LONGEST = 400;

  private static final int LONGEST_UNIT = 8;

  private final char[] plain = new char[LONGEST + 1];
  private double value;
  private String unit = "";

  /** The number that the last successful {@link #parse} found. */
  double value() {
    return value;
  }

  /** The currency, percent sign or unit beside that number; empty if there was none. */
  String unit() {
    return unit;
  }

  /** Whether that number fits a column with the given unit. Money may go without its sign. */
  boolean fitsUnit(String expected) {
    return unit.equals(expected) || (unit.isEmpty() && isCurrency(expected));
  }

  /** Whether the text is a number with either decimal mark. */
  boolean isNumber(char[] chars, int start, int end) {
    return parse(chars, start, end, '.') || parse(chars, start, end, ',');
  }

  /** Reads trimmed text with the given decimal mark, and says whether it is a number. */
  boolean parse(char[] chars, int start, int end, char mark) {
    if (start == end || end - start > LONGEST) {
      return false;
    }
    unit = "";
    return parsePlain(chars, start, end, mark) || parseDecorated(chars, start, end, mark);
  }

  /** A sign, digits with at most one mark, and an exponent. */
  private boolean parsePlain(char[] chars, int start, int end, char mark) {
    int first = chars[start] == '-' || chars[start] == '+' ? start + 1 : start;
    int markAt = -1;
    long whole = 0;
    int at = first;
    for (; at < end; at++) {
      char c = chars[at];
      if (isDigit(c)) {
        whole = 10 * whole + (c - '0');
      } else if (c == mark && markAt < 0) {
        markAt = at;
      } else {
        break;
      }
    }
    int digits = at - first - (markAt < 0 ? 0 : 1);
    if (digits == 0 || (at < end && !isExponent(chars, at, end))) {
      return false;
    }
    if (at == end && digits <= LONG_DIGITS && whole <= EXACT_WHOLE) {
      double size = whole / POWERS_OF_TEN[markAt < 0 ? 0 : end - markAt - 1];
      value = chars[start] == '-' ? -size : size;
      return true;
    }
    System.arraycopy(chars, start, plain, 0, end - start);
    if (markAt >= 0) {
      plain[markAt - start] = '.';
    }
    value = NumberInput.parseDouble(plain, 0, end - start, true);
    return true;
  }

  private static boolean isExponent(char[] chars, int start, int end) {
    int at = start + 1;
    if (at < end && (chars[at] == '-' || chars[at] == '+')) {
      at++;
    }
    boolean valid = at < end && (chars[start] == 'e' || chars[start] == 'E');
    for (; valid && at < end; at++) {
      valid = isDigit(chars[at]);
    }
    return valid;
  }

  /** Infinity, brackets or a trailing sign for minus, a unit, and separators of thousands. */
  private boolean parseDecorated(char[] chars, int start, int end, char mark) {
    if (Character.isLetter(chars[start]) && Character.toLowerCase(chars[start]) != 'i') {
      return false;
    }
    String text = fold(chars, start, end);
    boolean negative = text.length() > 2 && text.startsWith("(") && text.endsWith(")");
    if (negative) {
      text = text.substring(1, text.length() - 1);
    } else if (text.length() > 1 && text.endsWith("-")) {
      negative = true;
      text = text.substring(0, text.length() - 1);
    }
    text = removeUnit(text);
    if (!negative && (text.startsWith("-") || text.startsWith("+"))) {
      negative = text.startsWith("-");
      text = text.substring(1);
    }
    if (text.equalsIgnoreCase("inf") || text.equalsIgnoreCase("infinity") || text.equals("∞")) {
      value = negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      return true;
    }
    char[] digits = removeThousands(text, mark).toCharArray();
    if (digits.length == 0
        || !(isDigit(digits[0]) || digits[0] == mark)
        || !parsePlain(digits, 0, digits.length, mark)) {
      return false;
    }
    value = negative ? -value : value;
    return true;
  }

  /** Replaces full-width forms, typographic signs and odd spaces by their ASCII twins. */
  private static String fold(char[] chars, int start, int end) {
    char[] folded = Arrays.copyOfRange(chars, start, end);
    for (int at = 0; at < folded.length; at++) {
      char c = folded[at];
      if (c >= 0xFF01 && c <= 0xFF5E) {
        folded[at] = (char) (c - 0xFF01 + '!');
      } else if (c == '−' || c == '–') {
        folded[at] = '-';
      } else if (c == '’') {
        folded[at] = '\'';
      } else if (Character.isSpaceChar(c)) {
        folded[at] = ' ';
      }
    }
    return new String(folded);
  }

  private String removeUnit(String text) {
    int first = text.length() > 1 && text.charAt(0) == '-' ? 1 : 0;
    if (isCurrency(text.charAt(first))) {
      unit = text.substring(first, first + 1);
      return text.substring(0, first) + text.substring(first + 1).strip();
    }
    int last = text.length() - 1;
    if (text.charAt(last) == '%' || isCurrency(text.charAt(last))) {
      unit = text.substring(last);
      return text.substring(0, last).strip();
    }
    int space = text.lastIndexOf(' ');
    if (space > 0 && space < last && last - space <= LONGEST_UNIT) {
      char initial = text.charAt(space + 1);
      if (Character.isLetter(initial) || initial == '°') {
        unit = text.substring(space + 1);
        return text.substring(0, space);
      }
    }
    return text;
  }

  /** The text without its separators if they stand between thousands, else the text as it is. */
  private static String removeThousands(String text, char mark) {
    int at = 0;
    while (at < text.length() && isDigit(text.charAt(at))) {
      at++;
    }
    if (at == 0 || at > 3 || at == text.length() || text.charAt(0) == '0') {
      return text;
    }
    char separator = text.charAt(at);
    if (separator == mark || ".,' ".indexOf(separator) < 0) {
      return text;
    }
    int group = 0;
    for (int groups = 0; at < text.length() && text.charAt(at) == separator; groups++) {
      // In India commas also part pairs of digits, before the last three.
      if (groups > 0 && group != 3 && !(group == 2 && separator == ',')) {
        return text;
      }
      int first = ++at;
      while (at < text.length() && isDigit(text.charAt(at))) {
        at++;
      }
      group = at - first;
    }
    return group == 3
        ? text.substring(0, at).replace(String.valueOf(separator), "") + text.substring(at)
        : text;
  }

  static boolean isCurrency(String unit) {
    return unit.length() == 1 && isCurrency(unit.charAt(0));
  }

  private static boolean isCurrency(char c) {
    return Character.getType(c) == Character.CURRENCY_SYMBOL;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
