package org.concavefusion.core.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;

/**
 * Samples of rows that do not depend on the order of rows or columns, nor on any column's units.
 *
 * <p>Rows are ranked by their least-squares residual, which has those properties, and one is drawn
 * from each of equal stretches of the ranking. So a small, distant group gets its share of the
 * sample.
 */
public final class RowSample {
  /** Residuals this close, in standard deviations, are equal but for rounding. */
  private static final double TIE = 1e-9;

  private final Design design;
  private final double[] keys;
  private final Job job;

  private RowSample(Design design, Job job) {
    this.design = design;
    this.job = job;
    this.keys = keys(design, job);
  }

  /** Ranks the rows of a design, for several samples. */
  public static RowSample of(Design design, Job job) {
    return new RowSample(design, job);
  }

  /** A sample of the given size, or all rows, by rising least-squares residual. */
  public static int[] rows(Design design, int size, long seed, Job job) {
    return of(design, job).draw(size, seed);
  }

  /**
   * The standardised residual. Different rows can share one, above all in a balanced experiment, so
   * a small term that is symmetric in the columns parts them.
   */
  private static double[] keys(Design design, Job job) {
    double[] keys = LeastSquares.fit(design, job).residuals();
    double spread = Math.max(Vectors.deviation(keys), TIE * Vectors.deviation(design.response()));
    Vectors.standardise(keys, 0, 0, spread > 0 ? 1 / spread : 0, keys, keys.length);
    for (int term = design.known().length > 0 ? -2 : -1; term < design.terms(); term++) {
      job.checkCancelled();
      double[] values =
          term < -1 ? design.known() : term < 0 ? design.response() : design.column(term);
      double mean = Vectors.mean(values);
      double deviation = Vectors.deviation(values);
      double factor = deviation > 0 ? 1 / deviation : 0;
      double weight = term < 0 ? -term * Math.PI * 1e-6 : 1e-6;
      for (int row = 0; row < keys.length; row++) {
        double z = (values[row] - mean) * factor;
        keys[row] += weight * z * (1 + z / Math.E);
      }
    }
    return keys;
  }

  /** A sample of the given size, or all rows, by rising least-squares residual. */
  public int[] draw(int size, long seed) {
    return draw(keys, size, seed);
  }

  /**
   * A sample as {@link #draw}, followed by more rows where it holds fewer than {@code least} of a
   * rare category, whose effect could otherwise not be estimated.
   */
  public int[] drawCovering(int size, int least, long seed) {
    int[] sample =
        design.counted() ? drawCounted(Math.min(size, keys.length - 1), seed) : draw(size, seed);
    if (sample.length == keys.length) {
      return sample;
    }
    boolean[] taken = new boolean[keys.length];
    for (int row : sample) {
      taken[row] = true;
    }
    List<Integer> extra = new ArrayList<>();
    Design drawn = design.select(sample);
    for (int term = 0; term < design.terms(); term++) {
      double[] sorted = Quantiles.sorted(drawn.column(term));
      double usual = Quantiles.at(sorted, 0.5);
      int same = Quantiles.below(sorted, Math.nextUp(usual)) - Quantiles.below(sorted, usual);
      if (sorted.length - same < least) {
        for (int row : unusual(design.column(term), usual, least, seed)) {
          if (!taken[row]) {
            taken[row] = true;
            extra.add(row);
          }
        }
      }
    }
    extra.sort(Comparator.comparingDouble(row -> keys[row]));
    int[] rows = Arrays.copyOf(sample, sample.length + extra.size());
    for (int i = 0; i < extra.size(); i++) {
      rows[sample.length + i] = extra.get(i);
    }
    return rows;
  }

  /** The sample that the rows would give, were each repeated by its frequency. */
  private int[] drawCounted(int size, long seed) {
    int[] order = draw(keys.length, seed);
    int[] sample = new int[size];
    UniformRandomProvider random = new SplitMix64(seed);
    double passed = design.weight(order[0]);
    for (int at = 0, rank = 0; at < size; at++) {
      double place = (at + random.nextDouble()) * design.worth() / size;
      while (passed <= place && rank < order.length - 1) {
        passed += design.weight(order[++rank]);
      }
      sample[at] = order[rank];
    }
    return sample;
  }

  private int[] unusual(double[] values, double usual, int size, long seed) {
    int[] rows = IntStream.range(0, values.length).filter(row -> values[row] != usual).toArray();
    int[] drawn = draw(Arrays.stream(rows).mapToDouble(row -> keys[row]).toArray(), size, seed);
    return Arrays.stream(drawn).map(index -> rows[index]).toArray();
  }

  private int[] draw(double[] values, int size, long seed) {
    int count = Math.min(size, values.length);
    int[] ranks = new int[count];
    UniformRandomProvider random = new SplitMix64(seed);
    for (int i = 0; i < count; i++) {
      int from = (int) ((long) i * values.length / count);
      int to = (int) ((i + 1L) * values.length / count);
      ranks[i] = from + random.nextInt(to - from);
    }
    return Ranks.select(values, ranks, job);
  }
}
