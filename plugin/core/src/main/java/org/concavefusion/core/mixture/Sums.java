package org.concavefusion.core.mixture;

import java.util.Arrays;
import java.util.Optional;
import org.concavefusion.core.linear.Symmetric;
import org.concavefusion.core.linear.Vectors;

/**
 * What a pass over the rows adds up, in one flat array: the log likelihood, each group's expected
 * rows, the score, and the upper triangle of a curvature (minus a second derivative).
 */
final class Sums {
  private final double[] values;
  private final int parameters;
  private final int scoreAt;
  private final int curvatureAt;

  Sums(Form form) {
    this(form, new double[1 + form.groups() + form.parameters() * (form.parameters() + 1)]);
  }

  Sums(Form form, double[] values) {
    this.values = values;
    parameters = form.parameters();
    scoreAt = 1 + form.groups();
    curvatureAt = scoreAt + parameters;
  }

  double[] values() {
    return values;
  }

  double logLikelihood() {
    return values[0];
  }

  double rows(int group) {
    return values[1 + group];
  }

  double score(int parameter) {
    return values[scoreAt + parameter];
  }

  /** An entry of the curvature's upper triangle. */
  double curvatureAt(int row, int column) {
    return values[curvatureAt + row * parameters + column];
  }

  void addScore(int parameter, double amount) {
    values[scoreAt + parameter] += amount;
  }

  void addCurvature(int row, int column, double amount) {
    values[curvatureAt + row * parameters + column] += amount;
  }

  /** Adds the block's log likelihood and expected rows. */
  void addRows(Block block) {
    values[0] += block.logLikelihood;
    for (int group = 0; group < block.posterior.length; group++) {
      values[1 + group] += Vectors.dot(block.posterior[group], block.features[0], block.length);
    }
  }

  /** Adds the score of a channel's parameters, given each row's derivative by its predictor. */
  void addScore(Channel channel, double[] derivative, Block block) {
    for (int a = 0; a < channel.width(); a++) {
      addScore(
          channel.at() + a,
          Vectors.dot(derivative, block.features[channel.feature(a)], block.length));
    }
  }

  /** Adds the curvature between a channel and itself or a later one, given each row's weight. */
  void addCurvature(Channel first, Channel second, double[] weight, Block block) {
    for (int a = 0; a < first.width(); a++) {
      double[] weighted = weight;
      if (first.feature(a) > 0) {
        weighted = block.scratch;
        Vectors.multiply(weight, block.features[first.feature(a)], weighted, block.length);
      }
      for (int b = first.at() == second.at() ? a : 0; b < second.width(); b++) {
        addCurvature(
            first.at() + a,
            second.at() + b,
            Vectors.dot(weighted, block.features[second.feature(b)], block.length));
      }
    }
  }

  /** The factored curvature of a stretch of the parameters, if it is not indefinite. */
  Optional<Symmetric> curvature(int from, int to) {
    int size = to - from;
    double[] upper = new double[size * size];
    for (int row = 0; row < size; row++) {
      System.arraycopy(
          values, curvatureAt + (from + row) * parameters + from, upper, row * size, size);
    }
    return Symmetric.factor(upper, size);
  }

  /**
   * Overwrites a stretch of {@code step} with its Newton step, and returns the gain it promises.
   */
  double solveInto(Symmetric curvature, int from, int to, double[] step) {
    double[] score = Arrays.copyOfRange(values, scoreAt + from, scoreAt + to);
    double[] solved = curvature.solve(score);
    System.arraycopy(solved, 0, step, from, to - from);
    return Vectors.dot(score, solved, to - from) / 2;
  }
}
