package org.concavefusion.core.search;

import java.util.Arrays;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.LeastSquares;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.mixture.Frame;

/** A one-group regression that wild values do not move, and the rows that are not plainly wild. */
final class Bulk {
  /** In spreads. Further out, a covariate could pull the line through its own row. */
  private static final double FAR_COVARIATE = 12;

  /** In spreads. A row further from the line is left out of the starts, unless it has company. */
  private static final double FAR_RESIDUAL = 5;

  /** Each round shrinks a wild value's pull by orders of magnitude. */
  private static final int ROUNDS = 40;

  private final double[] residuals;
  private final double spread;
  private final int[] rows;

  /** Takes the size from which distant rows that lie together could be a subgroup. */
  Bulk(Design sample, int company, Job job) {
    double[] weights = ordinaryCovariates(sample);
    double[] current = {};
    double unit = Double.POSITIVE_INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
      current = LeastSquares.fit(sample, row -> weights[row], job).residuals();
      double centre = Quantiles.median(current);
      for (int row = 0; row < current.length; row++) {
        current[row] -= centre;
      }
      double previous = unit;
      unit = spreadOf(current);
      if (unit == 0 || !reweigh(current, unit, weights) || (round > 1 && unit > 0.98 * previous)) {
        break;
      }
    }
    residuals = current;
    spread = unit;
    rows = near(company);
  }

  private static double[] ordinaryCovariates(Design sample) {
    double[] weights = new double[sample.rows()];
    Arrays.fill(weights, 1);
    for (int term = 0; term < sample.terms(); term++) {
      double[] values = sample.column(term);
      double median = Quantiles.median(values);
      double reach = FAR_COVARIATE * Frame.unit(values, median);
      for (int row = 0; row < values.length; row++) {
        weights[row] = Math.abs(values[row] - median) > reach ? 0 : weights[row];
      }
    }
    return weights;
  }

  private static double spreadOf(double[] residuals) {
    double[] distances = Quantiles.distances(residuals, 0);
    // Past a tenth of wild rows, or of a distant group, the 90% point is theirs; that does no harm.
    return Quantiles.at(distances, 0.9) / 1.645;
  }

  /** Gives rows within three spreads their full weight, and tells whether any weight changed. */
  private static boolean reweigh(double[] residuals, double unit, double[] weights) {
    boolean changed = false;
    for (int row = 0; row < weights.length; row++) {
      double excess = Math.max(1, Math.abs(residuals[row]) / (3 * unit));
      double weight = 1 / (excess * excess * excess * excess);
      changed |= Math.abs(weight - weights[row]) > 0.2 || weight < 0.01;
      weights[row] = weight;
    }
    return changed;
  }

  private int[] near(int company) {
    double[] sorted = Quantiles.sorted(residuals);
    int[] near = new int[residuals.length];
    int count = 0;
    for (int row = 0; row < residuals.length; row++) {
      double residual = residuals[row];
      if (Math.abs(residual) <= FAR_RESIDUAL * spread
          || Quantiles.below(sorted, residual + 3 * spread)
                  - Quantiles.below(sorted, residual - 3 * spread)
              >= company) {
        near[count++] = row;
      }
    }
    return Arrays.copyOf(near, count);
  }

  /** Every row's residual, with median 0. */
  double[] residuals() {
    return residuals;
  }

  /** The residuals' standard deviation, were they normal; 0 if nearly all rows lie on the line. */
  double spread() {
    return spread;
  }

  /** The rows that may shape the starts. */
  int[] rows() {
    return rows;
  }
}
