package org.concavefusion.core.engine;

import java.util.Arrays;
import java.util.Optional;
import org.concavefusion.core.linear.Symmetric;
import org.concavefusion.core.linear.Vectors;

/**
 * What a pass over the units adds up, in one flat array: the log likelihood, each group's expected
 * units, the score, and the upper triangle of a curvature (minus a second derivative).
 */
public final class Sums {
  private static final int LIKELIHOOD = 0;
  private static final int PENALTY = 1;
  private static final int KNOWN = 2;
  private static final int UNITS = 3;

  private final double[] values;
  private final int parameters;
  private final int scoreAt;
  private final int curvatureAt;

  Sums(Form form) {
    this(form, new double[UNITS + form.groups() + form.parameters() * (form.parameters() + 1)]);
  }

  Sums(Form form, double[] values) {
    this.values = values;
    parameters = form.parameters();
    scoreAt = UNITS + form.groups();
    curvatureAt = scoreAt + parameters;
  }

  double[] values() {
    return values;
  }

  /** On the family's scale. */
  public double logLikelihood() {
    return values[LIKELIHOOD];
  }

  /** The log likelihood less the penalties; minus infinity where that is no number. */
  double level() {
    double level = values[LIKELIHOOD] - values[PENALTY];
    return Double.isFinite(level) ? level : Double.NEGATIVE_INFINITY;
  }

  /** A group's expected number of units. */
  public double units(int group) {
    return values[UNITS + group];
  }

  /** The information on a shift of all locations that known groups would give. */
  double known() {
    return values[KNOWN];
  }

  double score(int parameter) {
    return values[scoreAt + parameter];
  }

  double curvature(int one, int other) {
    return values[curvatureAt + Math.min(one, other) * parameters + Math.max(one, other)];
  }

  void addKnown(double amount) {
    values[KNOWN] += amount;
  }

  void addPenalty(double amount) {
    values[PENALTY] += amount;
  }

  void addUnit(double logLikelihood, double[] shares) {
    values[LIKELIHOOD] += logLikelihood;
    for (int group = 0; group < shares.length; group++) {
      values[UNITS + group] += shares[group];
    }
  }

  void addRows(Block block) {
    values[LIKELIHOOD] += block.logLikelihood;
    for (int group = 0; group < block.posterior.length; group++) {
      values[UNITS + group] += Vectors.dot(block.posterior[group], block.features[0], block.length);
    }
  }

  void addScore(int parameter, double amount) {
    values[scoreAt + parameter] += amount;
  }

  /**
   * Adds the score of a channel's parameters, given rows weighed by their derivative by its
   * predictor.
   */
  void addScore(Channel channel, Products products) {
    int[] features = channel.features();
    for (int a = 0; a < features.length; a++) {
      addScore(channel.at() + a, products.of(features[a]));
    }
  }

  void addCurvature(int row, int column, double amount) {
    values[curvatureAt + row * parameters + column] += amount;
  }

  /** Adds a multiple of a vector's outer product to the curvature. */
  void addOuter(double weight, double[] vector) {
    for (int a = 0; a < vector.length; a++) {
      for (int b = a; vector[a] != 0 && b < vector.length; b++) {
        addCurvature(a, b, weight * vector[a] * vector[b]);
      }
    }
  }

  /**
   * Adds the curvature between a channel and itself or a later one, given that between two
   * features.
   */
  void addCurvature(Channel first, Channel second, Between between) {
    int[] rows = first.features();
    int[] columns = second.features();
    for (int a = 0; a < rows.length; a++) {
      for (int b = first.at() == second.at() ? a : 0; b < columns.length; b++) {
        addCurvature(first.at() + a, second.at() + b, between.of(rows[a], columns[b]));
      }
    }
  }

  /** A number for each pair of features. */
  interface Between {
    double of(int one, int other);
  }

  /** The factored curvature, if it is not indefinite. */
  Optional<Symmetric> factored() {
    return Symmetric.factor(Arrays.copyOfRange(values, curvatureAt, values.length), parameters);
  }

  /** The curvature times a vector. */
  double[] times(double[] vector) {
    double[] product = new double[parameters];
    for (int a = 0; a < parameters; a++) {
      for (int b = 0; b < parameters; b++) {
        product[a] += curvature(a, b) * vector[b];
      }
    }
    return product;
  }

  double[] scores() {
    return Arrays.copyOfRange(values, scoreAt, curvatureAt);
  }
}
