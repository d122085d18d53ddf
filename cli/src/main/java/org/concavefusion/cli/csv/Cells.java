package org.concavefusion.cli.csv;

import java.text.Normalizer;
import java.util.Arrays;

/** The cells of one record, in a buffer that the next record overwrites. */
final class Cells {
  /** Text with no character from here up has no accent to compose. */
  private static final char FIRST_COMBINING_MARK = 0x300;

  private static final int MOST_QUOTED_CHARS = 40;

  private char[] chars = new char[64];
  private int[] ends = new int[8];
  private int count;
  private long line;
  private boolean quoted;

  void clear(long startingLine) {
    line = startingLine;
    count = 0;
    quoted = false;
  }

  void add(char[] source, int offset, int length, boolean inQuotes) {
    int start = length();
    if (start + length > chars.length) {
      chars = Arrays.copyOf(chars, 2 * (start + length));
    }
    if (count == ends.length) {
      ends = Arrays.copyOf(ends, 2 * count);
    }
    System.arraycopy(source, offset, chars, start, length);
    ends[count++] = start + length;
    quoted |= inQuotes;
  }

  /** The line of the file on which the record starts. */
  long line() {
    return line;
  }

  int count() {
    return count;
  }

  /** The characters in all cells together. */
  int length() {
    return count == 0 ? 0 : ends[count - 1];
  }

  /** The room that it holds, in characters. */
  int capacity() {
    return chars.length + 2 * ends.length;
  }

  char[] chars() {
    return chars;
  }

  /** Where a cell starts as written. A cell past the last is empty. */
  int rawStart(int cell) {
    return cell == 0 || cell >= count ? 0 : ends[cell - 1];
  }

  int rawEnd(int cell) {
    return cell >= count ? 0 : ends[cell];
  }

  /** Where a cell's content starts: after spaces, and after the mark that disarms a formula. */
  int start(int cell) {
    int start = rawStart(cell);
    int end = rawEnd(cell);
    if (end - start > 1 && chars[start] == '\'' && CsvWriter.startsFormula(chars, start + 1, end)) {
      start++;
    }
    while (start < end && isSpace(chars[start])) {
      start++;
    }
    return start;
  }

  /** Where a cell's content ends, given where it starts. */
  int end(int cell, int start) {
    int end = rawEnd(cell);
    while (end > start && isSpace(chars[end - 1])) {
      end--;
    }
    return end;
  }

  boolean isEmpty(int cell) {
    return start(cell) == rawEnd(cell);
  }

  /** Whether the record holds nothing. A lone {@code ""} is a one-column table's missing value. */
  boolean isBlank() {
    for (int cell = 0; cell < count; cell++) {
      if (!isEmpty(cell)) {
        return false;
      }
    }
    return !(quoted && count == 1);
  }

  /** A cell's content, with accents composed as Windows and Linux store them. */
  String text(int cell) {
    int start = start(cell);
    String text = new String(chars, start, end(cell, start) - start);
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) >= FIRST_COMBINING_MARK) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }

  /** A cell as a message quotes it. */
  String quote(int cell) {
    String text = text(cell);
    return "'"
        + (text.length() > MOST_QUOTED_CHARS ? text.substring(0, MOST_QUOTED_CHARS) + "..." : text)
        + "'";
  }

  /** Spaces of any width, control characters, and a stray byte-order mark. */
  static boolean isSpace(char c) {
    return c <= ' ' || (c >= 0xA0 && (c == 0xFEFF || c == 0x200B || Character.isSpaceChar(c)));
  }

  static boolean matchesAny(String[] words, char[] chars, int start, int end, boolean anyCase) {
    for (String word : words) {
      if (matches(word, chars, start, end, anyCase)) {
        return true;
      }
    }
    return false;
  }

  static boolean matches(String word, char[] chars, int start, int end, boolean anyCase) {
    if (end - start != word.length()) {
      return false;
    }
    for (int at = start; at < end; at++) {
      char expected = word.charAt(at - start);
      if (chars[at] != expected
          && !(anyCase && Character.toLowerCase(chars[at]) == Character.toLowerCase(expected))) {
        return false;
      }
    }
    return true;
  }
}
