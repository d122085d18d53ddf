package org.concavefusion.core.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.concavefusion.core.design.ColumnMeanings;
import org.concavefusion.core.design.Outcome;
import org.concavefusion.core.design.Quoted;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.Row;
import org.concavefusion.core.table.RowSource;

/**
 * A table as the selection reads it, in time and memory that grow with its cells. A missing
 * covariate counts as average, since with many columns hardly a row is complete. Every vector holds
 * each row times the root of its weight.
 */
final class Wide {
  /** The most terms to select from. */
  static final int MOST_TERMS = 100_000;

  /** The values may fill one of so many parts of the heap. */
  private static final int HEAP_PARTS = 3;

  static final int LEAST_ROWS = 20;

  /** A value is held within so many spreads of its median, so that no wild one selects. */
  private static final double REACH = 5;

  /** A continuous response has so many values, and none in one of so many rows or more. */
  private static final int LEAST_VALUES = 12;

  private static final int MOST_TIED = 4;

  /** A covariate's terms, orthonormal, and orthogonal to the constant and the slopes. */
  record Block(String name, List<double[]> directions) {}

  /** By name, so that the order of the columns does not matter. */
  final List<Block> blocks = new ArrayList<>();

  /** The constant and the terms whose effect may differ, orthonormal. */
  final List<double[]> own = new ArrayList<>();

  final Skipped skipped = new Skipped();

  /** In its own units, and not weighted. */
  final double[] response;

  final double[] roots;

  /** How many unweighted rows these are worth. */
  final double worth;

  private final FitSettings settings;
  private final ColumnMeanings meanings;
  private final long heap;
  private final int[] used;
  private long terms;

  Wide(RowSource table, FitSettings settings, long heap, Job job) {
    this.settings = settings;
    this.meanings = new ColumnMeanings(settings);
    this.heap = heap;
    List<Column> columns = table.columns();
    Places places = new Places(columns);
    Set<Integer> named = new HashSet<>(places.of(settings.categories()));
    List<Integer> indices = new ArrayList<>(List.of(places.of(settings.response())));
    settings.weighting().map(places::of).ifPresent(indices::add);
    int firstSlope = indices.size();
    indices.addAll(places.of(settings.slopes()));
    int firstCovariate = indices.size();
    List<Integer> covariates = new ArrayList<>(places.of(settings.covariates()));
    covariates.sort(Comparator.comparing(index -> columns.get(index).name()));
    indices.addAll(covariates);
    List<Survey> surveys = new ArrayList<>();
    for (int index : indices) {
      boolean categories = surveys.size() >= firstSlope && named.contains(index);
      surveys.add(new Survey(columns.get(index), index, categories, true));
    }
    double[][] values = read(table, surveys, job);
    used =
        IntStream.range(0, values[0].length)
            .filter(
                row ->
                    IntStream.range(0, firstCovariate)
                        .allMatch(at -> Double.isFinite(values[at][row])))
            .filter(row -> firstSlope == 1 || values[1][row] > 0)
            .toArray();
    response = pick(values[0]);
    double[] weights =
        firstSlope == 1 ? Arrays.stream(used).mapToDouble(row -> 1).toArray() : pick(values[1]);
    double total = Arrays.stream(weights).sum();
    double factor =
        settings.weights().isPresent() ? total / Vectors.dot(weights, weights, used.length) : 1;
    worth = factor * total;
    if (used.length == 0 || worth < LEAST_ROWS) {
      throw new InputException(
          "Selecting covariates takes at least "
              + LEAST_ROWS
              + " rows with a value of "
              + Quoted.name(settings.response())
              + ", but the table has "
              + Words.count(used.length, "such row")
              + (settings.weights().isPresent() ? ", worth fewer for their unequal weights" : "")
              + ". Use more rows, or choose a few covariates yourself.");
    }
    roots = Arrays.stream(weights).map(weight -> Math.sqrt(factor * weight)).toArray();
    extend(own, roots.clone());
    for (int at = firstSlope; at < surveys.size(); at++) {
      job.checkCancelled();
      add(surveys.get(at), pick(values[at]), at < firstCovariate);
      values[at] = null;
    }
  }

  /** The response comes first, and is read as a fit reads it. */
  private double[][] read(RowSource table, List<Survey> surveys, Job job) {
    Outcome outcome = meanings.outcome(table, job);
    ToDoubleFunction<Row> responses = meanings.response(table, outcome);
    long rows = table.rowCount().orElseGet(() -> count(table, job));
    checkSize(rows, surveys.size() - 1L - settings.weighting().stream().count());
    double[][] values = new double[surveys.size()][(int) rows];
    int[] seen = {0};
    table.forEach(
        row -> {
          job.progress((double) seen[0] / rows, "Reading the columns to select from");
          values[0][seen[0]] = responses.applyAsDouble(row);
          for (int at = 1; at < values.length; at++) {
            values[at][seen[0]] = surveys.get(at).read(row);
          }
          seen[0]++;
        });
    meanings.settleResponse(values[0], outcome);
    return values;
  }

  private static long count(RowSource table, Job job) {
    long[] rows = {0};
    table.forEach(
        row -> {
          job.checkCancelled();
          rows[0]++;
        });
    return rows[0];
  }

  private void checkSize(long rows, long count) {
    if (count > MOST_TERMS) {
      throw new InputException(
          "The chosen columns give more than "
              + Words.count(MOST_TERMS, "term")
              + " to select from, which is the limit. Choose fewer covariates.");
    }
    long needed = HEAP_PARTS * Double.BYTES * rows * count;
    if (needed > heap || rows > Integer.MAX_VALUE / 2) {
      throw new InputException(
          "Selecting from "
              + Words.count(count, "term")
              + " in "
              + Words.count(rows, "row")
              + " needs about "
              + Words.whole((needed >> 20) + 1)
              + " MB of memory, but Java may use only "
              + Words.whole(heap >> 20)
              + " MB. Raise the limit to -Xmx"
              + (((needed * 5 / 4) >> 30) + 1)
              + "g (in knime.ini, or in JAVA_OPTS for the command line), or select on a sample of the rows.");
    }
  }

  /** Whether the response has so many values that normal groups would not just sit on its ties. */
  boolean continuous() {
    double[] sorted = Quantiles.sorted(response);
    int run = Math.max(1, sorted.length / MOST_TIED);
    return Quantiles.distinct(sorted) >= LEAST_VALUES
        && IntStream.range(run, sorted.length).allMatch(at -> sorted[at] > sorted[at - run]);
  }

  private double[] pick(double[] values) {
    return used.length == values.length
        ? values
        : Arrays.stream(used).mapToDouble(row -> values[row]).toArray();
  }

  private void add(Survey survey, double[] values, boolean differs) {
    Optional<Skipped.Cause> fault = survey.fault(meanings);
    if (fault.isPresent()) {
      if (!differs) {
        skipped.add(fault.get(), survey.column.name());
      }
      return;
    }
    int levels = survey.settle(values, meanings) ? 0 : survey.levels();
    terms += Math.max(1, levels - 1);
    checkSize(used.length, terms);
    List<double[]> directions = differs ? own : new ArrayList<>();
    if (levels == 0) {
      extend(directions, weighted(tamed(values)));
    }
    for (int level = 1; level < levels; level++) {
      int code = level;
      extend(
          directions,
          weighted(
              Arrays.stream(values)
                  .map(one -> Double.isNaN(one) ? one : one == code ? 1 : 0)
                  .toArray()));
    }
    if (!differs && !directions.isEmpty()) {
      blocks.add(new Block(survey.column.name(), directions));
    }
  }

  /** Overwrites values with their distance from the median, held within reach. */
  static double[] tamed(double[] values) {
    double[] present = new double[values.length];
    int count = 0;
    for (double value : values) {
      present[count] = value;
      count += Double.isNaN(value) ? 0 : 1;
    }
    if (count > 0) {
      present = Arrays.copyOf(present, count);
      double median = Quantiles.median(present);
      double reach = REACH * Quantiles.spread(present, median);
      Arrays.setAll(values, row -> Math.max(-reach, Math.min(reach, values[row] - median)));
    }
    return values;
  }

  /** Overwrites values with their distance from the mean, weighted; 0 where one is missing. */
  double[] weighted(double[] values) {
    double sum = 0;
    double total = 0;
    for (int row = 0; row < values.length; row++) {
      if (!Double.isNaN(values[row])) {
        sum += roots[row] * roots[row] * values[row];
        total += roots[row] * roots[row];
      }
    }
    double mean = sum / total;
    Arrays.setAll(values, row -> Double.isNaN(values[row]) ? 0 : roots[row] * (values[row] - mean));
    return values;
  }

  /** Adds what is new in a column to some directions, and overwrites the column. */
  void extend(List<double[]> directions, double[] column) {
    double before = Vectors.dot(column, column, column.length);
    sweep(own, column);
    sweep(directions, column);
    double after = Vectors.dot(column, column, column.length);
    if (after > 1e-9 * before) {
      Vectors.standardise(column, 0, 0, 1 / Math.sqrt(after), column, column.length);
      directions.add(column);
    }
  }

  /** Takes orthonormal directions out of a vector. */
  static void sweep(List<double[]> directions, double[] vector) {
    for (double[] direction : directions) {
      Vectors.addScaled(
          -Vectors.dot(direction, vector, vector.length), direction, vector, vector.length);
    }
  }
}
