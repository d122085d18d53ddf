package org.concavefusion.core.inference;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.RowSample;

/**
 * The test for any subgroups: searches the table, then repeats the same search on tables that are
 * simulated without subgroups.
 *
 * <p>Two choices that save time look at the real table first: how many groups to search for, and
 * whether fewer rows will do. Either departs from the plain test only at a clarity that tables
 * without subgroups next to never reach, so the level stands.
 */
final class AnySubgroups {
  private static final int USUAL_GROUPS = 3;

  /** Many even groups look like one flat group to a search for three, so one look goes further. */
  private static final int LOOKED_FOR = 8;

  /** The model's number of groups counts up to this; the paper's method can give hundreds. */
  private static final int MOST_GROUPS = 12;

  private static final int ROWS_PER_COEFFICIENT = 10;

  /** With uniform errors, the hardest case, under one table in a hundred has this much a group. */
  private static final double CLEAR_PER_GROUP = 2;

  /** Clarity grows with the rows, and more than this changes no p-value. */
  private static final double AMPLE = 30;

  /** So few rows cost too little to be worth thinning. */
  private static final int FEW_ROWS = 400;

  /** The simulated tables for a split too faint to be significant, whatever they show. */
  private static final int WHEN_FAINT = 39;

  private final TestSettings settings;
  private final Job job;
  private final UniformRandomProvider random;
  private final long searchSeed;

  /** The test, with the number of rows that were drawn for it. */
  record Outcome(OverallTest test, int sampled, List<String> warnings) {}

  private AnySubgroups(TestSettings settings, Job job) {
    this.settings = settings;
    this.job = job;
    random = new SplitMix64(settings.seed());
    searchSeed = random.nextLong();
  }

  static Outcome run(Design design, int modelGroups, TestSettings settings, Job job) {
    job.progress(0, "Searching the table for subgroups");
    return new AnySubgroups(settings, job).test(design, modelGroups);
  }

  private Outcome test(Design design, int modelGroups) {
    RowSample ranking = RowSample.of(design, job.quiet());
    SearchedRows rows = draw(design, ranking, settings.sampleRows());
    if (rows.exact()) {
      return outcome(rows, 0, 1, List.of());
    }
    int wanted = modelGroups <= MOST_GROUPS ? Math.max(modelGroups, LOOKED_FOR) : LOOKED_FOR;
    int affordable =
        (rows.drawn() / ROWS_PER_COEFFICIENT - design.terms()) / design.encoding().ownCount();
    double[] clarity = search(rows.table(), Math.max(USUAL_GROUPS, Math.min(wanted, affordable)));
    int groups = groupsNeeded(clarity);

    double least = Math.max(FEW_ROWS, ROWS_PER_COEFFICIENT * design.terms());
    double enough = Math.max(least, rows.drawn() * AMPLE / Math.max(AMPLE, clarity[groups]));
    if (enough < 0.75 * rows.drawn()) {
      SearchedRows fewer = draw(design, ranking, (int) enough);
      double left = fewer.exact() ? 0 : search(fewer.table(), groups)[groups];
      if (left >= AMPLE / 2) {
        return compare(fewer, groups, left);
      }
    }
    return compare(rows, groups, clarity[groups]);
  }

  private SearchedRows draw(Design design, RowSample ranking, int size) {
    return SearchedRows.of(design.select(ranking.draw(size, random.nextLong())), random, job);
  }

  private double[] search(WildRows.Tamed table, int mostGroups) {
    return Clarity.search(table, mostGroups, searchSeed, job.quiet());
  }

  /** The fewest groups that give a clear split and half of the best; else the usual number. */
  private static int groupsNeeded(double[] clarity) {
    double best = clarity[clarity.length - 1];
    for (int groups = USUAL_GROUPS; groups < clarity.length; groups++) {
      if (clarity[groups] >= Math.max(CLEAR_PER_GROUP * groups, best / 2)) {
        return groups;
      }
    }
    return USUAL_GROUPS;
  }

  /**
   * The clarity is a log likelihood ratio, and the p-value is never put below one over that ratio.
   * A growing variance, a curved mean or flat errors make faint valleys that the simulated tables
   * lack, and these would else be significant.
   */
  private Outcome compare(SearchedRows rows, int groups, double statistic) {
    double least = OverallTest.leastPValue(statistic);
    int most =
        least > settings.significance()
            ? Math.min(WHEN_FAINT, settings.resamples())
            : settings.resamples();
    OneGroupTables tables = new OneGroupTables(rows.table());
    long[] seeds = random.longs(most).toArray();
    Resampling resampling =
        Resampling.run(
            statistic,
            index -> search(WildRows.setAside(tables.draw(seeds[index]), job), groups)[groups],
            most,
            settings.significance(),
            job);
    return outcome(rows, statistic, Math.max(least, resampling.pValue()), resampling.simulated());
  }

  private Outcome outcome(
      SearchedRows rows, double statistic, double pValue, List<Double> simulated) {
    OverallTest test =
        new OverallTest(
            pValue, statistic, simulated, settings.significance(), rows.table().design().rows());
    return new Outcome(test, rows.drawn(), rows.warnings());
  }
}
