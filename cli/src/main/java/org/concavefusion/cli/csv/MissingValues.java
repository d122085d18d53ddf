package org.concavefusion.cli.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The texts that stand for a missing value. */
final class MissingValues {
  private static final String[] USUAL = {
    "NA", "N/A", "n/a", "#N/A", "?", "NaN", "nan", "NULL", "null", "<NA>", "\\N", "#DIV/0!",
    "#VALUE!", "#NUM!", "#REF!", "#NAME?", "#NULL!", "#NV"
  };

  /** Among categories these may be real ones, such as plus and minus. */
  private static final String[] ONLY_AMONG_NUMBERS = {".", "-", "--", "–", "—", "n.a."};

  private final String[] anywhere;
  private final String[] amongNumbers;
  private final double[] numbers;

  MissingValues(Optional<List<String>> stated) {
    anywhere = stated.isPresent() ? stated.get().toArray(new String[0]) : USUAL;
    amongNumbers = stated.isPresent() ? new String[0] : ONLY_AMONG_NUMBERS;
    NumberParser parser = new NumberParser();
    double[] found = new double[anywhere.length];
    int count = 0;
    for (String text : anywhere) {
      if (parser.parse(text.toCharArray(), 0, text.length(), '.')) {
        found[count++] = parser.value();
      }
    }
    numbers = Arrays.copyOf(found, count);
  }

  /** Whether the cell is missing in a column of any type. */
  boolean anywhere(char[] chars, int start, int end) {
    return start == end || Cells.matchesAny(anywhere, chars, start, end, false);
  }

  /** Whether the cell is missing in a column of numbers, or of true and false. */
  boolean amongNumbers(char[] chars, int start, int end) {
    return start == end
        || Cells.matchesAny(anywhere, chars, start, end, true)
        || Cells.matchesAny(amongNumbers, chars, start, end, true);
  }

  /** Whether a code such as -999 means missing, so that even numbers must be looked up. */
  boolean includeNumbers() {
    return numbers.length > 0;
  }

  List<Double> numbers() {
    List<Double> list = new ArrayList<>();
    for (double code : numbers) {
      list.add(code);
    }
    return list;
  }

  /** Whether a number is such a code, be it written as -999.0 or -999,00. */
  boolean isCode(double value) {
    for (double code : numbers) {
      if (value == code) {
        return true;
      }
    }
    return false;
  }
}
