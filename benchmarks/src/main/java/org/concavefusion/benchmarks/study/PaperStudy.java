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
import org.concavefusion.core.simulation.Scenario;

/** The paper's Examples 1, 2 and 4 under the paper's method, beside the figures that it prints. */
record PaperStudy(Plan plan, Rivals rivals) {
  static final int ROWS = 100;
  static final int SAMPLES = 200;

  /** Two means of the same thing lie within this many standard errors 99 times in 100. */
  static final double MONTE_CARLO_ERROR = 2.58;

  static final List<Estimator> CONCAVE = List.of(Estimator.MCP, Estimator.SCAD);

  private static final List<Double> ALPHAS = List.of(1.0, 1.5, 2.0);
  private static final int MCLUST_DEFAULT_GROUPS = 9;

  /** One of the paper's designs. All estimators see the same samples of it. */
  record Example(String name, Scenario scenario) {
    static final List<Example> THREE_GROUPS =
        List.of(
            new Example("three", Scenario.threeGroups()),
            new Example("uneven", Scenario.threeGroups(0.2, 0.3)),
            new Example("lopsided", Scenario.threeGroups(0.1, 0.3)));

    static Example twoGroups(double alpha) {
      return new Example("alpha-" + alpha, Scenario.twoGroups(alpha));
    }

    String series() {
      return "paper-" + name;
    }

    Sample draw(long seed) {
      return scenario.draw(ROWS, seed);
    }
  }

  List<Recovery> recover(Example example, Estimator estimator, int bicConstant) {
    return plan.repeat(
        example.series(),
        SAMPLES,
        seed -> {
          Sample sample = example.draw(seed);
          var settings = estimator.applyTo(sample.settings()).bicConstant(bicConstant);
          return Recovery.of(sample, Fit.of(sample.design(), settings, example + ", seed " + seed));
        });
  }

  private List<Recovery> oracle(Example example) {
    return plan.repeat(example.series(), SAMPLES, seed -> Recovery.ofOracle(example.draw(seed)));
  }

  Table exampleOne() {
    Table table = comparison("example-1", "Error of beta", "Within Monte Carlo error");
    List<Estimator> estimators = new ArrayList<>(CONCAVE);
    estimators.addAll(List.of(Estimator.weighted(1), Estimator.weighted(2)));
    for (int c : new int[] {10, 5}) {
      for (Estimator estimator : estimators) {
        for (double alpha : ALPHAS) {
          String id = "ex1-c" + c + "-" + estimator.name() + "-" + alpha;
          if (plan.includes(id)) {
            List<Recovery> results = recover(Example.twoGroups(alpha), estimator, c);
            boolean judged = c == 10 && CONCAVE.contains(estimator);
            table.add(row(id, figures(results, Recovery::slopeError), judged));
          }
        }
      }
    }
    for (double alpha : ALPHAS) {
      String id = "ex1-oracle-" + alpha;
      if (plan.includes(id)) {
        table.add(row(id, figures(oracle(Example.twoGroups(alpha)), Recovery::slopeError), false));
      }
    }
    return table;
  }

  /** Example 2 is the first design of Example 4, with the weighted L1 penalties. */
  Table exampleFour() {
    Table table = comparison("example-4", "Rand", "Within Monte Carlo error");
    for (Example example : Example.THREE_GROUPS) {
      List<Estimator> estimators = new ArrayList<>(CONCAVE);
      List.of(0.5, 1.0, 1.5).forEach(tau -> estimators.add(Estimator.truncated(tau)));
      if (example.name().equals("three")) {
        estimators.addAll(List.of(Estimator.weighted(1), Estimator.weighted(2)));
      }
      String prefix = "ex4-" + example.name() + "-";
      for (Estimator estimator : estimators) {
        String id = prefix + estimator.name();
        if (plan.includes(id)) {
          table.add(row(id, figures(recover(example, estimator, 5), Recovery::rand), false));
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
        IntStream.range(0, plan.samples(SAMPLES))
            .mapToObj(i -> example.draw(plan.seedOf(example.series(), i)))
            .toList();
    List<Rivals.Answer> answers =
        rivals.answers(new Rivals.Request(Rival.MCLUST, MCLUST_DEFAULT_GROUPS, false), samples);
    if (!answers.isEmpty()) {
      List<Spread> figures =
          List.of(
              Spread.of(answers, Rivals.Answer::groups),
              Spread.of(answers, answer -> Double.NaN),
              Spread.of(answers, Rivals.Answer::rand));
      table.add(row(id, figures, false));
    }
  }

  private static Table comparison(String id, String third, String verdict) {
    return new Table(id, "Case", "K", "Paper", "Error of mu", "Paper", third, "Paper", verdict);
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
    return IntStream.range(0, theirs.size())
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
    for (Estimator estimator : CONCAVE) {
      for (double alpha : ALPHAS) {
        String id = "bias-" + estimator.name() + "-" + alpha;
        if (plan.includes(id)) {
          table.add(biasRow(id, alpha, recover(Example.twoGroups(alpha), estimator, 10)));
        }
      }
    }
    for (double alpha : ALPHAS) {
      if (plan.includes("bias-oracle-" + alpha)) {
        table.add(biasRow("bias-oracle-" + alpha, alpha, oracle(Example.twoGroups(alpha))));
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
