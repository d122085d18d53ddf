package org.concavefusion.core.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concavefusion.core.design.DesignReader;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.design.RowEncoder;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;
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
  Optional<Skipped.Cause> fault(FitSettings settings) {
    if (column.type() == ColumnType.OTHER) {
      return Optional.of(Skipped.Cause.UNREADABLE);
    }
    if (2 * present < rows) {
      return Optional.of(Skipped.Cause.GAPS);
    }
    if (!(high > low)) {
      return Optional.of(Skipped.Cause.CONSTANT);
    }
    long once = Arrays.stream(counts).filter(count -> count == 1).count();
    boolean free = levels() > MOST_LEVELS || (once > FEW_RARE && once > present / 5);
    return free && dates(settings).isEmpty()
        ? Optional.of(Skipped.Cause.FREE_TEXT)
        : Optional.empty();
  }

  /** Each text's place in time, by its code, where a fit would read the texts as dates. */
  Optional<double[]> dates(FitSettings settings) {
    if (column.type() != ColumnType.TEXT
        || texts.stream().filter(text -> text.matches("(?s).*\\d.*\\d.*")).count() * 2
            <= levels()) {
      return Optional.empty();
    }
    List<List<Object>> cells = new ArrayList<>();
    for (int at = 0; at < 2 * levels(); at++) {
      cells.add(List.of(texts.get(at % levels()), (double) at));
    }
    ResultTable table =
        new ResultTable(
            List.of(new Column("x", ColumnType.TEXT), new Column("y", ColumnType.NUMBER)), cells);
    FitSettings alone =
        FitSettings.of("y")
            .covariates(List.of("x"))
            .groups(1)
            .form(settings.form())
            .dateOrder(settings.dateOrder())
            .build();
    Encoding encoding;
    try {
      encoding = DesignReader.read(table, alone, Job.silent()).design().encoding();
    } catch (InputException notDates) {
      return Optional.empty();
    }
    if (encoding.covariates().stream().noneMatch(one -> one.dates().isPresent())) {
      return Optional.empty();
    }
    RowEncoder encoder = RowEncoder.bind(encoding, table.columns());
    List<Double> times = new ArrayList<>();
    double[] term = new double[1];
    table.forEach(
        row ->
            times.add(
                encoder.encode(row, term) == RowEncoder.Status.USABLE ? term[0] : Double.NaN));
    return Optional.of(times.stream().limit(levels()).mapToDouble(Double::doubleValue).toArray());
  }
}
