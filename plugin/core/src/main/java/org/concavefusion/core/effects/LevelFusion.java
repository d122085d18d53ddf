package org.concavefusion.core.effects;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.concavefusion.core.admm.Admm;
import org.concavefusion.core.admm.Units;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.penalty.Penalty;
import org.concavefusion.core.settings.PenaltyKind;

/**
 * Merges effects that are alike, of categories or of the leaves of a tree. The concave fusion
 * proposes the groups, with each effect as a unit that weighs as much as it is precise.
 */
final class LevelFusion {
  private static final int STEPS = 24;
  private static final double SHRINKING = 0.8;
  private static final double CONCAVITY = 3;

  /** What a further group must gain in chi-square, besides the cost of naming its members. */
  private static final double GROUP = 6;

  private final double[] effects;
  private final double[] precisions;

  /** Takes effects that rise. */
  private LevelFusion(double[] effects, double[] precisions) {
    this.effects = effects;
    this.precisions = precisions;
  }

  /**
   * The group of each effect, counted by rising effect. They are known not to be all alike, so
   * there are at least two groups if two effects differ. One without precision joins the largest.
   */
  static int[] merge(double[] effects, double[] precisions) {
    double most = Arrays.stream(precisions).max().orElse(0);
    int[] order =
        IntStream.range(0, effects.length)
            .filter(at -> precisions[at] > 1e-6 * most)
            .boxed()
            .sorted(Comparator.comparingDouble(at -> effects[at]))
            .mapToInt(Integer::intValue)
            .toArray();
    int[] labels = new int[effects.length];
    if (order.length < 2 || effects[order[0]] == effects[order[order.length - 1]]) {
      return labels;
    }
    int[] merged =
        new LevelFusion(
                Arrays.stream(order).mapToDouble(at -> effects[at]).toArray(),
                Arrays.stream(order).mapToDouble(at -> precisions[at]).toArray())
            .best();
    double[] sizes = new double[merged.length];
    int largest = 0;
    for (int at = 0; at < merged.length; at++) {
      sizes[merged[at]] += precisions[order[at]];
      largest = sizes[merged[at]] > sizes[largest] ? merged[at] : largest;
    }
    Arrays.fill(labels, largest);
    for (int at = 0; at < merged.length; at++) {
      labels[order[at]] = merged[at];
    }
    return labels;
  }

  private int[] best() {
    int count = effects.length;
    double range = effects[count - 1] - effects[0];
    double mean = Arrays.stream(precisions).average().orElseThrow();
    double[] scaled = Arrays.stream(effects).map(one -> (one - effects[0]) / range).toArray();
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    double[] weights = Arrays.stream(precisions).map(one -> one / mean).toArray();
    Units units = new Units(weights, scaled, new double[][] {ones}, new double[0][], new double[0]);
    Admm admm = new Admm(units, new double[][] {scaled}, Admm.UNWEIGHTED, 1);
    boolean[] best = new boolean[count];
    Arrays.fill(best, 1, count, true);
    best = coarsened(best);
    for (int step = 0; step < STEPS && count > 2; step++) {
      double lambda = Math.pow(SHRINKING, step) / CONCAVITY;
      Penalty penalty = Penalty.of(PenaltyKind.MCP, lambda, CONCAVITY, 1, 0);
      int[] fused = admm.solve(penalty, 1e-4, 300, Job.silent()).labels();
      boolean[] starts = new boolean[count];
      for (int at = 1; at < count; at++) {
        starts[at] = fused[at] != fused[at - 1];
      }
      starts = coarsened(starts);
      best = criterion(starts) < criterion(best) ? starts : best;
    }
    int[] labels = new int[count];
    for (int at = 1; at < count; at++) {
      labels[at] = labels[at - 1] + (best[at] ? 1 : 0);
    }
    return labels;
  }

  /** The best on the way down to two groups, merging neighbours: a path can leap over it. */
  private boolean[] coarsened(boolean[] starts) {
    boolean[] best = starts.clone();
    while (true) {
      int cheapest = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int at = 1; at < starts.length; at++) {
        if (starts[at]) {
          starts[at] = false;
          double value = criterion(starts);
          starts[at] = true;
          cheapest = value < least ? at : cheapest;
          least = Math.min(least, value);
        }
      }
      if (cheapest < 0) {
        return best;
      }
      starts[cheapest] = false;
      best = least < criterion(best) ? starts.clone() : best;
    }
  }

  /** Infinite for one group. */
  private double criterion(boolean[] starts) {
    double sum = 0;
    double total = 0;
    double mean = 0;
    for (int at = 0, size = 0; at < starts.length; at++) {
      double gap = effects[at] - mean;
      total += precisions[at];
      mean += gap * precisions[at] / total;
      sum += precisions[at] * gap * (effects[at] - mean);
      size++;
      if (size == starts.length) {
        return Double.POSITIVE_INFINITY;
      }
      if (at + 1 == starts.length || starts[at + 1]) {
        sum += GROUP - 2.0 * size * Math.log((double) size / starts.length);
        total = 0;
        size = 0;
      }
    }
    return sum;
  }
}
