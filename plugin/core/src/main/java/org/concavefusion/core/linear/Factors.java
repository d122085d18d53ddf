package org.concavefusion.core.linear;

/**
 * Errors that rows share. Their covariance is {@code V = spread² I + sum of g g'}, where each
 * factor g is a combination of a few columns. All that is needed of it follows from the columns'
 * products, however many rows there are.
 */
public final class Factors {
  private Factors() {}

  /**
   * Overwrites the products {@code X'X} with {@code X' V⁻¹ X}, one factor at a time by Sherman and
   * Morrison's formula, and returns the log determinant of V.
   *
   * @param loadings by factor and column
   * @param scratch as long as a row of the products
   */
  public static double absorb(
      double[][] products, double[][] loadings, double logSpread, int rows, double[] scratch) {
    int size = products.length;
    double precision = Math.exp(-2 * logSpread);
    for (double[] row : products) {
      for (int at = 0; at < size; at++) {
        row[at] *= precision;
      }
    }
    double determinant = 1;
    for (double[] loading : loadings) {
      times(products, loading, scratch);
      double pivot = 1 + Math.max(0, dot(loading, scratch));
      determinant *= pivot;
      for (int a = 0; a < size; a++) {
        double share = scratch[a] / pivot;
        for (int b = 0; b < size; b++) {
          products[a][b] -= share * scratch[b];
        }
      }
    }
    return Math.log(determinant) + 2 * rows * logSpread;
  }

  /** Overwrites {@code product} with a matrix times a vector. */
  public static void times(double[][] matrix, double[] vector, double[] product) {
    for (int at = 0; at < matrix.length; at++) {
      product[at] = dot(matrix[at], vector);
    }
  }

  /** The product of two short vectors, as far as the first goes. */
  public static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int at = 0; at < one.length; at++) {
      sum += one[at] * other[at];
    }
    return sum;
  }
}
