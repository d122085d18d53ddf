package org.concavefusion.core.paper;

import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Encoding;

/**
 * Every group's regression line, in the table's units.
 *
 * @param own by group, its own coefficients
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; the loops need bare arrays.
record Lines(double[][] own, double[] common) {
  int groups() {
    return own.length;
  }

  /** The same lines with each group moved to the given place. */
  Lines moved(int[] places) {
    double[][] moved = new double[own.length][];
    for (int group = 0; group < own.length; group++) {
      moved[places[group]] = own[group];
    }
    return new Lines(moved, common);
  }

  /** A row's response less the common terms' part. */
  double adjusted(Design design, int row) {
    Encoding encoding = design.encoding();
    double adjusted = design.response()[row];
    for (int j = 0; j < common.length; j++) {
      adjusted -= common[j] * value(design, encoding.commonTerm(j), row);
    }
    return adjusted;
  }

  /** The own terms' part of a row's response, were it in the given group. */
  double ownPart(Design design, int row, int group) {
    Encoding encoding = design.encoding();
    double part = 0;
    for (int c = 0; c < own[group].length; c++) {
      part += own[group][c] * value(design, encoding.ownTerm(c), row);
    }
    return part;
  }

  double residual(Design design, int row, int group) {
    return adjusted(design, row) - ownPart(design, row, group);
  }

  /** The group whose line is nearest to a row's response. */
  int nearest(Design design, int row) {
    double adjusted = adjusted(design, row);
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int group = 0; group < own.length; group++) {
      double distance = Math.abs(adjusted - ownPart(design, row, group));
      if (distance < least) {
        least = distance;
        nearest = group;
      }
    }
    return nearest;
  }

  private static double value(Design design, int term, int row) {
    return term < 0 ? 1 : design.column(term)[row];
  }
}
