package org.concavefusion.core.admm;

import java.util.Arrays;

/**
 * The regression as the solver sees it. A unit is a row, or a bin of rows that share their
 * coefficients; with unit weights the binned solver is the exact one. The arrays are never written.
 *
 * @param weights the rows in each unit
 * @param response each unit's mean response
 * @param own by term and unit, the terms whose coefficients are fused: the paper's z
 * @param basis by direction and unit, the mean of an orthonormal basis U of the common terms
 * @param basisResponse {@code U'y}, over all rows
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; the loops need bare arrays.
public record Units(
    double[] weights, double[] response, double[][] own, double[][] basis, double[] basisResponse) {

  /** Units that each estimate their intercept, without common terms. */
  public static Units of(double[] weights, double[] estimates) {
    double[] ones = new double[weights.length];
    Arrays.fill(ones, 1);
    return new Units(weights, estimates, new double[][] {ones}, new double[0][], new double[0]);
  }

  /** The number of units. */
  public int size() {
    return weights.length;
  }

  /** The number of rows behind them. */
  public double rows() {
    double rows = 0;
    for (double weight : weights) {
      rows += weight;
    }
    return rows;
  }
}
