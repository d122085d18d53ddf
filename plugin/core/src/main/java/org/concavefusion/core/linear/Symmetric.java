package org.concavefusion.core.linear;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/**
 * A factored symmetric matrix with no negative eigenvalue. It is scaled to a unit diagonal and
 * given a tiny ridge, so units do not matter and an unknown that the data leave open comes out near
 * zero.
 */
public final class Symmetric {
  /** Above the rounding error of a sum of products, far below any real eigenvalue. */
  private static final double RIDGE = 1e-12;

  private final double[] lower;
  private final double[] scaling;

  private Symmetric(double[] lower, double[] scaling) {
    this.lower = lower;
    this.scaling = scaling;
  }

  /**
   * Factors the matrix whose upper triangle is given in row order, or gives nothing if it is
   * indefinite or not finite.
   */
  public static Optional<Symmetric> factor(double[] upper, int size) {
    double[] scaling = new double[size];
    for (int i = 0; i < size; i++) {
      double diagonal = upper[i * size + i];
      if (!(diagonal >= 0 && Double.isFinite(diagonal))) {
        return Optional.empty();
      }
      scaling[i] = diagonal > 0 ? 1 / Math.sqrt(diagonal) : 0;
    }
    DMatrixRMaj matrix = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      matrix.data[i * size + i] = 1 + RIDGE;
      for (int j = i + 1; j < size; j++) {
        double entry = upper[i * size + j] * scaling[i] * scaling[j];
        if (!Double.isFinite(entry)) {
          return Optional.empty();
        }
        matrix.data[i * size + j] = entry;
        matrix.data[j * size + i] = entry;
      }
    }
    CholeskyDecompositionInner_DDRM cholesky = new CholeskyDecompositionInner_DDRM(true);
    return size == 0 || cholesky.decompose(matrix)
        ? Optional.of(new Symmetric(matrix.data, scaling))
        : Optional.empty();
  }

  /** The solution for a right-hand side, which is left as it is. */
  public double[] solve(double[] right) {
    int size = scaling.length;
    double[] solution = new double[size];
    Vectors.multiply(right, scaling, solution, size);
    TriangularSolver_DDRM.solveL(lower, solution, size);
    TriangularSolver_DDRM.solveTranL(lower, solution, size);
    Vectors.multiply(solution, scaling, solution, size);
    return solution;
  }
}
