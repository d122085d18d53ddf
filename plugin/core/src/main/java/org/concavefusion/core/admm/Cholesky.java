package org.concavefusion.core.admm;

/**
 * The factor L of a symmetric matrix {@code LL'} that may be singular, which EJML's Cholesky
 * refuses. A direction that the earlier ones explain is dropped, and gets zero in every solution.
 */
public final class Cholesky {
  /** A pivot below this share of its diagonal is rounding error. */
  private static final double NEGLIGIBLE = 1e-11;

  private final double[][] lower;

  private Cholesky(double[][] lower) {
    this.lower = lower;
  }

  /** Factors a matrix, whose lower triangle it reads and overwrites. */
  public static Cholesky of(double[][] matrix) {
    return of(matrix, 0);
  }

  /** The same, also dropping pivots up to {@code floor}: for a matrix made by subtraction. */
  public static Cholesky of(double[][] matrix, double floor) {
    for (int i = 0; i < matrix.length; i++) {
      double[] row = matrix[i];
      for (int j = 0; j <= i; j++) {
        double rest = row[j];
        for (int k = 0; k < j; k++) {
          rest -= row[k] * matrix[j][k];
        }
        if (j < i) {
          row[j] = matrix[j][j] == 0 ? 0 : rest / matrix[j][j];
        } else {
          row[i] = rest > Math.max(floor, NEGLIGIBLE * row[i]) ? Math.sqrt(rest) : 0;
        }
      }
    }
    return new Cholesky(matrix);
  }

  /** The number of directions kept. */
  public int rank() {
    int rank = 0;
    for (int i = 0; i < lower.length; i++) {
      rank += dropped(i) ? 0 : 1;
    }
    return rank;
  }

  /** Whether a direction was dropped. */
  public boolean dropped(int index) {
    return lower[index][index] == 0;
  }

  /** Overwrites a vector v with {@code inverse(L) v}, and returns it. */
  public double[] forward(double[] vector) {
    for (int i = 0; i < lower.length; i++) {
      double[] row = lower[i];
      double rest = vector[i];
      for (int k = 0; k < i; k++) {
        rest -= row[k] * vector[k];
      }
      vector[i] = row[i] == 0 ? 0 : rest / row[i];
    }
    return vector;
  }

  /** Overwrites a vector v with {@code inverse(L') v}, and returns it. */
  public double[] backward(double[] vector) {
    for (int i = lower.length - 1; i >= 0; i--) {
      double[] row = lower[i];
      double value = row[i] == 0 ? 0 : vector[i] / row[i];
      vector[i] = value;
      for (int k = 0; k < i; k++) {
        vector[k] -= row[k] * value;
      }
    }
    return vector;
  }

  /** Overwrites a right-hand side with a solution, and returns it. */
  public double[] solve(double[] vector) {
    return backward(forward(vector));
  }
}
