package org.concavefusion.core.search;

import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.LeastSquares;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.mixture.Frame;

/** One group with errors of a given shape, fitted by reweighted least squares. */
final class ShapeFit {
  private static final int ITERATIONS = 25;
  private static final double SETTLED = 0.05;

  /** A half with a scale near zero would pass exactly through a few rows. */
  private static final double MOST_SKEW = 8;

  private final Shape shape;
  private final double wildDensity;
  private final double leastScale;
  private final double[] residuals;
  private final double[] weights;
  private double left;
  private double right;
  private double tameRows;
  private double logLikelihood = Double.NEGATIVE_INFINITY;

  /** Fits the rows, starting from some fit's residuals in the response's units. */
  ShapeFit(Shape shape, Design sample, double[] start, Frame frame, Job job) {
    this.shape = shape;
    wildDensity = frame.wildDensity() / frame.responseUnit();
    leastScale = frame.leastScale() * frame.responseUnit();
    residuals = start.clone();
    weights = new double[residuals.length];
    begin();
    double level = weigh();
    for (int iteration = 0; iteration < ITERATIONS && tameRows >= 1; iteration++) {
      double[] target =
          LeastSquares.fit(sample.withResponse(residuals), row -> weights[row], job).residuals();
      for (int row = 0; row < residuals.length; row++) {
        residuals[row] += (target[row] - residuals[row]) / (shape.power() - 1);
      }
      rescale();
      double previous = level;
      level = weigh();
      logLikelihood =
          Math.max(logLikelihood, level + residuals.length * Math.log(frame.responseUnit()));
      if (Math.abs(level - previous) < SETTLED) {
        break;
      }
    }
  }

  /** A skewed shape starts with its peak on the short side of the median. */
  private void begin() {
    double[] sorted = Quantiles.sorted(residuals);
    double low = Quantiles.at(sorted, 0.05);
    double high = Quantiles.at(sorted, 0.95);
    double median = Quantiles.at(sorted, 0.5);
    double lean = high > low ? (high + low - 2 * median) / (high - low) : 0;
    double peak =
        shape.skewed() ? Quantiles.at(sorted, Math.max(0.12, Math.min(0.88, 0.5 - lean))) : median;
    for (int row = 0; row < residuals.length; row++) {
      residuals[row] -= peak;
    }
    double reach = shape == Shape.FLAT ? 0.8 : 1.645;
    left = Math.max(leastScale, (shape.skewed() ? peak - low : (high - low) / 2) / reach);
    right = Math.max(leastScale, (shape.skewed() ? high - peak : (high - low) / 2) / reach);
  }

  /** Sets each row's weight, and returns the log likelihood. */
  private double weigh() {
    double level = 0;
    double height = 2 / (left + right);
    tameRows = 0;
    for (int row = 0; row < residuals.length; row++) {
      double scale = residuals[row] < 0 ? left : right;
      double z = residuals[row] / scale;
      double density = height * shape.density(z);
      double tame = density / (density + wildDensity);
      level += Math.log(density + wildDensity);
      tameRows += tame;
      weights[row] = tame > 0 ? tame * shape.weight(z) * (left * right) / (scale * scale) : 0;
    }
    return level;
  }

  private void rescale() {
    double below = 0;
    double above = 0;
    for (int row = 0; row < residuals.length; row++) {
      double square = weights[row] * residuals[row] * residuals[row];
      if (residuals[row] < 0) {
        below += square * left / right;
      } else {
        above += square * right / left;
      }
    }
    if (shape.skewed()) {
      double lower = Math.cbrt(below);
      double upper = Math.cbrt(above);
      double factor = Math.sqrt((lower + upper) / tameRows);
      left = Math.max(leastScale, Math.max(lower, upper / MOST_SKEW) * factor);
      right = Math.max(leastScale, Math.max(upper, lower / MOST_SKEW) * factor);
    } else {
      double ratio = (below + above) / (tameRows * left * left);
      left = Math.max(leastScale, left * Math.pow(ratio, 1.0 / shape.power()));
      right = left;
    }
  }

  Shape shape() {
    return shape;
  }

  /** In the frame's units. */
  double logLikelihood() {
    return Double.isNaN(logLikelihood) ? Double.NEGATIVE_INFINITY : logLikelihood;
  }

  double[] residuals() {
    return residuals;
  }

  /** The larger of the two sides' scales. */
  double scale() {
    return Math.max(left, right);
  }
}
