package org.concavefusion.core.form;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Panel;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Quantiles;

/** Samples of whole subjects, without the rows and subjects that would wreck a first fit. */
public final class SubjectSample {
  /**
   * A row is wild beyond so many standard deviations from what its subject's other rows foretell,
   * and a subject that far from its group. It is further out than for independent rows, since no
   * heavy tails take up the nearer ones.
   */
  public static final double REACH = 8;

  /** A sample holds about so many rows for each subject asked for; long subjects are thinned. */
  private static final int ROWS_EACH = 16;

  /** So many distant subjects may be a group, and stay. */
  private static final int GROUP = 5;

  private SubjectSample() {}

  /** Gives so many subjects of a table, or all. */
  static IntFunction<Design> of(Design table, long seed, Job job) {
    Panel panel = table.panel().orElseThrow();
    return wanted -> {
      int count = Math.min(wanted, panel.count());
      UniformRandomProvider random = new SplitMix64(seed);
      int[] subjects = draw(0, panel.count(), count, random).toArray();
      long budget = (long) ROWS_EACH * wanted;
      boolean fits = Arrays.stream(subjects).mapToLong(panel::size).sum() <= budget;
      long most = fits ? budget : 2 * budget / count;
      int[] rows =
          Arrays.stream(subjects)
              .flatMap(
                  at ->
                      draw(
                          panel.from(at),
                          panel.size(at),
                          (int) Math.min(most, panel.size(at)),
                          random))
              .toArray();
      // A straight line says nothing of what is wild among yeses and noes, or cut-off values.
      return table.encoding().outcome().plain()
          ? tame(table.select(rows), job)
          : table.select(rows);
    };
  }

  /** Some of a run of numbers, in order; each choice is as likely as any other. */
  private static IntStream draw(int from, int length, int count, UniformRandomProvider random) {
    IntStream.Builder drawn = IntStream.builder();
    for (int at = 0, left = count; left > 0; at++) {
      if (left == length - at || random.nextInt(length - at) < left) {
        drawn.add(from + at);
        left--;
      }
    }
    return drawn.build();
  }

  /** A positive response must be wild on the log scale too. */
  private static Design tame(Design sample, Job job) {
    Features features = new Features(sample, sample, job);
    BitSet wild = wild(sample, features, job);
    if (!wild.isEmpty() && Features.span(sample.response()).low() > 0) {
      wild.and(
          wild(
              sample.withResponse(Arrays.stream(sample.response()).map(Math::log).toArray()),
              features,
              job));
    }
    return wild.isEmpty()
        ? sample
        : sample.select(IntStream.range(0, sample.rows()).filter(row -> !wild.get(row)).toArray());
  }

  private static BitSet wild(Design sample, Features features, Job job) {
    Panel panel = sample.panel().orElseThrow();
    double[] residuals = new RobustLine(sample, features, job).residuals();
    double[] levels = new double[panel.count()];
    DoubleStream.Builder within = DoubleStream.builder();
    for (int at = 0; at < levels.length; at++) {
      double[] own = Arrays.copyOfRange(residuals, panel.from(at), panel.to(at));
      // Of two rows that disagree, the one nearer to the other subjects is believed.
      levels[at] =
          own.length == 2
              ? own[Math.abs(own[0]) < Math.abs(own[1]) ? 0 : 1]
              : Quantiles.median(own);
      for (int row = 0; own.length > 1 && row < own.length; row++) {
        within.add(own[row] - levels[at]);
      }
    }
    double rowReach = reach(within.build().filter(distance -> distance != 0).toArray());
    double subjectReach = Math.max(rowReach, reach(levels));
    boolean few =
        Arrays.stream(levels).filter(level -> Math.abs(level) > subjectReach).count() < GROUP;
    BitSet wild = new BitSet();
    for (int at = 0; at < levels.length; at++) {
      for (int row = panel.from(at); row < panel.to(at); row++) {
        wild.set(
            row,
            Math.abs(residuals[row] - levels[at]) > rowReach
                || (few && Math.abs(levels[at]) > subjectReach));
      }
    }
    return wild;
  }

  private static double reach(double[] distances) {
    double spread =
        distances.length == 0 ? 0 : Quantiles.at(Quantiles.distances(distances, 0), 0.85) / 1.44;
    return spread > 0 ? REACH * spread : Double.POSITIVE_INFINITY;
  }
}
