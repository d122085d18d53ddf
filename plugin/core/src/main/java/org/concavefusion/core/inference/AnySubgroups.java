package org.concavefusion.core.inference;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.RowSample;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.message.Words;

/**
 * The test for any subgroups: searches the table, then repeats the same search on tables that are
 * simulated without subgroups.
 */
record AnySubgroups(OverallTest test, List<String> warnings) {
  /** Residuals this small, against the response's spread, are rounding error. */
  private static final double EXACT = 1e-9;

  /** Steps wider than this many residual deviations can swallow a valley. */
  private static final double COARSE = 1;

  private static final int USUAL_GROUPS = 3;

  /** Searches for up to three groups, or up to the model's number where that is more. */
  static AnySubgroups run(Design design, int modelGroups, TestSettings settings, Job job) {
    job.progress(0, "Searching the table for subgroups");
    List<String> warnings = new ArrayList<>();
    UniformRandomProvider random = new SplitMix64(settings.seed());
    Design sample =
        design.select(
            RowSample.rows(design, settings.sampleRows(), random.nextLong(), job.quiet()));
    String response = "'" + design.encoding().response() + "'";
    WildRows.Tamed table = WildRows.setAside(sample, job);
    double deviation = Vectors.deviation(table.residuals());
    int wild = sample.rows() - table.design().rows();
    if (wild > 0) {
      warnings.add(
          "The test for subgroups set aside "
              + Words.count(wild, "row")
              + " of "
              + Words.whole(sample.rows())
              + " searched, where "
              + response
              + " lies far out and alone.");
    }
    int rows = table.design().rows();
    if (deviation <= EXACT * Vectors.deviation(table.design().response())) {
      warnings.add("One line fits " + response + " exactly, which leaves nothing to split.");
      return new AnySubgroups(
          new OverallTest(1, 0, List.of(), settings.significance(), rows), warnings);
    }
    double step = Rounding.step(table.design().response());
    if (step > COARSE * deviation) {
      warnings.add(
          "Column "
              + response
              + " moves in coarse steps of "
              + Words.number(step)
              + ". The test does not take these steps for subgroups, and can miss subgroups that lie only a step or two apart.");
    }
    double[] spread = Rounding.spread(table.design().response(), step, random);
    WildRows.Tamed real = WildRows.keepAll(table.design().withResponse(spread), job);

    int mostGroups = Math.max(USUAL_GROUPS, modelGroups);
    long searchSeed = random.nextLong();
    double statistic = Clarity.search(real, mostGroups, searchSeed);
    OneGroupTables tables = new OneGroupTables(real);
    long[] seeds = random.longs(settings.resamples()).toArray();
    Resampling resampling =
        Resampling.run(
            statistic,
            index ->
                Clarity.search(
                    WildRows.setAside(tables.draw(seeds[index]), job), mostGroups, searchSeed),
            settings,
            job);
    return new AnySubgroups(
        new OverallTest(
            resampling.pValue(), statistic, resampling.simulated(), settings.significance(), rows),
        warnings);
  }
}
