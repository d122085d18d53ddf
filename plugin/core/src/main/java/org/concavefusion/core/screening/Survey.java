package org.concavefusion.core.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concavefusion.core.design.ColumnMeanings;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Row;

/** What one column holds, learned as its cells pass by. */
final class Survey {
  /** As many categories as a fit takes. */
  private static final int MOST_LEVELS = 300;

  /** As in a fit: with more texts seen once, in a fifth of the rows, it is no grouping. */
  private static final int FEW_RARE = 5;

  private static final double LARGEST = 1e60;

  final Column column;
  private final int index;
  private final boolean named;
  private final boolean categories;
  private final Map<String, Integer> codes = new HashMap<>();
  private final List<String> texts = new ArrayList<>();
  private final int mostTexts;
  private int[] counts = new int[0];
  private long rows;
  private long present;
  private double low = Double.POSITIVE_INFINITY;
  private double high = Double.NEGATIVE_INFINITY;

  /**
   * Starts on the column at an index.
   *
   * @param named whether the settings make it categories
   * @param everyText whether to remember more texts than categories can be, as dates need
   */
  Survey(Column column, int index, boolean named, boolean everyText) {
    this.column = column;
    this.index = index;
    this.named = named;
    categories = column.type() == ColumnType.TEXT || (named && column.type().isNumeric());
    mostTexts = everyText ? Integer.MAX_VALUE : MOST_LEVELS + 1;
  }

  /** Notes a row's cell, and returns its number or its text's code; NaN where it is missing. */
  double read(Row row) {
    rows++;
    if (column.type() == ColumnType.OTHER || row.isMissing(index)) {
      return Double.NaN;
    }
    double value;
    if (categories) {
      boolean text = column.type() == ColumnType.TEXT;
      value = code(text ? row.text(index).strip() : Double.toString(row.number(index)));
    } else {
      value = column.type() == ColumnType.FLAG ? (row.flag(index) ? 1 : 0) : row.number(index);
    }
    if (!(Math.abs(value) <= LARGEST)) {
      return Double.NaN;
    }
    present++;
    low = Math.min(low, value);
    high = Math.max(high, value);
    return value;
  }

  private double code(String text) {
    if (text.isEmpty()) {
      return Double.NaN;
    }
    if (!codes.containsKey(text) && texts.size() < mostTexts) {
      codes.put(text, texts.size());
      texts.add(text);
      counts = texts.size() > counts.length ? Arrays.copyOf(counts, 2 * texts.size()) : counts;
    }
    int code = codes.getOrDefault(text, 0);
    counts[code]++;
    return code;
  }

  /** The number of different texts; 0 for a column of numbers. */
  int levels() {
    return texts.size();
  }

  /** Why it cannot be a covariate, if so. */
  Optional<Skipped.Cause> fault(ColumnMeanings meanings) {
    if (column.type() == ColumnType.OTHER) {
      return Optional.of(Skipped.Cause.UNREADABLE);
    }
    if (2 * present < rows) {
      return Optional.of(Skipped.Cause.GAPS);
    }
    if (!(high > low)) {
      return Optional.of(Skipped.Cause.CONSTANT);
    }
    return fitForCategories() || holdsDates(meanings)
        ? Optional.empty()
        : Optional.of(Skipped.Cause.FREE_TEXT);
  }

  private boolean fitForCategories() {
    long once = Arrays.stream(counts).filter(count -> count == 1).count();
    return levels() <= MOST_LEVELS && (once <= FEW_RARE || once <= present / 5);
  }

  private boolean holdsDates(ColumnMeanings meanings) {
    return column.type() == ColumnType.TEXT
        && !named
        && meanings.areDates(texts, fitForCategories());
  }

  /**
   * Overwrites what was read with the numbers that a fit would use, unless it is categories.
   *
   * @return whether it is numbers
   */
  boolean settle(double[] values, ColumnMeanings meanings) {
    if (!categories) {
      meanings.settle(values, column.type());
      return true;
    }
    if (!holdsDates(meanings)) {
      return false;
    }
    double[] days = meanings.days(column.name(), texts);
    Arrays.setAll(values, row -> Double.isNaN(values[row]) ? Double.NaN : days[(int) values[row]]);
    meanings.settle(values, ColumnType.DATE);
    return true;
  }
}
