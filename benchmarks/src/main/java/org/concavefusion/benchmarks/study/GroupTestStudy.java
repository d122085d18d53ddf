package org.concavefusion.benchmarks.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.concavefusion.benchmarks.results.Cells;
import org.concavefusion.benchmarks.results.Table;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.inference.GroupTest;
import org.concavefusion.core.inference.TestSettings;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Evidence;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.simulation.Noise;
import org.concavefusion.core.simulation.Scenario;
import org.concavefusion.core.table.RowSource;

/** The level and power of the test for any subgroups. */
final class GroupTestStudy {
  private static final double MOST_FALSE_ALARMS = 0.07;
  private static final double NO_TARGET = Double.NaN;
  private static final int LEVEL_SAMPLES = 200;
  private static final int POWER_SAMPLES = 100;

  /** For rows without a target that cost much or have a plain answer. */
  private static final int FEW_SAMPLES = 20;

  /** The target is the most rejections for one group, and the least for several. */
  private record Row(
      String name,
      String data,
      Scenario scenario,
      FitSettings settings,
      int rows,
      int samples,
      double target) {}

  private GroupTestStudy() {}

  /** How often the test rejects at the 5% level, with its default settings. */
  static Table table(Plan plan) {
    Table table =
        new Table(
            "group-test",
            "Row",
            "Data",
            "Rows",
            "Samples",
            "Finds subgroups",
            "Of the clear",
            "Target",
            "Result");
    List<Row> rows = new ArrayList<>(oneGroup());
    rows.addAll(severalGroups());
    for (Row row : rows) {
      String id = "test-" + row.name() + "-" + row.rows();
      if (!plan.includes(id)) {
        continue;
      }
      List<Verdicts> verdicts = plan.repeat(id, row.samples(), seed -> verdicts(row, seed));
      double share =
          verdicts.stream().filter(Verdicts::significant).count() / (double) verdicts.size();
      List<Verdicts> clear = verdicts.stream().filter(Verdicts::clear).toList();
      boolean level = row.scenario().groups() == 1;
      boolean aimed = !Double.isNaN(row.target());
      table.add(
          Cells.id(id),
          row.data(),
          Cells.fixed(row.rows(), 0),
          Cells.fixed(verdicts.size(), 0),
          Cells.percent(share),
          clear.isEmpty()
              ? ""
              : clear.stream().filter(Verdicts::significant).count() + " of " + clear.size(),
          aimed ? (level ? "at most " : "at least ") + Cells.percent(row.target()) : "",
          aimed ? Cells.verdict(level ? share <= row.target() : share >= row.target()) : "");
    }
    return table;
  }

  private record Verdicts(boolean clear, boolean significant) {}

  /** The test takes its form from a model, so each sample is learned first. */
  private static Verdicts verdicts(Row row, long seed) {
    RowSource table = row.scenario().stream(row.rows(), seed);
    Model model = Learner.fit(table, row.settings(), Job.silent());
    TestSettings settings = TestSettings.builder().seed(seed).build();
    return new Verdicts(
        model.solution().evidence() == Evidence.CLEAR,
        GroupTest.run(model, table, settings, Job.silent()).overall().significant());
  }

  private static List<Row> oneGroup() {
    List<Row> rows = new ArrayList<>();
    for (Noise noise : Noise.values()) {
      String name = noise.name().toLowerCase(Locale.ROOT);
      String data = "one group, " + name + " errors";
      double target =
          noise == Noise.LOGNORMAL || noise == Noise.UNIFORM ? NO_TARGET : MOST_FALSE_ALARMS;
      rows.add(row(name, data, Scenario.oneGroup(noise), 100, LEVEL_SAMPLES, target));
      rows.add(row(name, data, Scenario.oneGroup(noise), 500, POWER_SAMPLES, target));
      rows.add(
          row(
              "slope-" + name,
              data + ", effect may differ",
              Scenario.oneSlope(noise),
              200,
              POWER_SAMPLES,
              target));
    }
    Scenario wild = Scenario.oneGroup(Noise.NORMAL).withWildValues(3);
    Scenario rounded = Scenario.roundedResponse();
    rows.add(other("wild", "one group, three wild values", wild));
    rows.add(other("rounded", "one group, rounded response", rounded));
    rows.add(other("rounded-alone", "the same with one covariate", rounded.withCovariates(1)));
    rows.add(other("fan", "one group, variance grows with x1", Scenario.growingVariance()));
    rows.add(effectOfFirst("slope-fan", Scenario.growingVariance()));
    rows.add(other("curve", "one group, curved mean", Scenario.curvedMean()));
    rows.add(effectOfFirst("slope-curve", Scenario.curvedMean()));
    return rows;
  }

  private static List<Row> severalGroups() {
    Scenario two = Scenario.twoGroups(1);
    return List.of(
        row("two", "Example 1, alpha 1", two, 100, LEVEL_SAMPLES, 0.6),
        row("two", "Example 1, alpha 1", two, 300, POWER_SAMPLES, 0.95),
        row(
            "two-wild",
            "the same with three wild values",
            two.withWildValues(3),
            300,
            FEW_SAMPLES,
            NO_TARGET),
        row(
            "overlap",
            "Example 1, alpha 0.75",
            Scenario.twoGroups(0.75),
            500,
            FEW_SAMPLES,
            NO_TARGET),
        row("three", "three even groups", Scenario.threeGroups(), 100, POWER_SAMPLES, NO_TARGET),
        row(
            "uneven",
            "shares 0.1, 0.3, 0.6",
            Scenario.threeGroups(0.1, 0.3),
            300,
            FEW_SAMPLES,
            NO_TARGET),
        row("eight", "eight groups", Scenario.eightGroups(), 500, FEW_SAMPLES / 2, NO_TARGET),
        row(
            "small",
            "a distant group of 1%",
            Scenario.smallGroup(),
            10_000,
            FEW_SAMPLES / 2,
            NO_TARGET),
        row(
            "reversed",
            "least squares has the wrong sign",
            Scenario.reversedSlope(),
            200,
            FEW_SAMPLES,
            NO_TARGET),
        row("two-slopes", "slopes of 2 and -2", Scenario.twoSlopes(), 200, FEW_SAMPLES, NO_TARGET),
        row(
            "three-slopes",
            "slopes of 2, 0 and -2",
            Scenario.threeSlopes(),
            200,
            FEW_SAMPLES,
            NO_TARGET),
        row(
            "treatment",
            "a treatment that works for half",
            Scenario.treatment(),
            400,
            FEW_SAMPLES,
            NO_TARGET));
  }

  private static Row row(
      String name, String data, Scenario scenario, int rows, int samples, double target) {
    return new Row(name, data, scenario, scenario.settings().build(), rows, samples, target);
  }

  private static Row other(String name, String data, Scenario scenario) {
    return row(name, data, scenario, 200, POWER_SAMPLES, NO_TARGET);
  }

  /** The scenario's departure lies along x1, so that is the effect to let differ. */
  private static Row effectOfFirst(String name, Scenario scenario) {
    List<String> columns = scenario.settings().build().covariates();
    FitSettings settings =
        scenario
            .settings()
            .slopes(columns.subList(0, 1))
            .covariates(columns.subList(1, columns.size()))
            .build();
    return new Row(
        name,
        "the same, effect of x1 may differ",
        scenario,
        settings,
        200,
        POWER_SAMPLES,
        NO_TARGET);
  }
}
