package org.concavefusion.benchmarks.study;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.ResponseKind;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;

/** Trials in which a treatment's effect may differ by sex, with each kind of response. */
enum SexTrial {
  /** With standard normal errors. */
  MEASUREMENT(ResponseKind.MEASUREMENT),
  /** With a logistic chance. */
  YES(ResponseKind.YES_NO),
  /** Poisson. */
  COUNT(ResponseKind.COUNT),
  /** Exponential, and cut off at a time that is uniform up to 4. */
  TIME(ResponseKind.TIME);

  private static final int ROWS = 800;

  private final ResponseKind kind;

  SexTrial(ResponseKind kind) {
    this.kind = kind;
  }

  /** Fits a trial with these effects on the location. */
  Model fit(double women, double men, long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    List<List<Object>> rows = new ArrayList<>();
    for (int at = 0; at < ROWS; at++) {
      double age = normal.sample();
      boolean woman = random.nextBoolean();
      double treated = random.nextInt(2);
      double location = age / 2 - 0.5 + treated * (woman ? women : men);
      double value =
          switch (this) {
            case MEASUREMENT -> location + normal.sample();
            case YES -> random.nextDouble() < 1 / (1 + Math.exp(-location)) ? 1 : 0;
            case COUNT -> PoissonSampler.of(random, Math.exp(location)).sample();
            case TIME -> -Math.exp(location) * Math.log(random.nextDouble());
          };
      double end = this == TIME ? 4 * random.nextDouble() : Double.POSITIVE_INFINITY;
      rows.add(List.of(age, woman ? "f" : "m", treated, Math.min(value, end), value < end));
    }
    List<Column> columns =
        List.of(
            new Column("age", ColumnType.NUMBER),
            new Column("sex", ColumnType.TEXT),
            new Column("treated", ColumnType.NUMBER),
            new Column("y", ColumnType.NUMBER),
            new Column("seen", ColumnType.FLAG));
    FitSettings.Builder settings =
        FitSettings.of("y").covariates(List.of("age", "sex")).slopes(List.of("treated"));
    return Learner.fit(
        new ResultTable(columns, rows),
        (this == TIME ? settings.event("seen") : settings).family(kind).build(),
        Job.silent());
  }
}
