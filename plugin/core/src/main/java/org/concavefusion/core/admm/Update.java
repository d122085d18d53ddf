package org.concavefusion.core.admm;

import java.util.Arrays;
import org.concavefusion.core.linear.Vectors;

/**
 * ADMM's update of the units' coefficients, in time linear in the units.
 *
 * <p>The update's matrix {@code Z'(I-Q)Z + theta A'A} is block diagonal, with blocks {@code w (zz'
 * + n theta I)}, less a term whose rank is the number of own and common terms. Sherman-Morrison
 * inverts the blocks and Woodbury's identity the rest. It solves for the change of the
 * coefficients, whose right-hand side vanishes at the solution, so rounding does not grow with n.
 */
final class Update {
  private final Units units;
  private final double stepWeight;
  private final double stiffness;
  private final double[] inverseBlock;
  private final Cholesky capacitance;

  Update(Units units, double stepWeight) {
    this.units = units;
    this.stepWeight = stepWeight;
    this.stiffness = units.rows() * stepWeight;
    this.inverseBlock = new double[units.size()];
    for (int unit = 0; unit < units.size(); unit++) {
      inverseBlock[unit] = 1 / (stiffness + squaredLength(unit));
    }
    this.capacitance = Cholesky.of(capacitance());
  }

  private double squaredLength(int unit) {
    double sum = 0;
    for (double[] term : units.own()) {
      sum += term[unit] * term[unit];
    }
    return sum;
  }

  /** Woodbury's small matrix, own terms first, in a form without cancellation in their block. */
  private double[][] capacitance() {
    double[][] own = units.own();
    double[][] basis = units.basis();
    double[][] matrix = new double[own.length + basis.length][own.length + basis.length];
    double[] weighted = new double[units.size()];
    for (int c = 0; c < own.length; c++) {
      for (int unit = 0; unit < weighted.length; unit++) {
        weighted[unit] = units.weights()[unit] * inverseBlock[unit] * own[c][unit];
      }
      for (int d = 0; d <= c; d++) {
        matrix[c][d] = Vectors.dot(weighted, own[d], own[d].length) * stepWeight / stiffness;
      }
      for (int j = 0; j < basis.length; j++) {
        matrix[own.length + j][c] =
            -Math.sqrt(stepWeight) * Vectors.dot(weighted, basis[j], weighted.length);
      }
    }
    for (int j = 0; j < basis.length; j++) {
      for (int unit = 0; unit < weighted.length; unit++) {
        weighted[unit] =
            units.weights()[unit] * inverseBlock[unit] * squaredLength(unit) * basis[j][unit];
      }
      for (int k = 0; k <= j; k++) {
        matrix[own.length + j][own.length + k] =
            (j == k ? 1 : 0) - Vectors.dot(weighted, basis[k], weighted.length);
      }
    }
    return matrix;
  }

  /** Working space for one run. */
  Run start() {
    return new Run();
  }

  /** Applies the update without allocating. */
  final class Run {
    private final double[] weights = units.weights();
    private final double[][] own = units.own();
    private final double[][] basis = units.basis();
    private final double[] fitted = new double[weights.length];
    private final double[] weighted = new double[weights.length];
    private final double[] small = new double[own.length + basis.length];
    private final double[] common = new double[basis.length];

    /** The common coefficients, in the basis, that go with the own ones. Reused by each call. */
    double[] common(double[][] coefficients) {
      project(coefficients);
      for (int j = 0; j < basis.length; j++) {
        common[j] = units.basisResponse()[j] - Vectors.dot(basis[j], weighted, basis[j].length);
      }
      return common;
    }

    /**
     * Moves the coefficients. On entry {@code change} holds the pairs' pull on each row of a unit,
     * and on return the move that was made.
     */
    void apply(double[][] coefficients, double[][] change) {
      common(coefficients);
      Vectors.addScaled(-1, units.response(), fitted, fitted.length);
      for (int j = 0; j < basis.length; j++) {
        Vectors.addScaled(common[j], basis[j], fitted, fitted.length);
      }
      subtractMisfit(change);
      solveBlocks(change);
      project(change);
      double root = Math.sqrt(stepWeight);
      for (int c = 0; c < own.length; c++) {
        small[c] = root * Vectors.dot(weights, change[c], weights.length);
      }
      for (int j = 0; j < basis.length; j++) {
        small[own.length + j] = Vectors.dot(basis[j], weighted, basis[j].length);
      }
      capacitance.solve(small);
      correct(change, root);
      for (int c = 0; c < own.length; c++) {
        Vectors.addScaled(1, change[c], coefficients[c], change[c].length);
      }
    }

    /** Adds the blocks' inverse times the low-rank term's solution. */
    private void correct(double[][] change, double root) {
      Arrays.fill(fitted, 0);
      for (int c = 0; c < own.length; c++) {
        Vectors.addScaled(-root * small[c] / stiffness, own[c], fitted, fitted.length);
      }
      for (int j = 0; j < basis.length; j++) {
        Vectors.addScaled(small[own.length + j], basis[j], fitted, fitted.length);
      }
      for (int c = 0; c < own.length; c++) {
        double shift = root * small[c] / stiffness;
        double[] moves = change[c];
        double[] term = own[c];
        for (int unit = 0; unit < moves.length; unit++) {
          moves[unit] += shift + term[unit] * fitted[unit] * inverseBlock[unit];
        }
      }
    }

    private void solveBlocks(double[][] vector) {
      project(vector);
      double inverse = 1 / stiffness;
      for (int c = 0; c < own.length; c++) {
        double[] values = vector[c];
        double[] term = own[c];
        for (int unit = 0; unit < values.length; unit++) {
          values[unit] = (values[unit] - term[unit] * fitted[unit] * inverseBlock[unit]) * inverse;
        }
      }
    }

    private void subtractMisfit(double[][] vector) {
      for (int c = 0; c < own.length; c++) {
        double[] values = vector[c];
        double[] term = own[c];
        for (int unit = 0; unit < values.length; unit++) {
          values[unit] -= term[unit] * fitted[unit];
        }
      }
    }

    /** Sets {@code fitted} to each unit's {@code z'v}, and {@code weighted} to w times that. */
    private void project(double[][] vector) {
      Arrays.fill(fitted, 0);
      for (int c = 0; c < own.length; c++) {
        double[] values = vector[c];
        double[] term = own[c];
        for (int unit = 0; unit < values.length; unit++) {
          fitted[unit] += term[unit] * values[unit];
        }
      }
      for (int unit = 0; unit < weighted.length; unit++) {
        weighted[unit] = weights[unit] * fitted[unit];
      }
    }
  }
}
