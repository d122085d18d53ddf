package org.concavefusion.cli.csv;

import java.util.Optional;
import org.concavefusion.core.table.ColumnType;

/** Reads one column's cells in the form that was decided for it, and keeps the current value. */
abstract class ColumnReader {
  /** What a cell turned out to be. */
  enum Outcome {
    VALUE,
    MISSING,
    /** It does not have the column's form. */
    MISFIT
  }

  final int column;

  private ColumnReader(int column) {
    this.column = column;
  }

  abstract ColumnType type();

  /** Reads the column's cell, which lies between start and end. */
  abstract Outcome read(Cells cells, int start, int end);

  /** Numbers with one decimal mark and one unit. */
  static final class Numbers extends ColumnReader {
    private final NumberParser parser;
    private final MissingValues missing;
    private final boolean missingFirst;
    private final char mark;
    private final boolean markKnown;
    private final String unit;
    double value;

    /** Without a mark, only numbers fit that mean the same with either. */
    Numbers(
        int column,
        NumberParser parser,
        MissingValues missing,
        Optional<Character> mark,
        String unit) {
      super(column);
      this.parser = parser;
      this.missing = missing;
      this.missingFirst = missing.includeNumbers();
      this.mark = mark.orElse('.');
      this.markKnown = mark.isPresent();
      this.unit = unit;
    }

    /** The same reader, for another thread. */
    Numbers copy(NumberParser own) {
      return new Numbers(
          column, own, missing, markKnown ? Optional.of(mark) : Optional.empty(), unit);
    }

    @Override
    ColumnType type() {
      return ColumnType.NUMBER;
    }

    @Override
    Outcome read(Cells cells, int start, int end) {
      char[] chars = cells.chars();
      if ((missingFirst && missing.amongNumbers(chars, start, end))
          || !parser.parse(chars, start, end, mark)) {
        return missing.amongNumbers(chars, start, end) ? Outcome.MISSING : Outcome.MISFIT;
      }
      value = parser.value();
      boolean fits =
          parser.fitsUnit(unit)
              && (markKnown || (parser.parse(chars, start, end, ',') && parser.value() == value));
      return !fits
          ? Outcome.MISFIT
          : missingFirst && missing.isCode(value) ? Outcome.MISSING : Outcome.VALUE;
    }
  }

  /** True and false. */
  static final class Flags extends ColumnReader {
    private static final String[] TRUE = {"true", "yes", "1", "1.0", "t", "y"};
    private static final String[] FALSE = {"false", "no", "0", "0.0", "f", "n"};

    private final MissingValues missing;
    private final boolean dictated;
    boolean value;

    /** Where a model dictates the type, yes and no and their like are understood too. */
    Flags(int column, MissingValues missing, boolean dictated) {
      super(column);
      this.missing = missing;
      this.dictated = dictated;
    }

    static boolean isTrueOrFalse(char[] chars, int start, int end) {
      return Cells.matches("true", chars, start, end, true)
          || Cells.matches("false", chars, start, end, true);
    }

    @Override
    ColumnType type() {
      return ColumnType.FLAG;
    }

    @Override
    Outcome read(Cells cells, int start, int end) {
      char[] chars = cells.chars();
      if (missing.amongNumbers(chars, start, end)) {
        return Outcome.MISSING;
      }
      value = Cells.matchesAny(TRUE, chars, start, end, true);
      boolean fits =
          dictated
              ? value || Cells.matchesAny(FALSE, chars, start, end, true)
              : isTrueOrFalse(chars, start, end);
      return fits ? Outcome.VALUE : Outcome.MISFIT;
    }
  }

  /** Categories. A repeated one comes back as the same string, so that a row allocates nothing. */
  static final class Texts extends ColumnReader {
    private static final int SLOTS = 256;

    private final String[] recent = new String[SLOTS];
    private final NumberParser parser;
    private final MissingValues missing;
    private final boolean numbersFit;
    final Spellings spellings = new Spellings();
    String value = "";

    Texts(int column, NumberParser parser, MissingValues missing, boolean numbersFit) {
      super(column);
      this.parser = parser;
      this.missing = missing;
      this.numbersFit = numbersFit;
    }

    @Override
    ColumnType type() {
      return ColumnType.TEXT;
    }

    @Override
    Outcome read(Cells cells, int start, int end) {
      char[] chars = cells.chars();
      int hash = 0;
      for (int at = start; at < end; at++) {
        hash = 31 * hash + chars[at];
      }
      int slot = (hash ^ (hash >>> 8)) & (SLOTS - 1);
      if (recent[slot] == null || !Cells.matches(recent[slot], chars, start, end, false)) {
        if (missing.anywhere(chars, start, end)) {
          spellings.addMissing(chars, start, end);
          return Outcome.MISSING;
        }
        if (!numbersFit && parser.isNumber(chars, start, end)) {
          return Outcome.MISFIT;
        }
        // A space that does not break looks like any other.
        recent[slot] = cells.text(column).replace('\u00a0', ' ').replace('\u202f', ' ');
        spellings.add(recent[slot], cells.line());
      }
      value = recent[slot];
      return Outcome.VALUE;
    }
  }
}
