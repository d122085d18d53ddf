package org.concavefusion.core.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concavefusion.core.design.ColumnNames;
import org.concavefusion.core.design.Covariate;
import org.concavefusion.core.design.Quoted;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.model.Evidence;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.prediction.Prediction;
import org.concavefusion.core.prediction.Predictor;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.RowSource;

/**
 * Looks for a column that repeats like an ID, and whose rows' residuals go together. The evidence
 * for subgroups took each row as independent, so it is not clear where such rows tend to share a
 * subgroup, and are alike within it too.
 */
public final class Repeats {
  /** The first rows are enough to tell, and keep the look cheap in a table of any size. */
  private static final int ROWS = 5000;

  private static final int MOST_COLUMNS = 30;

  /** The share of the variance that the rows of one value must have in common. */
  private static final double LEAST_SHARE = 0.15;

  private final Model model;

  /** From the covariates alone: groups of rows would take up what the subjects share. */
  private final List<Double> fromCovariates = new ArrayList<>();

  private final List<Double> fromGroup = new ArrayList<>();
  private final List<Double> groups = new ArrayList<>();

  private Repeats(Model model) {
    this.model = model;
  }

  /** The model with a warning on the column whose rows go together most, if there is one. */
  public static Model allowFor(RowSource table, Model model, Job job) {
    boolean clear = model.solution().evidence() == Evidence.CLEAR;
    List<RepeatingColumn> unused = unused(table.columns(), model);
    List<RepeatingColumn> suspects = new ArrayList<>(unused);
    if (clear) {
      suspects.addAll(numbers(table.columns(), model));
    }
    if (suspects.isEmpty()) {
      return model;
    }
    Repeats repeats = new Repeats(model);
    repeats.read(table, suspects, job);
    double[] within = ranks(repeats.fromGroup);
    List<RepeatingColumn> imitating =
        suspects.stream().filter(column -> clear && column.share(within) > 0).toList();
    return mostAlike(imitating, repeats.groups)
        .map(column -> repeats.doubted(column, unused.contains(column)))
        .or(
            () ->
                mostAlike(unused, repeats.fromCovariates)
                    .map(column -> repeats.warned(column, true)))
        .orElse(model);
  }

  private static Optional<RepeatingColumn> mostAlike(
      List<RepeatingColumn> columns, List<Double> values) {
    double[] ranks = ranks(values);
    return columns.stream()
        .map(column -> Map.entry(column, column.share(ranks)))
        .filter(found -> found.getValue() >= LEAST_SHARE)
        .max(
            Map.Entry.<RepeatingColumn, Double>comparingByValue()
                .thenComparing(found -> found.getKey().name()))
        .map(Map.Entry::getKey);
  }

  /** Reads the first rows, and drops the suspects that turn out to be no ID. */
  private void read(RowSource table, List<RepeatingColumn> suspects, Job job) {
    Predictor predictor = Predictor.bind(model, table.columns());
    table.peek(
        ROWS,
        row -> {
          job.checkCancelled();
          if (suspects.isEmpty()) {
            return;
          }
          Prediction prediction = predictor.predict(row);
          if (prediction.usable() && prediction.hasResponse()) {
            suspects.removeIf(column -> !column.add(row, fromGroup.size()));
            fromCovariates.add(prediction.response() - prediction.expected());
            fromGroup.add(prediction.residual());
            groups.add((double) prediction.group());
          }
        });
  }

  private static double[] ranks(List<Double> residuals) {
    double[] values = residuals.stream().mapToDouble(Double::doubleValue).toArray();
    double[] sorted = Quantiles.sorted(values);
    return Arrays.stream(values).map(value -> Quantiles.below(sorted, value)).toArray();
  }

  private Model doubted(RepeatingColumn column, boolean unused) {
    return warned(column, unused)
        .withReservation(
            "rows with the same "
                + Quoted.name(column.name())
                + " are alike, and can imitate subgroups");
  }

  private Model warned(RepeatingColumn repeating, boolean unused) {
    String column = Quoted.name(repeating.name());
    List<String> warnings = new ArrayList<>(model.tableWarnings());
    warnings.add(
        0,
        "Rows with the same "
            + column
            + " are alike in "
            + Quoted.name(model.encoding().response())
            + ", so they are not independent: they can imitate subgroups, and the intervals are too narrow. If "
            + column
            + " names a patient, store or customer, "
            + (unused ? "" : "take it out of the covariates and ")
            + "set \""
            + FitSettings.SUBJECT_TITLE
            + "\" to it. Otherwise, "
            + (unused ? "add it as a covariate." : "have it used as categories."));
    return model.withTableWarnings(warnings);
  }

  private static List<RepeatingColumn> unused(List<Column> columns, Model model) {
    FitSettings settings = model.settings();
    Set<Integer> used =
        Stream.of(
                List.of(settings.response()),
                settings.covariates(),
                settings.slopes(),
                model.encoding().covariates().stream().map(Covariate::name).toList(),
                settings.outcome().companion().stream().toList(),
                settings.weighting().stream().toList())
            .flatMap(List::stream)
            .map(name -> ColumnNames.lookUp(columns, name))
            .collect(Collectors.toSet());
    return likeliest(
        columns, IntStream.range(0, columns.size()).filter(index -> !used.contains(index)));
  }

  /** The covariates that are fitted as numbers, as an ID is by mistake. */
  private static List<RepeatingColumn> numbers(List<Column> columns, Model model) {
    return likeliest(
        columns,
        model.encoding().covariates().stream()
            .filter(covariate -> covariate.type().isNumeric())
            .mapToInt(covariate -> ColumnNames.lookUp(columns, covariate.name())));
  }

  private static List<RepeatingColumn> likeliest(List<Column> columns, IntStream indices) {
    return indices
        .mapToObj(index -> new RepeatingColumn(columns.get(index), index))
        .sorted(Comparator.comparing(one -> !ColumnNames.suggestsIdentifier(one.name())))
        .limit(MOST_COLUMNS)
        .toList();
  }
}
