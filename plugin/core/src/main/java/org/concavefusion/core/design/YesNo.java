package org.concavefusion.core.design;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Row;

/** Reads a column that says yes or no, whether as true/false, as numbers or as text. */
final class YesNo {
  /** The levels of numbers that were not named. */
  static final List<String> NUMBERS = List.of("0", "1");

  private static final Set<String> YES = Set.of("1", "true", "yes", "y", "t");
  private static final Set<String> NO = Set.of("0", "false", "no", "n", "f");
  private static final Pattern DECIMAL = Pattern.compile("[01][.,]0+");

  private final int column;
  private final ColumnType held;
  private final List<String> levels;
  private final Levels spellings;

  /** False where a customary word has the other meaning, as N has beside A, or 1 beside 2. */
  private final boolean customary;

  /** Takes what stands for no and for yes; the customary words are understood as well. */
  YesNo(int column, ColumnType held, List<String> levels) {
    this.column = column;
    this.held = held;
    this.levels = levels;
    spellings = new Levels(levels);
    customary = levels.isEmpty() || (meaning(levels.get(0)) != 1 && meaning(levels.get(1)) != 0);
  }

  static boolean canHold(ColumnType type) {
    return type.isNumeric() || type == ColumnType.FLAG || type == ColumnType.TEXT;
  }

  /** A cell as text; empty where it is missing. */
  static String text(Row row, int column, ColumnType held) {
    return held == ColumnType.FLAG && !row.isMissing(column)
        ? Boolean.toString(row.flag(column))
        : Cells.category(row, column, held == ColumnType.FLAG ? ColumnType.TEXT : held);
  }

  /** 1 or 0 for a customary word, and else infinite. */
  static double meaning(String text) {
    String word = text.toLowerCase(Locale.ROOT);
    if (YES.contains(word) || NO.contains(word)) {
      return YES.contains(word) ? 1 : 0;
    }
    return DECIMAL.matcher(word).matches() ? word.charAt(0) - '0' : Double.POSITIVE_INFINITY;
  }

  /** Whether two texts are one customary word, such as Yes and yes. */
  static boolean sameWord(String one, String other) {
    return one.equalsIgnoreCase(other) && Double.isFinite(meaning(one));
  }

  /** 1 or 0; NaN where the cell is missing, and infinite where it says something else. */
  double read(Row row) {
    String text = text(row, column, held);
    if (text.isEmpty()) {
      return Double.NaN;
    }
    int level = levels.indexOf(spellings.match(text));
    for (int at = 0; level < 0 && at < levels.size(); at++) {
      level = sameWord(text, levels.get(at)) ? at : level;
    }
    return level >= 0 ? level : customary ? meaning(text) : Double.POSITIVE_INFINITY;
  }
}
