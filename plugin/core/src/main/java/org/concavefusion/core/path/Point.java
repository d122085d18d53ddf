package org.concavefusion.core.path;

import org.concavefusion.core.admm.Admm;
import org.concavefusion.core.linear.Vectors;

/**
 * The fusion at one lambda, in the table's units, with the groups by rising first coefficient.
 *
 * @param coefficients by group, the mean of its rows' own coefficients
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; the loops need bare arrays.
record Point(
    double lambda,
    int[] groupOfUnit,
    int[] sizes,
    double[][] coefficients,
    double[] common,
    int iterations,
    boolean converged) {

  static Point of(double lambda, Admm.Result result, Layout layout) {
    int[] labels = result.labels();
    int groups = 0;
    for (int label : labels) {
      groups = Math.max(groups, label + 1);
    }
    double[] weights = layout.units().weights();
    int[] sizes = new int[groups];
    double[] totals = new double[groups];
    for (int unit = 0; unit < labels.length; unit++) {
      sizes[labels[unit]] += layout.rowsOfUnit()[unit];
      totals[labels[unit]] += weights[unit];
    }
    double[][] means = new double[groups][result.coefficients().length];
    for (int unit = 0; unit < labels.length; unit++) {
      double[] mean = means[labels[unit]];
      for (int c = 0; c < mean.length; c++) {
        mean[c] += result.coefficients()[c][unit] * weights[unit] / totals[labels[unit]];
      }
    }
    Coordinates coordinates = layout.coordinates();
    boolean ownIntercept = coordinates.design().encoding().interceptDiffers();
    double[] common = coordinates.commonInTable(result.common());
    for (int group = 0; group < groups; group++) {
      means[group] = coordinates.ownInTable(means[group], common);
      means[group][0] += ownIntercept ? layout.offset() : 0;
    }
    Vectors.addScaled(1, layout.slopes(), common, common.length);
    if (!ownIntercept) {
      common[0] += layout.offset();
    }
    int[] places = Order.byFirst(means);
    int[] sortedSizes = new int[groups];
    double[][] sortedMeans = new double[groups][];
    for (int group = 0; group < groups; group++) {
      sortedSizes[places[group]] = sizes[group];
      sortedMeans[places[group]] = means[group];
    }
    int[] groupOfUnit = new int[labels.length];
    for (int unit = 0; unit < labels.length; unit++) {
      groupOfUnit[unit] = places[labels[unit]];
    }
    return new Point(
        lambda,
        groupOfUnit,
        sortedSizes,
        sortedMeans,
        common,
        result.iterations(),
        result.converged());
  }
}
