package org.concavefusion.core.paper;

import java.util.function.IntUnaryOperator;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.path.Coordinates;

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
      Coordinates coordinates, IntUnaryOperator groupOfRow, Lines lines, Lines centroids, Job job) {
    Design design = coordinates.design();
    int ownCount = design.encoding().ownCount();
    double squares = 0;
    double[] spreads = new double[lines.groups()];
    int[] sizes = new int[lines.groups()];
    double[][] moments = new double[ownCount][ownCount];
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
      for (int c = 1; c < ownCount; c++) {
        for (int d = 0; d < c; d++) {
          moments[c][d] += coordinates.own(c, row) * coordinates.own(d, row) / design.rows();
        }
      }
    }
    double[][] centres = new double[spreads.length][];
    for (int group = 0; group < spreads.length; group++) {
      spreads[group] /= sizes[group];
      centres[group] = coordinates.standardise(centroids.own()[group]);
    }
    return new Scatter(squares, index(spreads, centres, moments, job));
  }

  private static double index(double[] spreads, double[][] centres, double[][] moments, Job job) {
    if (spreads.length == 1) {
      return Double.NaN;
    }
    double sum = 0;
    for (int group = 0; group < spreads.length; group++) {
      job.checkCancelled();
      double worst = 0;
      for (int other = 0; other < spreads.length; other++) {
        double squared = squaredGap(centres[group], centres[other], moments);
        if (squared > 0) {
          worst = Math.max(worst, (spreads[group] + spreads[other]) / Math.sqrt(squared));
        }
      }
      sum += worst;
    }
    return sum / spreads.length;
  }

  /** Takes the standardised terms' mean products below the diagonal; on it they are one. */
  private static double squaredGap(double[] one, double[] other, double[][] moments) {
    double squared = 0;
    for (int c = 0; c < one.length; c++) {
      double gap = one[c] - other[c];
      squared += gap * gap;
      for (int d = 0; d < c; d++) {
        squared += 2 * moments[c][d] * gap * (one[d] - other[d]);
      }
    }
    return squared;
  }
}
