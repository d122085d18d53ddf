package org.concavefusion.core.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.FDistribution;
import org.concavefusion.core.design.ColumnNames;
import org.concavefusion.core.design.Quoted;
import org.concavefusion.core.design.SubjectColumn;
import org.concavefusion.core.design.TableLimits;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.prediction.Prediction;
import org.concavefusion.core.prediction.Predictor;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Row;
import org.concavefusion.core.table.RowSource;

/** Warns of an unused column that repeats like an ID, and whose rows' residuals go together. */
public final class Repeats {
  /** The first rows are enough to tell, and keep the look cheap in a table of any size. */
  private static final int ROWS = 5000;

  private static final int MOST_COLUMNS = 30;

  /** A column with fewer repeated values is a category. */
  private static final int LEAST_VALUES = 8;

  /** The share of the residuals' variance that the rows of one value must have in common. */
  private static final double LEAST_SHARE = 0.15;

  private static final double SIGNIFICANCE = 1e-4;

  private static final Pattern WHOLE = Pattern.compile("-?\\d+(\\.0*)?");

  /** A fraction, or a date. */
  private static final Pattern NO_ID =
      Pattern.compile(
          "-?\\d*[.,]\\d*[1-9]\\d*([eE]-?\\d+)?|(\\d{4}[-/]\\d\\d?[-/]\\d\\d?|\\d\\d?[./]\\d\\d?[./]\\d{4})([ T].*)?");

  private final Column column;
  private final int index;

  /** By value, the places of its rows among the residuals. */
  private final Map<String, List<Integer>> rows = new HashMap<>();

  private boolean possible = true;
  private boolean numbers = true;

  private Repeats(Column column, int index) {
    this.column = column;
    this.index = index;
  }

  /** The warning for the column whose rows go together most, if there is one. */
  public static Optional<String> warning(RowSource table, Model model, Job job) {
    List<Repeats> unused = unused(table.columns(), model);
    if (unused.isEmpty()) {
      return Optional.empty();
    }
    Predictor predictor = Predictor.bind(model, table.columns());
    List<Double> residuals = new ArrayList<>();
    table.peek(
        ROWS,
        row -> {
          job.checkCancelled();
          Prediction prediction = predictor.predict(row);
          if (prediction.usable() && prediction.hasResponse()) {
            unused.forEach(one -> one.add(row, residuals.size()));
            // From the covariates alone: groups of rows would take up what the subjects share.
            residuals.add(prediction.response() - prediction.expected());
          }
        });
    double[] values = residuals.stream().mapToDouble(Double::doubleValue).toArray();
    double[] sorted = Quantiles.sorted(values);
    double[] ranks = Arrays.stream(values).map(value -> Quantiles.below(sorted, value)).toArray();
    return unused.stream()
        .map(one -> Map.entry(one.column.name(), one.share(ranks)))
        .filter(found -> found.getValue() >= LEAST_SHARE)
        .max(Map.Entry.<String, Double>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .map(found -> words(Quoted.name(found.getKey()), Quoted.name(model.encoding().response())));
  }

  private static String words(String column, String response) {
    return "Rows with the same "
        + column
        + " are alike in "
        + response
        + ", so they are not independent: they can imitate subgroups, and the intervals are too narrow. If "
        + column
        + " names a patient, store or customer, set \""
        + FitSettings.SUBJECT_TITLE
        + "\" to it. Otherwise, add it as a covariate.";
  }

  private static List<Repeats> unused(List<Column> columns, Model model) {
    FitSettings settings = model.settings();
    Set<Integer> used =
        Stream.of(
                List.of(settings.response()),
                settings.covariates(),
                settings.slopes(),
                settings.outcome().companion().stream().toList(),
                settings.weighting().stream().toList())
            .flatMap(List::stream)
            .map(name -> ColumnNames.lookUp(columns, name))
            .collect(Collectors.toSet());
    return IntStream.range(0, columns.size())
        .filter(index -> !used.contains(index))
        .mapToObj(index -> new Repeats(columns.get(index), index))
        .sorted(Comparator.comparing(one -> !ColumnNames.suggestsIdentifier(one.column.name())))
        .limit(MOST_COLUMNS)
        .toList();
  }

  private void add(Row row, int place) {
    String label = possible ? SubjectColumn.label(row, index, column.type()) : "";
    if (label.isEmpty() || label.equals("NA") || label.length() > TableLimits.CATEGORY_LENGTH) {
      return;
    }
    if (!rows.containsKey(label)) {
      possible =
          column.type() != ColumnType.DATE
              && column.type() != ColumnType.TIME
              && !NO_ID.matcher(label).matches();
      numbers &= WHOLE.matcher(label).matches();
    }
    rows.computeIfAbsent(label, absent -> new ArrayList<>()).add(place);
  }

  /** The correlation between two rows with the same value, or 0 where it could be chance. */
  private double share(double[] residuals) {
    List<String> repeated =
        rows.keySet().stream()
            .filter(label -> rows.get(label).size() > 1)
            .sorted(
                numbers
                    ? Comparator.comparingDouble(Double::parseDouble)
                    : Comparator.<String>naturalOrder())
            .toList();
    int count = repeated.stream().mapToInt(label -> rows.get(label).size()).sum();
    int values = repeated.size();
    // A few values that meet by chance make no ID.
    if (!possible || values < LEAST_VALUES || count < rows.size() - values) {
      return 0;
    }
    double[] means = new double[values];
    double[] sizes = new double[values];
    double within = 0;
    for (int at = 0; at < values; at++) {
      double[] own =
          rows.get(repeated.get(at)).stream().mapToDouble(row -> residuals[row]).toArray();
      means[at] = Vectors.mean(own);
      sizes[at] = own.length;
      for (double value : own) {
        within += (value - means[at]) * (value - means[at]) / (count - values);
      }
    }
    double between = numbers ? betweenNeighbours(means, sizes) : between(means, sizes, count);
    double freedom = (values - 1) * (numbers ? 2.0 / 3 : 1);
    return within > 0
            && FDistribution.of(freedom, count - values).survivalProbability(between / within)
                < SIGNIFICANCE
        ? (between - within) / (between + ((double) count / values - 1) * within)
        : 0;
  }

  private static double between(double[] means, double[] sizes, int count) {
    double mean = Vectors.dot(means, sizes, means.length) / count;
    return IntStream.range(0, means.length)
            .mapToDouble(at -> sizes[at] * Math.pow(means[at] - mean, 2))
            .sum()
        / (means.length - 1);
  }

  /** A number such as an age may have a smooth effect, but an ID tells nothing of the next one. */
  private static double betweenNeighbours(double[] means, double[] sizes) {
    return IntStream.range(1, means.length)
            .mapToDouble(
                at -> Math.pow(means[at] - means[at - 1], 2) / (1 / sizes[at] + 1 / sizes[at - 1]))
            .sum()
        / (means.length - 1);
  }
}
