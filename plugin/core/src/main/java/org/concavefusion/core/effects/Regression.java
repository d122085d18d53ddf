package org.concavefusion.core.effects;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.core.admm.Cholesky;
import org.concavefusion.core.linear.Vectors;

/** Least squares on a few columns beside those of a projection. */
final class Regression {
  private final Projection others;
  private final double[][] columns;
  private final double[] lengths;
  private final Cholesky factor;
  private final double[] coefficients;
  private final double[] residuals;

  Regression(Projection others, List<double[]> given, double[] response) {
    this.others = others;
    int count = given.size();
    columns = new double[count][];
    lengths = new double[count];
    residuals = others.residuals(response);
    double[][] products = new double[count][count];
    double[] right = new double[count];
    for (int at = 0; at < count; at++) {
      double[] column = others.residuals(given.get(at));
      double squares = others.dot(given.get(at), given.get(at));
      lengths[at] = squares > 0 ? Math.sqrt(squares) : 1;
      Vectors.standardise(column, 0, 0, 1 / lengths[at], column, column.length);
      columns[at] = column;
      right[at] = others.dot(column, residuals);
      for (int earlier = 0; earlier <= at; earlier++) {
        products[at][earlier] = others.dot(column, columns[earlier]);
      }
    }
    factor = Cholesky.of(products, Projection.COLLINEAR);
    coefficients = factor.solve(right);
    for (int at = 0; at < count; at++) {
      Vectors.addScaled(-coefficients[at], columns[at], residuals, residuals.length);
      coefficients[at] /= lengths[at];
    }
  }

  /** Whether the rows determine every coefficient. */
  boolean determined() {
    return factor.rank() == columns.length && degreesOfFreedom() >= 1;
  }

  double coefficient(int index) {
    return coefficients[index];
  }

  double[] residuals() {
    return residuals;
  }

  /** The weighted sum of the squared residuals. */
  double squares() {
    return others.dot(residuals, residuals);
  }

  double degreesOfFreedom() {
    Cases cases = others.cases();
    return Math.min(cases.size() - others.rank(), cases.units() - 1) - factor.rank();
  }

  /** The variance of a coefficient, were the weights the rows' precisions. */
  double nominalVariance(int index) {
    double[] unit = new double[columns.length];
    unit[index] = 1 / lengths[index];
    double[] whitened = factor.forward(unit);
    return Vectors.dot(whitened, whitened, whitened.length);
  }

  /**
   * The covariance of the coefficients in row order: a sandwich over the units, each widened by its
   * leverage, so that it holds for unequal spread, sampling weights and subjects.
   */
  double[] covariance() {
    Cases cases = others.cases();
    int count = columns.length;
    double[] covariance = new double[count * count];
    double[] pull = new double[count];
    double leverage = 0;
    double widening = (double) cases.size() / Math.max(1, cases.size() - others.rank());
    for (int at = 0; at < cases.size(); at++) {
      int row = at;
      double weight = cases.weights()[row];
      double[] whitened =
          factor.forward(Arrays.stream(columns).mapToDouble(column -> column[row]).toArray());
      leverage += weight * Vectors.dot(whitened, whitened, count);
      Vectors.addScaled(weight * residuals[row], whitened, pull, count);
      if (cases.closes(row)) {
        factor.backward(pull);
        double scale = widening / Math.pow(1 - Math.min(0.75, leverage), 2);
        for (int entry = 0; entry < covariance.length; entry++) {
          covariance[entry] += scale * pull[entry / count] * pull[entry % count];
        }
        Arrays.fill(pull, 0);
        leverage = 0;
      }
    }
    return IntStream.range(0, covariance.length)
        .mapToDouble(entry -> covariance[entry] / lengths[entry / count] / lengths[entry % count])
        .toArray();
  }
}
