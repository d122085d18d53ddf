package org.concavefusion.cli.csv;

import java.util.Optional;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.table.ColumnType;

/** What kinds of cell one column holds, with the first of each kind to quote in a message. */
final class ColumnTally {
  /** A cell as a message quotes it: "'12 kg' on line 7". */
  private static String place(Cells cells, int column) {
    return cells.quote(column) + " on line " + cells.line();
  }

  private final int column;
  private final NumberParser parser;
  private final MissingValues missing;
  private boolean empty = true;
  private long numbers;
  private long words;
  private long flags;
  private String unit = "";
  private String firstNumber;
  private String firstWord;
  private String firstOtherUnit;
  private String firstWithPoint;
  private String firstWithComma;
  private String firstAmbiguous;
  private boolean ambiguousComma;

  ColumnTally(int column, NumberParser parser, MissingValues missing) {
    this.column = column;
    this.parser = parser;
    this.missing = missing;
  }

  void add(Cells cells) {
    char[] chars = cells.chars();
    int start = cells.start(column);
    int end = cells.end(column, start);
    empty &= start == end;
    if (missing.amongNumbers(chars, start, end)) {
      return;
    }
    if (addNumber(cells, start, end)) {
      addUnit(cells);
    } else {
      firstWord = words++ == 0 ? place(cells, column) : firstWord;
      flags += ColumnReader.Flags.isTrueOrFalse(chars, start, end) ? 1 : 0;
    }
  }

  private boolean addNumber(Cells cells, int start, int end) {
    char[] chars = cells.chars();
    if (mark().isPresent() && parser.parse(chars, start, end, mark().get())) {
      return true;
    }
    if (!parser.parse(chars, start, end, '.')) {
      boolean withComma = parser.parse(chars, start, end, ',');
      firstWithComma = withComma && firstWithComma == null ? place(cells, column) : firstWithComma;
      return withComma;
    }
    double withPoint = parser.value();
    if (!parser.parse(chars, start, end, ',')) {
      firstWithPoint = firstWithPoint == null ? place(cells, column) : firstWithPoint;
      return parser.parse(chars, start, end, '.');
    }
    if (parser.value() != withPoint && firstAmbiguous == null) {
      firstAmbiguous = place(cells, column);
      ambiguousComma = Math.abs(withPoint) > Math.abs(parser.value());
    }
    return true;
  }

  private void addUnit(Cells cells) {
    String found = parser.unit();
    if (numbers++ == 0 || (unit.isEmpty() && NumberParser.isCurrency(found))) {
      unit = found;
      firstNumber = place(cells, column);
    } else if (firstOtherUnit == null && !parser.fitsUnit(unit)) {
      firstOtherUnit = place(cells, column);
    }
  }

  /** Whether no cell holds anything, not even a mark for a missing value. */
  boolean isEmpty() {
    return empty;
  }

  /** What the cells suggest; numbers win a tie, so that a stray word gets reported. */
  ColumnType type() {
    if (numbers >= words) {
      return ColumnType.NUMBER;
    }
    return flags == words && numbers == 0 ? ColumnType.FLAG : ColumnType.TEXT;
  }

  /** The decimal mark, if the column's own numbers prove it. */
  Optional<Character> mark() {
    if ((firstWithPoint == null) == (firstWithComma == null)) {
      return Optional.empty();
    }
    return Optional.of(firstWithPoint == null ? ',' : '.');
  }

  /** The first number whose value depends on the decimal mark, such as 1.234. */
  Optional<String> ambiguous() {
    return Optional.ofNullable(firstAmbiguous);
  }

  /** Whether that number holds a comma. */
  boolean ambiguousHoldsComma() {
    return ambiguousComma;
  }

  String unit() {
    return unit;
  }

  /** Whether all cells are numbers that agree, or all are words. */
  boolean isUniform() {
    return numbers == 0 || fault(Optional.empty()).isEmpty();
  }

  /** Why the column cannot be read as numbers, as a clause that follows its name. */
  Optional<String> fault(Optional<Character> statedMark) {
    if (words > 0) {
      String others =
          words == 1
              ? ""
              : ", nor " + (words == 2 ? "is " : "are ") + Words.count(words - 1, "other cell");
      return Optional.of("should hold numbers, but " + firstWord + " is not a number" + others);
    }
    if (firstWithPoint != null && firstWithComma != null) {
      return Optional.of(
          "mixes two decimal marks: it has " + firstWithPoint + " and " + firstWithComma);
    }
    if (statedMark.isPresent() && mark().isPresent() && !statedMark.equals(mark())) {
      return Optional.of(
          "has "
              + (firstWithPoint == null ? firstWithComma : firstWithPoint)
              + ", which does not fit the decimal mark given with --decimal");
    }
    if (firstOtherUnit != null) {
      return Optional.of("mixes units: it has " + firstNumber + " and " + firstOtherUnit);
    }
    return Optional.empty();
  }
}
