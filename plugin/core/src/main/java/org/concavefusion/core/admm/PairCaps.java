package org.concavefusion.core.admm;

import java.util.Arrays;
import org.concavefusion.core.penalty.Penalty;
import org.concavefusion.core.settings.PenaltyKind;

/** The longest dual of each pair: the penalty's cap, times the pair's weight, unless truncated. */
final class PairCaps {
  private final Penalty penalty;
  private final double[][] pairWeights;

  /** For truncated L1, a bit for each pair whose last eta reached tau, which frees it. */
  private final long[][] free;

  /** Takes a weight for each unit's pairs with the units below it, or no rows for no weights. */
  PairCaps(Penalty penalty, double[][] pairWeights, double[][] start) {
    this.penalty = penalty;
    this.pairWeights = pairWeights;
    free = new long[penalty.kind() == PenaltyKind.TRUNCATED_L1 ? start[0].length : 0][];
    double[] lengths = new double[free.length];
    double[] nothingCut = new double[free.length];
    for (int a = 0; a < free.length; a++) {
      for (int b = 0; b < a; b++) {
        double sum = 0;
        for (double[] values : start) {
          sum += (values[b] - values[a]) * (values[b] - values[a]);
        }
        lengths[b] = Math.sqrt(sum);
      }
      free[a] = new long[(a + 63) / 64];
      remember(lengths, nothingCut, 0, a);
    }
  }

  /** Writes the caps of unit a's pairs with the units from {@code from} up to a. */
  void fill(double[] caps, int from, int a) {
    double cap = penalty.cap();
    if (free.length > 0) {
      long[] bits = free[a];
      for (int b = from; b < a; b++) {
        caps[b] = cap * (int) (~bits[b >> 6] >>> b & 1);
      }
    } else if (pairWeights.length > 0) {
      double[] row = pairWeights[a];
      for (int b = from; b < a; b++) {
        caps[b] = cap * row[b];
      }
    } else {
      Arrays.fill(caps, from, a, cap);
    }
  }

  /** Notes which of unit a's pairs are free next time, from their deltas' lengths and caps. */
  void remember(double[] lengths, double[] caps, int from, int a) {
    if (free.length > 0) {
      long[] bits = free[a];
      Arrays.fill(bits, 0);
      for (int b = from; b < a; b++) {
        bits[b >> 6] |= (lengths[b] - caps[b] >= penalty.reach() ? 1L : 0L) << b;
      }
    }
  }
}
