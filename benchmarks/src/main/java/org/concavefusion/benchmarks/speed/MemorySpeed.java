package org.concavefusion.benchmarks.speed;

import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.benchmarks.speed.Ratio.Side;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.DesignReader;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.job.Monitor;
import org.concavefusion.core.model.Findings;
import org.concavefusion.core.prediction.Scorer;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.simulation.Agreement;
import org.concavefusion.core.simulation.Sample;
import org.concavefusion.core.simulation.Scenario;
import org.concavefusion.core.table.Column;

/** The default fit in a warm JVM, on all cores: from a design in memory to every row's group. */
record MemorySpeed(Tables tables) {
  /** The usual bound for a response that feels immediate. */
  private static final double INSTANT_SECONDS = 0.1;

  private static final int REPEATS = 5;

  /** The default fit's time on a sample, and its Rand index against the truth. */
  record Timed(double seconds, double rand) {}

  static Timed time(Sample sample) {
    FitSettings settings = sample.settings().build();
    double rand = Agreement.rand(groups(sample.design(), settings), sample.truth());
    return new Timed(fastest(REPEATS, () -> groups(sample.design(), settings)), rand);
  }

  Ratio warm() {
    Sample sample = Tables.SCENARIO.draw(300, Tables.SEED);
    FitSettings settings = sample.settings().build();
    double seconds = fastest(30, () -> groups(sample.design(), settings));
    return Ratio.within(new Side("300 rows, warm", seconds), INSTANT_SECONDS);
  }

  Ratio covariates(int few, int many) {
    double growth = (double) many / few;
    return Ratio.slower(withCovariates(many), withCovariates(few), growth * growth);
  }

  private Side withCovariates(int count) {
    int rows = tables.rows(100_000);
    Sample sample = Tables.SCENARIO.withCovariates(count).draw(rows, Tables.SEED);
    FitSettings settings = sample.settings().build();
    double seconds = fastest(3, () -> groups(sample.design(), settings));
    return new Side(count + " covariates, " + Tables.words(rows), seconds);
  }

  /** One table, with the effect of its first term differing and with all effects common. */
  Ratio slopes(Scenario scenario, String what) {
    int rows = tables.rows(100_000);
    Sample sample = scenario.draw(rows, Tables.SEED);
    List<String> terms = sample.table().columns().stream().skip(1).map(Column::name).toList();
    FitSettings common = FitSettings.of("y").covariates(terms).build();
    FitSettings differing =
        FitSettings.of("y")
            .slopes(terms.subList(0, 1))
            .covariates(terms.subList(1, terms.size()))
            .build();
    return Ratio.slower(
        new Side("slopes model, " + Tables.words(rows) + " with " + what, time(sample, differing)),
        new Side("intercept model", time(sample, common)),
        3);
  }

  private static double time(Sample sample, FitSettings settings) {
    Design design = DesignReader.read(sample.table(), settings, Job.silent()).design();
    return time(design, settings, REPEATS);
  }

  static double time(Design design, FitSettings settings, int repeats) {
    return fastest(repeats, () -> groups(design, settings));
  }

  /** The longest that a fit on one thread goes without asking whether it was cancelled. */
  Ratio cancel() {
    int rows = tables.rows(10_000_000);
    GapWatch watch = new GapWatch();
    Learner.fit(
        Tables.SCENARIO.stream(rows, Tables.SEED),
        Tables.SCENARIO.settings().build(),
        Job.of(watch, 1));
    String what = "longest wait for a cancel, " + Tables.words(rows);
    return Ratio.within(new Side(what, watch.longestSeconds()), 1);
  }

  private static int[] groups(Design design, FitSettings settings) {
    Job job = Job.of(Monitor.SILENT, Runtime.getRuntime().availableProcessors());
    Findings findings = Learner.fit(design, settings, job);
    return Scorer.of(design.encoding(), findings.solutions().get(findings.choice().solution()))
        .groups(design);
  }

  static double fastest(int repeats, Runnable work) {
    return IntStream.range(0, repeats).mapToDouble(repeat -> seconds(work)).min().orElseThrow();
  }

  private static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }
}
