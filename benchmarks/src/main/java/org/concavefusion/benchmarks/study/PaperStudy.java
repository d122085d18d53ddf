package org.concavefusion.benchmarks.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.concavefusion.benchmarks.results.Cells;
import org.concavefusion.benchmarks.results.Table;
import org.concavefusion.benchmarks.rivals.Rival;
import org.concavefusion.benchmarks.rivals.Rivals;
import org.concavefusion.core.simulation.Sample;

/** The paper's Examples 1, 2 and 4 under the paper's method, beside the figures that it prints. */
record PaperStudy(Plan plan, Rivals rivals, PaperRuns runs) {
  /** Two means of the same thing lie within this many standard errors 99 times in 100. */
  static final double MONTE_CARLO_ERROR = 2.58;

  private static final int MCLUST_DEFAULT_GROUPS = 9;

  Table exampleOne() {
    Table table = comparison("example-1", "Error of beta");
    List<Estimator> estimators = new ArrayList<>(Estimator.CONCAVE);
    estimators.addAll(Estimator.WEIGHTED);
    for (int c : new int[] {10, 5}) {
      for (Estimator estimator : estimators) {
        for (double alpha : Example.ALPHAS) {
          String id = "ex1-c" + c + "-" + estimator.name() + "-" + alpha;
          if (plan.includes(id)) {
            List<Recovery> results = runs.of(Example.twoGroups(alpha), estimator, c);
            boolean judged = c == 10 && Estimator.CONCAVE.contains(estimator);
            table.add(row(id, figures(results, Recovery::slopeError), judged));
          }
        }
      }
    }
    for (double alpha : Example.ALPHAS) {
      String id = "ex1-oracle-" + alpha;
      if (plan.includes(id)) {
        table.add(
            row(id, figures(runs.ofOracle(Example.twoGroups(alpha)), Recovery::slopeError), false));
      }
    }
    return table;
  }

  /** Example 2 is the first design of Example 4, with the weighted L1 penalties. */
  Table exampleFour() {
    Table table = comparison("example-4", "Rand");
    for (Example example : Example.THREE_GROUPS) {
      List<Estimator> estimators = new ArrayList<>(Estimator.CONCAVE);
      estimators.addAll(Estimator.TRUNCATED);
      if (example.name().equals("three")) {
        estimators.addAll(Estimator.WEIGHTED);
      }
      String prefix = "ex4-" + example.name() + "-";
      for (Estimator estimator : estimators) {
        String id = prefix + estimator.name();
        if (plan.includes(id)) {
          table.add(row(id, figures(runs.of(example, estimator, 5), Recovery::rand), false));
        }
      }
      if (plan.includes(prefix + "mclust")) {
        addMclust(table, prefix + "mclust", example);
      }
    }
    return table;
  }

  private void addMclust(Table table, String id, Example example) {
    List<Sample> samples =
        IntStream.range(0, plan.samples(Example.SAMPLES))
            .mapToObj(i -> example.draw(plan.seedOf(example.series(), i)))
            .toList();
    List<Rivals.Answer> answers =
        rivals.answers(
            new Rivals.Request(Rival.MCLUST, MCLUST_DEFAULT_GROUPS, false, false), samples);
    if (!answers.isEmpty()) {
      List<Spread> figures =
          List.of(
              Spread.of(answers, Rivals.Answer::groups),
              Spread.of(answers, answer -> Double.NaN),
              Spread.of(answers, Rivals.Answer::rand));
      table.add(row(id, figures, false));
    }
  }

  private static Table comparison(String id, String third) {
    return new Table(
        id,
        "Case",
        "K",
        "Paper",
        "Error of mu",
        "Paper",
        third,
        "Paper",
        "Within Monte Carlo error");
  }

  static List<Spread> figures(List<Recovery> results, ToDoubleFunction<Recovery> third) {
    return List.of(
        Spread.of(results, Recovery::groups),
        Spread.of(results, Recovery::interceptError),
        Spread.of(results, third));
  }

  /** The largest distance, in standard errors, between our figures and the paper's. */
  static double distance(String id, List<Spread> ours) {
    List<Spread> theirs = Published.spreads(id);
    return IntStream.range(0, Math.min(ours.size(), theirs.size()))
        .mapToDouble(i -> ours.get(i).distanceTo(theirs.get(i)))
        .filter(distance -> !Double.isNaN(distance))
        .max()
        .orElse(Double.NaN);
  }

  private static List<String> row(String id, List<Spread> ours, boolean judged) {
    List<Spread> theirs = Published.spreads(id);
    List<String> cells = new ArrayList<>(List.of(Cells.id(id)));
    for (int i = 0; i < ours.size(); i++) {
      int decimals = i == 0 ? 2 : 3;
      cells.add(ours.get(i).cell(decimals));
      cells.add(theirs.isEmpty() ? "" : theirs.get(i).cell(decimals));
    }
    double distance = distance(id, ours);
    boolean within = distance <= MONTE_CARLO_ERROR;
    String verdict = judged ? Cells.verdict(within) : within ? "yes" : "no";
    cells.add(Double.isNaN(distance) ? "" : verdict + " (" + Cells.fixed(distance, 1) + ")");
    return cells;
  }

  Table bias() {
    Table table =
        new Table(
            "bias",
            "Case",
            "Bias",
            "Paper",
            "Stated s.e.",
            "Paper",
            "True s.e.",
            "Paper",
            "Mean p-value");
    for (Estimator estimator : Estimator.CONCAVE) {
      for (double alpha : Example.ALPHAS) {
        String id = "bias-" + estimator.name() + "-" + alpha;
        if (plan.includes(id)) {
          table.add(biasRow(id, alpha, runs.of(Example.twoGroups(alpha), estimator, 10)));
        }
      }
    }
    for (double alpha : Example.ALPHAS) {
      if (plan.includes("bias-oracle-" + alpha)) {
        table.add(biasRow("bias-oracle-" + alpha, alpha, runs.ofOracle(Example.twoGroups(alpha))));
      }
    }
    return table;
  }

  private static List<String> biasRow(String id, double alpha, List<Recovery> all) {
    List<Recovery> split = all.stream().filter(result -> result.groups() > 1).toList();
    Spread low = Spread.of(split, result -> result.largestTwo().get(0).value() + alpha);
    Spread high = Spread.of(split, result -> result.largestTwo().get(1).value() - alpha);
    List<Double> ours =
        List.of(
            low.mean(),
            high.mean(),
            Spread.of(split, result -> result.largestTwo().get(0).standardError()).mean(),
            Spread.of(split, result -> result.largestTwo().get(1).standardError()).mean(),
            low.deviation(),
            high.deviation());
    List<String> cells = new ArrayList<>(List.of(Cells.id(id)));
    for (int i = 0; i < ours.size(); i += 2) {
      for (List<Double> figures : List.of(ours, Published.numbers(id))) {
        cells.add(Cells.fixed(figures.get(i), 3) + ", " + Cells.fixed(figures.get(i + 1), 3));
      }
    }
    double pValue = Spread.of(split, Recovery::pValue).mean();
    cells.add(pValue < 0.001 ? "below 0.001" : Cells.fixed(pValue, 3));
    return cells;
  }
}
