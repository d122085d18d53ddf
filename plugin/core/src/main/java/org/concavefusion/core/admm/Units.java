package org.concavefusion.core.admm;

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
