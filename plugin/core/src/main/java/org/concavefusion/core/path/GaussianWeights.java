package org.concavefusion.core.path;

import org.concavefusion.core.job.Job;

/** The paper's L1 weights, {@code exp(-phi (y_i - y_j)^2)}. */
final class GaussianWeights {
  private GaussianWeights() {}

  /**
   * The weight of each unit's pairs with the units below it. For two bins it is the mean weight of
   * their pairs of rows, taking each bin's responses as normal.
   */
  static double[][] of(Layout layout, double decay, Job job) {
    double[] response = layout.coordinates().design().response();
    double[] rows = layout.units().weights();
    int[] unitOfRow = layout.unitOfRow();
    double[] means = new double[rows.length];
    double[] variances = new double[rows.length];
    for (int row = 0; row < response.length; row++) {
      means[unitOfRow[row]] += response[row] / rows[unitOfRow[row]];
    }
    for (int row = 0; row < response.length; row++) {
      double deviation = response[row] - means[unitOfRow[row]];
      variances[unitOfRow[row]] += deviation * deviation / rows[unitOfRow[row]];
    }
    double[][] weights = new double[rows.length][];
    for (int a = 0; a < rows.length; a++) {
      job.checkCancelled();
      weights[a] = new double[a];
      for (int b = 0; b < a; b++) {
        double gap = means[a] - means[b];
        double blur = 1 + 2 * decay * (variances[a] + variances[b]);
        weights[a][b] = StrictMath.exp(-decay * gap * gap / blur) / Math.sqrt(blur);
      }
    }
    return weights;
  }
}
