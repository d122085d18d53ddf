package org.concavefusion.core.inference;

import java.util.Arrays;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.LeastSquares;
import org.concavefusion.core.linear.Quantiles;

/** Sets aside rows that lie far out and alone, which would blind a search with normal errors. */
final class WildRows {
  /** In robust standard deviations: how far out a wild row lies, and how near company must be. */
  private static final double FAR = 4;

  private static final double NEAR = 2;

  /** So many rows together, however far out, may be a subgroup. */
  private static final int COMPANY = 5;

  /** Each round uncovers the rows that wilder ones had masked. */
  private static final int ROUNDS = 10;

  private WildRows() {}

  /** The rows that remain, in their order, with their least-squares residuals. */
  static final class Tamed {
    private final Design design;
    private final double[] residuals;

    private Tamed(Design design, double[] residuals) {
      this.design = design;
      this.residuals = residuals;
    }

    Design design() {
      return design;
    }

    /** The array is shared: never write to it. */
    double[] residuals() {
      return residuals;
    }
  }

  static Tamed keepAll(Design design, Job job) {
    return new Tamed(design, LeastSquares.fit(design, job.quiet()).residuals());
  }

  static Tamed setAside(Design design, Job job) {
    Tamed kept = keepAll(design, job);
    for (int round = 0; round < ROUNDS; round++) {
      int[] tame = tame(kept.residuals());
      if (tame.length == kept.design().rows()) {
        break;
      }
      kept = keepAll(kept.design().select(tame), job);
    }
    return kept;
  }

  private static int[] tame(double[] residuals) {
    int rows = residuals.length;
    double[] sorted = Quantiles.sorted(residuals);
    double median = (sorted[rows / 2] + sorted[(rows - 1) / 2]) / 2;
    // The central 80% of a normal distribution span 2.563 standard deviations.
    double scale = (sorted[rows - 1 - rows / 10] - sorted[rows / 10]) / 2.563;
    int[] tame = new int[rows];
    int count = 0;
    for (int row = 0; row < rows; row++) {
      double value = residuals[row];
      if (scale == 0
          || Math.abs(value - median) <= FAR * scale
          || Quantiles.below(sorted, value + NEAR * scale)
                  - Quantiles.below(sorted, value - NEAR * scale)
              >= COMPANY) {
        tame[count++] = row;
      }
    }
    return Arrays.copyOf(tame, count);
  }
}
