package org.concavefusion.core.linear;

import java.util.Arrays;
import org.concavefusion.core.design.Extent;
import org.concavefusion.core.job.Job;

/**
 * Finds the entries of given ranks without sorting everything. Commons Numbers selects values but
 * not their places, and finding those again takes nearly three times as long on a million rows.
 */
final class Ranks {
  /** Fewer would leave the counts no room in a core's cache. */
  private static final int PER_BIN = 4;

  private final double[] values;
  private final int[] order;
  private final int[] ranks;
  private final Job job;

  private Ranks(double[] values, int[] order, int[] ranks, Job job) {
    this.values = values;
    this.order = order;
    this.ranks = ranks;
    this.job = job;
  }

  /**
   * The index of the entry at each of the rising ranks. The entries are first counted into even
   * bins, and only those in a bin with a wanted rank are looked at again.
   */
  static int[] select(double[] values, int[] ranks, Job job) {
    int[] bins = bins(values);
    int[] places = new int[values.length / PER_BIN + 1];
    for (int bin : bins) {
      places[bin]++;
    }
    job.checkCancelled();
    int[] among = new int[ranks.length];
    int kept = 0;
    for (int bin = 0, below = 0, next = 0; bin < places.length; bin++) {
      int count = places[bin];
      int first = next;
      for (; next < ranks.length && ranks[next] < below + count; next++) {
        among[next] = kept + ranks[next] - below;
      }
      places[bin] = next > first ? kept : -1;
      kept += next > first ? count : 0;
      below += count;
    }
    Ranks selection = new Ranks(new double[kept], new int[kept], among, job);
    for (int index = 0; index < bins.length; index++) {
      if (places[bins[index]] >= 0) {
        int place = places[bins[index]]++;
        selection.values[place] = values[index];
        selection.order[place] = index;
      }
    }
    selection.settle(0, kept, 0, among.length);
    int[] indices = new int[among.length];
    Arrays.setAll(indices, i -> selection.order[among[i]]);
    return indices;
  }

  /** Each entry's bin, which never falls as the entry rises. */
  private static int[] bins(double[] values) {
    Extent extent = Extent.of(values);
    double low = extent.low();
    int last = values.length / PER_BIN;
    double factor = last / (extent.high() - low);
    int[] bins = new int[values.length];
    for (int index = 0; index < bins.length; index++) {
      bins[index] = Math.min(last, (int) ((values[index] - low) * factor));
    }
    return bins;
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
