package org.concavefusion.benchmarks.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.simulation.Visits;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;

/**
 * A design with subjects or sampling weights, and one term. A table's first column names its units,
 * and unit i is in group i modulo their number.
 *
 * @param lines the truth, by group
 */
record Cohort(
    String id,
    int samples,
    List<Cohort.Line> lines,
    FitSettings settings,
    LongFunction<ResultTable> tables) {
  /** Enough to measure a coverage to a point and a half. */
  private static final int SAMPLES = 200;

  private static final List<Column> WEIGHTED =
      Stream.concat(Visits.COLUMNS.stream(), Stream.of(new Column("w", ColumnType.NUMBER)))
          .toList();

  /** A group's mean line and its share of the population. */
  record Line(double intercept, double slope, double share) {}

  static List<Cohort> all() {
    FitSettings bySubject = common().subject("id").build();
    FitSettings byWeight = common().weights("w").build();
    return Stream.concat(
            Arrays.stream(Visits.values()).map(Cohort::of),
            Stream.of(
                drawn(
                    "subjects-skewed-effects",
                    Visits.settings().build(),
                    Cohort::skewed,
                    new Line(0, 0.5, 1)),
                drawn("subjects-customers", bySubject, Cohort::customers, new Line(50, -2, 1)),
                drawn(
                    "subjects-patients",
                    Visits.settings().build(),
                    Cohort::patients,
                    new Line(30, 0, 0.5),
                    new Line(30, -0.8, 0.5)),
                drawn("weights-one-group", byWeight, Cohort::selective, new Line(6, 1, 1)),
                drawn(
                    "weights-survey",
                    byWeight,
                    Cohort::survey,
                    new Line(6, 1, 0.9),
                    new Line(12, 1, 0.1))))
        .toList();
  }

  static Cohort of(Visits design) {
    return new Cohort(
        "subjects-" + design.name().toLowerCase(Locale.ROOT).replace('_', '-'),
        design == Visits.NINE_CLASSES ? SAMPLES / 2 : SAMPLES,
        IntStream.range(0, design.groups())
            .mapToObj(at -> new Line(design.intercept(at), design.slope(at), 1.0 / design.groups()))
            .toList(),
        Visits.settings().build(),
        design::table);
  }

  int groups() {
    return lines.size();
  }

  /** The true group of so many units. */
  int[] truth(int units) {
    return IntStream.range(0, units).map(unit -> unit % groups()).toArray();
  }

  private static FitSettings.Builder common() {
    return FitSettings.of("y").covariates(List.of("time"));
  }

  private static Cohort drawn(
      String id, FitSettings settings, Function<Random, ResultTable> table, Line... lines) {
    return new Cohort(
        id,
        SAMPLES,
        List.of(lines),
        settings,
        seed -> table.apply(new Random(new SplitMix64(seed).nextLong())));
  }

  /** One population, with enough subjects for its skewed intercepts and slopes to show. */
  private static ResultTable skewed(Random random) {
    List<List<Object>> rows = new ArrayList<>();
    for (int subject = 0; subject < 200; subject++) {
      double intercept = 2 * Visits.skewedDraw(random);
      double slope = 0.5 + 0.3 * Visits.skewedDraw(random);
      for (int time = 0; time < 6; time++) {
        rows.add(
            List.of(
                "S" + subject, (double) time, intercept + slope * time + random.nextGaussian()));
      }
    }
    return new ResultTable(Visits.COLUMNS, rows);
  }

  /** Fifteen subjects with many rows, whose levels lie far apart but form no groups. */
  private static ResultTable customers(Random random) {
    List<List<Object>> rows = new ArrayList<>();
    for (int subject = 0; subject < 15; subject++) {
      double level = 50 + 8 * random.nextGaussian();
      for (int row = 0; row < 30; row++) {
        double price = 1 + 4 * random.nextDouble();
        rows.add(List.of("S" + subject, price, level - 2 * price + 1.5 * random.nextGaussian()));
      }
    }
    return new ResultTable(Visits.COLUMNS, rows);
  }

  /** Sixty subjects who start alike, of whom half decline. */
  private static ResultTable patients(Random random) {
    List<List<Object>> rows = new ArrayList<>();
    for (int subject = 0; subject < 60; subject++) {
      for (int year = 0; year < 6; year++) {
        double score = 30 - 0.8 * (subject % 2) * year + 1.2 * random.nextGaussian();
        rows.add(List.of("S" + subject, (double) year, score));
      }
    }
    return new ResultTable(Visits.COLUMNS, rows);
  }

  /** One population, in which a row above the line is sampled three times as often. */
  private static ResultTable selective(Random random) {
    List<List<Object>> rows = new ArrayList<>();
    while (rows.size() < 300) {
      double term = random.nextGaussian();
      double error = random.nextGaussian();
      double weight = error > 0 ? 1 : 3;
      if (weight * random.nextDouble() < 1) {
        rows.add(List.of("S" + rows.size(), term, 6 + term + error, weight));
      }
    }
    return new ResultTable(WEIGHTED, rows);
  }

  /** A tenth of the population makes up half of the sample. */
  private static ResultTable survey(Random random) {
    List<List<Object>> rows = new ArrayList<>();
    for (int row = 0; row < 300; row++) {
      double term = random.nextGaussian();
      double response = 6 + 6 * (row % 2) + term + random.nextGaussian();
      rows.add(List.of("S" + row, term, response, row % 2 == 0 ? 9.0 : 1.0));
    }
    return new ResultTable(WEIGHTED, rows);
  }
}
