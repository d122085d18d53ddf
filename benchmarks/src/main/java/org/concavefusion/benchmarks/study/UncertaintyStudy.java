package org.concavefusion.benchmarks.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.concavefusion.benchmarks.results.Cells;
import org.concavefusion.benchmarks.results.Table;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.prediction.Prediction;
import org.concavefusion.core.simulation.Sample;

/**
 * Whether 95% intervals cover, and whether membership probabilities come true. Where the default
 * finds another number of groups, the true number is asked for, so that every sample counts.
 */
final class UncertaintyStudy {
  private static final int SAMPLES = 500;
  private static final double LEAST_COVERAGE = 0.92;
  private static final double MOST_COVERAGE = 0.97;

  /** Stated probabilities are rounded to tenths. */
  private static final int TENTHS = 11;

  private static final int JUDGED_TENTH = 8;
  private static final double CALIBRATION_GAP = 0.05;

  /** From so many rows, a share near 0.8 has a standard error of 4 points; fewer say nothing. */
  private static final int LEAST_ROWS = 100;

  private UncertaintyStudy() {}

  /** How often something held. */
  record Hits(int hits, int tries) {
    static final Hits NONE = new Hits(0, 0);

    Hits add(boolean hit) {
      return new Hits(hits + (hit ? 1 : 0), tries + 1);
    }

    Hits add(Hits other) {
      return new Hits(hits + other.hits, tries + other.tries);
    }

    double share() {
      return (double) hits / tries;
    }

    String counted() {
      return tries == 0 ? "" : hits + " of " + tries;
    }
  }

  /** One sample's intervals, and its rows by the stated probability of their group. */
  record Check(boolean found, Hits intercepts, Hits effects, Hits slopes, List<Hits> byTenth) {}

  static List<Table> tables(Plan plan) {
    Table coverage =
        new Table(
            "coverage",
            "Case",
            "Samples",
            "K found unasked",
            "Intercepts",
            "Effects",
            "Slopes",
            "92% to 97%");
    Table calibration =
        new Table(
            "calibration",
            "Case",
            "0.6",
            "0.7",
            "0.8",
            "0.9",
            "1.0",
            "Rows at 0.8",
            "75% to 85% at 0.8");
    for (Case row : Cases.uncertainty()) {
      if (plan.includes(row.id())) {
        List<Check> checks = checks(row, plan);
        coverage.add(coverage(row, checks));
        calibration.add(calibration(row, checks));
      }
    }
    return List.of(coverage, calibration);
  }

  static List<Check> checks(Case row, Plan plan) {
    return plan.repeat(row.series(), SAMPLES, seed -> check(row, seed));
  }

  static Hits total(List<Check> checks, Function<Check, Hits> kind) {
    return checks.stream().map(kind).reduce(Hits.NONE, Hits::add);
  }

  private static List<String> coverage(Case row, List<Check> checks) {
    List<Hits> kinds =
        List.of(
            total(checks, Check::intercepts),
            total(checks, Check::effects),
            total(checks, Check::slopes));
    List<String> cells = new ArrayList<>();
    cells.add(Cells.id(row.id()));
    cells.add(Integer.toString(checks.size()));
    cells.add(Cells.percent(total(checks, check -> Hits.NONE.add(check.found())).share()));
    kinds.forEach(kind -> cells.add(Cells.percent(kind.share())));
    cells.add(
        Cells.verdict(
            kinds.stream()
                .filter(kind -> kind.tries() > 0)
                .allMatch(
                    kind -> kind.share() >= LEAST_COVERAGE && kind.share() <= MOST_COVERAGE)));
    return cells;
  }

  private static List<String> calibration(Case row, List<Check> checks) {
    List<Hits> byTenth =
        IntStream.range(0, TENTHS)
            .mapToObj(tenth -> total(checks, check -> check.byTenth().get(tenth)))
            .toList();
    List<String> cells = new ArrayList<>(List.of(Cells.id(row.id())));
    for (Hits tenth : byTenth.subList(6, TENTHS)) {
      cells.add(tenth.tries() < LEAST_ROWS ? tenth.counted() : Cells.percent(tenth.share()));
    }
    Hits judged = byTenth.get(JUDGED_TENTH);
    cells.add(Cells.fixed(judged.tries(), 0));
    cells.add(
        judged.tries() < LEAST_ROWS
            ? "too few rows"
            : Cells.verdict(Math.abs(judged.share() - JUDGED_TENTH / 10.0) <= CALIBRATION_GAP));
    return cells;
  }

  private static Check check(Case row, long seed) {
    Sample sample = row.draw(seed);
    int groups = row.scenario().groups();
    String name = row.id() + ", seed " + seed;
    Fit unasked = Fit.of(sample.design(), row.settings(), name);
    boolean found = unasked.groups() == groups;
    Fit fit = found ? unasked : Fit.of(sample.design(), row.settings().groups(groups), name);

    double reach =
        TDistribution.of(fit.solution().degreesOfFreedom()).inverseCumulativeProbability(0.975);
    List<Integer> order = inTrueOrder(fit.solution().groups());
    Hits[] own = {Hits.NONE, Hits.NONE};
    for (int k = 0; k < groups; k++) {
      List<Estimate> estimates = fit.solution().groups().get(order.get(k)).own();
      for (int j = 0; j < estimates.size(); j++) {
        own[j] = own[j].add(covers(estimates.get(j), reach, sample.own(k)[j]));
      }
    }
    Hits slopes = Hits.NONE;
    for (int j = 0; j < sample.common().length; j++) {
      slopes = slopes.add(covers(fit.solution().common().get(j), reach, sample.common()[j]));
    }
    return new Check(found, own[0], own[1], slopes, byTenth(fit, order, sample.truth()));
  }

  /** The fitted groups by their last own coefficient, which is what orders the true ones. */
  private static List<Integer> inTrueOrder(List<Group> groups) {
    int last = groups.get(0).own().size() - 1;
    return IntStream.range(0, groups.size())
        .boxed()
        .sorted(Comparator.comparingDouble(k -> groups.get(k).own().get(last).value()))
        .toList();
  }

  private static boolean covers(Estimate estimate, double reach, double truth) {
    return Math.abs(estimate.value() - truth) <= reach * estimate.standardError();
  }

  private static List<Hits> byTenth(Fit fit, List<Integer> order, int[] truth) {
    List<Hits> byTenth = new ArrayList<>(Collections.nCopies(TENTHS, Hits.NONE));
    for (int row = 0; row < truth.length; row++) {
      Prediction prediction = fit.score(row);
      int tenth = (int) Math.round(10 * prediction.probability(prediction.group()));
      byTenth.set(tenth, byTenth.get(tenth).add(order.get(truth[row]) == prediction.group()));
    }
    return byTenth;
  }
}
