package org.concavefusion.core.effects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.concavefusion.core.linear.Vectors;

/** Takes a constant and some columns out of others, by weighted least squares. */
final class Projection {
  /** A column that keeps less of its squares than this adds nothing. */
  static final double COLLINEAR = 1e-9;

  private final Cases cases;
  private final double[] roots;

  /** Orthonormal, with each row times the root of its weight. */
  private final List<double[]> directions;

  private Projection(Cases cases, double[] roots, List<double[]> directions) {
    this.cases = cases;
    this.roots = roots;
    this.directions = directions;
  }

  /** The one that takes out the mean. */
  static Projection of(Cases cases) {
    return new Projection(
        cases, Arrays.stream(cases.weights()).map(Math::sqrt).toArray(), List.of());
  }

  /** The one that also takes out these columns. */
  Projection with(List<double[]> columns) {
    Projection wider = new Projection(cases, roots, new ArrayList<>(directions));
    for (double[] column : columns) {
      double[] rest = centred(column);
      double before = Vectors.dot(rest, rest, rest.length);
      wider.sweep(rest);
      double after = Vectors.dot(rest, rest, rest.length);
      if (after > COLLINEAR * before) {
        Vectors.standardise(rest, 0, 0, 1 / Math.sqrt(after), rest, rest.length);
        wider.directions.add(rest);
      }
    }
    return wider;
  }

  private double[] centred(double[] column) {
    double[] centred = new double[column.length];
    // Less the first value, so that a constant column gives zeros and no rounding error.
    Arrays.setAll(centred, row -> column[row] - column[0]);
    double mean = cases.mean(centred);
    Arrays.setAll(centred, row -> roots[row] * (centred[row] - mean));
    return centred;
  }

  private void sweep(double[] rest) {
    for (double[] direction : directions) {
      Vectors.addScaled(-Vectors.dot(direction, rest, rest.length), direction, rest, rest.length);
    }
  }

  /** What is left of a column. */
  double[] residuals(double[] column) {
    double[] rest = centred(column);
    sweep(rest);
    Arrays.setAll(rest, row -> rest[row] / roots[row]);
    return rest;
  }

  /** The weighted sum of squares that is left of a column. */
  double squares(double[] column) {
    double[] rest = residuals(column);
    return dot(rest, rest);
  }

  /** The weighted sum of products. */
  double dot(double[] one, double[] other) {
    double[] weights = cases.weights();
    double sum = 0;
    for (int row = 0; row < one.length; row++) {
      sum += weights[row] * one[row] * other[row];
    }
    return sum;
  }

  /** How much each row's fitted value follows its own response. */
  double[] leverages() {
    double total = Vectors.dot(roots, roots, roots.length);
    double[] leverages = Arrays.stream(cases.weights()).map(weight -> weight / total).toArray();
    for (double[] direction : directions) {
      for (int row = 0; row < leverages.length; row++) {
        leverages[row] += direction[row] * direction[row];
      }
    }
    return leverages;
  }

  /** The number of coefficients that it uses up. */
  int rank() {
    return directions.size() + 1;
  }

  Cases cases() {
    return cases;
  }
}
