package org.concavefusion.core.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.design.Quoted;
import org.concavefusion.core.form.Ground;
import org.concavefusion.core.form.Scales;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.method.RepeatedSearch;
import org.concavefusion.core.model.Evidence;
import org.concavefusion.core.model.Solution;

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
  private final Encoding learned;
  private final Solution solution;

  /**
   * The test, the number of rows that were drawn for it, and whether such rows can show subgroups.
   */
  record Outcome(OverallTest test, int sampled, boolean sought, List<String> warnings) {}

  private AnySubgroups(Encoding learned, Solution solution, TestSettings settings, Job job) {
    this.learned = learned;
    this.solution = solution;
    this.settings = settings;
    this.job = job;
    random = new SplitMix64(settings.seed());
  }

  /** Tests a table under the form of a solution, which was learned with the given encoding. */
  static Outcome run(
      Design design, Encoding learned, Solution solution, TestSettings settings, Job job) {
    job.progress(0, "Searching the table for subgroups");
    return new AnySubgroups(learned, solution, settings, job).test(design);
  }

  private Outcome test(Design design) {
    if (solution.refinement().filter(known -> known.equation().logScale()).isPresent()) {
      Scales.requirePositive(
          design, "Test a table without those rows, or learn the model again on this one.");
    }
    IntFunction<Design> samples = Ground.samples(design, settings.seed(), job.quiet());
    IntFunction<RepeatedSearch> search =
        rows -> RepeatedSearch.like(learned, solution, design, samples.apply(rows), job.quiet());
    RepeatedSearch rows = search.apply(settings.sampleRows());
    if (rows.ground().exact()) {
      return outcome(rows, 0, 1, List.of());
    }
    int drawn = rows.ground().rows().units();
    int modelGroups = solution.groups().size();
    int wanted = modelGroups <= MOST_GROUPS ? Math.max(modelGroups, LOOKED_FOR) : LOOKED_FOR;
    int affordable = (drawn / ROWS_PER_COEFFICIENT - design.terms()) / design.encoding().ownCount();
    double[] clarity =
        rows.separations(
            Math.max(
                solution.evidence() == Evidence.CLEAR || solution.reservation().isPresent()
                    ? Math.max(modelGroups, USUAL_GROUPS)
                    : USUAL_GROUPS,
                Math.min(wanted, affordable)));
    int groups = groupsNeeded(clarity);
    double least = Math.max(FEW_ROWS, ROWS_PER_COEFFICIENT * design.terms());
    double enough = Math.max(least, drawn * AMPLE / Math.max(AMPLE, clarity[groups]));
    if (enough < 0.75 * drawn) {
      RepeatedSearch fewer = search.apply((int) enough);
      double left = fewer.ground().exact() ? 0 : fewer.separations(groups)[groups];
      if (left >= AMPLE / 2) {
        return compare(fewer, groups, left);
      }
    }
    return compare(rows, groups, clarity[groups]);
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
  private Outcome compare(RepeatedSearch rows, int groups, double statistic) {
    if (statistic == 0) {
      return outcome(rows, 0, 1, List.of());
    }
    double least = OverallTest.leastPValue(statistic);
    int most =
        least > settings.significance()
            ? Math.min(WHEN_FAINT, settings.resamples())
            : settings.resamples();
    LongFunction<RepeatedSearch> tables = rows.withoutSubgroups();
    long[] seeds = random.longs(most).toArray();
    Resampling resampling =
        Resampling.run(
            statistic,
            index -> tables.apply(seeds[index]).separations(groups)[groups],
            most,
            settings.significance(),
            job);
    return outcome(rows, statistic, Math.max(least, resampling.pValue()), resampling.simulated());
  }

  private Outcome outcome(
      RepeatedSearch rows, double statistic, double pValue, List<Double> simulated) {
    Ground ground = rows.ground();
    int drawn = ground.rows().units();
    String response = Quoted.name(learned.response());
    List<String> warnings = new ArrayList<>();
    if (ground.exact()) {
      warnings.add("One line fits " + response + " exactly, which leaves nothing to split.");
    } else if (!ground.separable()) {
      warnings.add(
          "With one yes or no in each row, "
              + response
              + " cannot show subgroups, so the test cannot find any. It needs successes out of several trials, or several rows for each subject.");
    } else if (ground.ties().step() > 0 && ground.step() > ground.rows().unit()) {

      warnings.add(
          "Column "
              + response
              + " moves in coarse steps of "
              + Words.number(ground.ties().step())
              + ". The test does not take these steps for subgroups, and can miss subgroups that lie only a step or two apart.");
    }
    return new Outcome(
        new OverallTest(
            pValue, statistic, simulated, settings.significance(), ground.rows().count()),
        drawn,
        ground.separable(),
        warnings);
  }
}
