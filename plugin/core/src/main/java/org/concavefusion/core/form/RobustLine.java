package org.concavefusion.core.form;

import java.util.Arrays;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.engine.Feature;
import org.concavefusion.core.engine.Labels;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.LeastSquares;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.linear.Vectors;

/** A one-group regression that wild values do not move. It starts a search, and sets its unit. */
final class RobustLine {
  /** In spreads. Further out, a covariate could pull the line through its own row. */
  private static final double FAR_COVARIATE = 12;

  /** Each round shrinks a wild value's pull by orders of magnitude. */
  private static final int ROUNDS = 40;

  private final double[] weights;
  private double[] residuals = {};
  private double spread = Double.POSITIVE_INFINITY;

  RobustLine(Design sample, Features features, Job job) {
    this(sample, features, 0, job);
  }

  /** Takes a spread that the rows have at least, however many lie on the line. */
  RobustLine(Design sample, Features features, double least, Job job) {
    weights = new double[sample.rows()];
    Arrays.fill(weights, 1);
    for (int term = 0; term < sample.terms(); term++) {
      Feature feature = features.centred(term);
      double[] values = sample.column(term);
      for (int row = 0; row < values.length; row++) {
        weights[row] *=
            Math.abs(values[row] - feature.centre()) > FAR_COVARIATE * feature.unit() ? 0 : 1;
      }
    }
    for (int round = 0; round < ROUNDS; round++) {
      residuals = LeastSquares.fit(sample, row -> weights[row], job).residuals();
      Vectors.standardise(
          residuals, 0, Quantiles.median(residuals), 1, residuals, residuals.length);
      double previous = spread;
      // Past a tenth of wild rows, or of a distant group, the 90% point is theirs; that does no
      // harm.
      spread = Math.max(least, Quantiles.at(Quantiles.distances(residuals, 0), 0.9) / 1.645);
      if (spread == 0 || !reweigh() || (round > 1 && spread > 0.98 * previous)) {
        break;
      }
    }
  }

  /** Gives rows within three spreads their full weight, and tells whether any weight changed. */
  private boolean reweigh() {
    boolean changed = false;
    for (int row = 0; row < weights.length; row++) {
      double excess = Math.max(1, Math.abs(residuals[row]) / (3 * spread));
      double weight = 1 / (excess * excess * excess * excess);
      changed |= Math.abs(weight - weights[row]) > 0.2 || weight < 0.01;
      weights[row] = weight;
    }
    return changed;
  }

  /** The rows that shaped the line, as one group. */
  Labels labels() {
    return (group, row) -> weights[row] > 0.1 ? 1 : 0;
  }

  /** The residuals' standard deviation, were they normal; 0 if nearly all rows lie on the line. */
  double spread() {
    return spread;
  }

  /** Their root mean square, wild rows included. */
  double deviation() {
    return Vectors.deviation(residuals);
  }

  /** Each row's residual, around their median. */
  double[] residuals() {
    return residuals;
  }
}
