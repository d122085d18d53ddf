package org.concavefusion.core.paper;

import java.util.function.IntUnaryOperator;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.job.Job;

/**
 * How the rows lie around their groups' lines.
 *
 * @param squares the residual sum of squares
 * @param daviesBouldin the paper's index on the adjusted responses. Where effects differ, the
 *     distance between two groups is the root mean square gap between their lines.
 */
record Scatter(double squares, double daviesBouldin) {
  /** Takes the lines, and the centroids under the same common coefficients. */
  static Scatter of(
      Design design, IntUnaryOperator groupOfRow, Lines lines, Lines centroids, Job job) {
    double squares = 0;
    double[] spreads = new double[lines.groups()];
    int[] sizes = new int[lines.groups()];
    for (int row = 0; row < design.rows(); row++) {
      if ((row & 0xFFF) == 0) {
        job.checkCancelled();
      }
      int group = groupOfRow.applyAsInt(row);
      double adjusted = lines.adjusted(design, row);
      double residual = adjusted - lines.ownPart(design, row, group);
      squares += residual * residual;
      spreads[group] += Math.abs(adjusted - centroids.ownPart(design, row, group));
      sizes[group]++;
    }
    for (int group = 0; group < spreads.length; group++) {
      spreads[group] /= sizes[group];
    }
    return new Scatter(squares, index(design.encoding(), spreads, centroids.own(), job));
  }

  private static double index(Encoding encoding, double[] spreads, double[][] centroids, Job job) {
    if (spreads.length == 1) {
      return Double.NaN;
    }
    double sum = 0;
    for (int group = 0; group < spreads.length; group++) {
      job.checkCancelled();
      double worst = 0;
      for (int other = 0; other < spreads.length; other++) {
        double gap = encoding.distance(centroids[group], centroids[other]);
        if (gap > 0) {
          worst = Math.max(worst, (spreads[group] + spreads[other]) / gap);
        }
      }
      sum += worst;
    }
    return sum / spreads.length;
  }
}
