package org.concavefusion.core.linear;

import java.util.Arrays;
import org.concavefusion.core.job.Job;

/**
 * Finds the entries of given ranks without sorting everything. Commons Numbers selects values but
 * not their places, and finding those again takes nearly three times as long on a million rows.
 */
final class Ranks {
  private final double[] values;
  private final int[] order;
  private final int[] ranks;
  private final Job job;

  private Ranks(double[] values, int[] ranks, Job job) {
    this.values = values.clone();
    this.order = new int[values.length];
    Arrays.setAll(order, index -> index);
    this.ranks = ranks;
    this.job = job;
  }

  /** The index of the entry at each of the rising ranks. */
  static int[] select(double[] values, int[] ranks, Job job) {
    Ranks selection = new Ranks(values, ranks, job);
    selection.settle(0, values.length, 0, ranks.length);
    int[] indices = new int[ranks.length];
    Arrays.setAll(indices, i -> selection.order[ranks[i]]);
    return indices;
  }

  /** Quickselect for many ranks at once: only stretches that hold a wanted rank are partitioned. */
  private void settle(int start, int end, int firstRank, int endRank) {
    int from = start;
    int first = firstRank;
    while (first < endRank && end - from > 1) {
      if (end - from > 100_000) {
        job.checkCancelled();
      }
      // A scrambled position, so that no ordering of the table makes this quadratic.
      long scrambled = (from * 0x9E3779B97F4A7C15L + end * 0xC2B2AE3D27D4EB4FL) >>> 33;
      double pivot = values[from + (int) (scrambled % (end - from))];
      int less = partition(from, end, pivot);
      int settled = less > from ? less : partition(from, end, Math.nextUp(pivot));
      int split = first;
      while (split < endRank && ranks[split] < settled) {
        split++;
      }
      if (less > from) {
        settle(from, less, first, split);
      } else if (settled == from) {
        return; // The pivot is not a finite number, and has no rank.
      }
      from = settled;
      first = split;
    }
  }

  /** Moves the entries below the bound to the front, without a branch, and returns their end. */
  private int partition(int from, int to, double bound) {
    int less = from;
    for (int i = from; i < to; i++) {
      double value = values[i];
      int index = order[i];
      values[i] = values[less];
      order[i] = order[less];
      values[less] = value;
      order[less] = index;
      less += value < bound ? 1 : 0;
    }
    return less;
  }
}
