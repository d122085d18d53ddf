package org.concavefusion.core.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.concavefusion.core.admm.Cholesky;
import org.concavefusion.core.model.Estimate;

/** Wald tests of weighted sums of the groups' own coefficients. */
final class Wald {
  /** Beyond this, t is normal to every digit that matters. */
  private static final double MOST_FREEDOM = 1e7;

  /** A share of a variance this small is rounding error. */
  private static final double TIED = 1e-13;

  private final List<Estimate> estimates;
  private final List<Double> covariance;
  private final int ownCount;
  private final double freedom;
  private final double critical;

  /** Coefficients that are compared together, as indices among a group's own. */
  record Terms(String name, List<Integer> indices) {}

  /** A weight for each group, on one of the own coefficients. */
  private static final class Sum {
    private final double[] weights;
    private final int own;

    Sum(double[] weights, int own) {
      this.weights = weights;
      this.own = own;
    }
  }

  /** Takes each group's own coefficients, and their covariance as a solution keeps it. */
  Wald(List<List<Estimate>> own, List<Double> covariance, double degrees, double confidence) {
    estimates = own.stream().flatMap(List::stream).toList();
    this.covariance = covariance;
    ownCount = own.get(0).size();
    freedom = degrees >= 1 ? Math.min(degrees, MOST_FREEDOM) : 1;
    critical = TDistribution.of(freedom).inverseSurvivalProbability((1 - confidence) / 2);
  }

  /**
   * Tests that every set of weights gives zero for every one of the terms. The result is not yet
   * adjusted.
   *
   * @param inflation the factor on the model's variances
   */
  Contrast test(
      Contrast.Kind kind, String name, List<double[]> weights, Terms terms, double inflation) {
    List<Sum> sums = new ArrayList<>();
    for (double[] one : weights) {
      terms.indices().forEach(own -> sums.add(new Sum(one, own)));
    }
    List<Double> scores = scores(sums, inflation);
    OptionalDouble estimate = OptionalDouble.empty();
    Optional<Contrast.Spread> spread = Optional.empty();
    double ratio = scores.stream().mapToDouble(score -> score * score).sum() / scores.size();
    OptionalDouble statistic = finite(ratio);
    if (sums.size() == 1) {
      double value = value(sums.get(0));
      estimate = finite(value);
      if (statistic.isPresent()) {
        double error = Math.sqrt(inflation * covariance(sums.get(0), sums.get(0)));
        spread =
            Optional.of(
                new Contrast.Spread(error, value - critical * error, value + critical * error));
        statistic = OptionalDouble.of(scores.get(0));
      }
    }
    OptionalDouble pValue =
        statistic.isPresent()
            ? finite(FDistribution.of(scores.size(), freedom).survivalProbability(ratio))
            : OptionalDouble.empty();
    return new Contrast(kind, name, terms.name(), estimate, spread, statistic, pValue, pValue);
  }

  /**
   * Each sum in standard errors, given those before it. One that they leave no variance, as where
   * the model ties two groups' intercepts, is skipped and costs no degree of freedom. There are
   * none where a variance is unknown.
   */
  private List<Double> scores(List<Sum> sums, double inflation) {
    int size = sums.size();
    double[] units = sums.stream().mapToDouble(sum -> Math.sqrt(separateVariance(sum))).toArray();
    double[] values = new double[size];
    double[][] matrix = new double[size][size];
    for (int at = 0; at < size; at++) {
      if (Double.isNaN(units[at])) {
        return List.of();
      }
      units[at] = units[at] > 0 ? units[at] : 1;
      values[at] = value(sums.get(at)) / (units[at] * Math.sqrt(inflation));
      for (int other = 0; other <= at; other++) {
        matrix[at][other] = covariance(sums.get(other), sums.get(at)) / units[at] / units[other];
      }
    }
    Cholesky factor = Cholesky.of(matrix, TIED);
    double[] scores = factor.forward(values);
    return IntStream.range(0, size)
        .filter(at -> !factor.dropped(at))
        .mapToObj(at -> scores[at])
        .toList();
  }

  /** The variance of a sum, were the groups independent. */
  private double separateVariance(Sum sum) {
    double total = 0;
    for (int group = 0; group < sum.weights.length; group++) {
      double weight = sum.weights[group];
      int index = group * ownCount + sum.own;
      total += weight == 0 ? 0 : weight * weight * covariance(index, index);
    }
    return total;
  }

  private static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** A group without weight is skipped, here and below, since its numbers may be NaN. */
  private double value(Sum sum) {
    double value = 0;
    for (int group = 0; group < sum.weights.length; group++) {
      if (sum.weights[group] != 0) {
        value += sum.weights[group] * estimates.get(group * ownCount + sum.own).value();
      }
    }
    return value;
  }

  private double covariance(Sum first, Sum second) {
    double total = 0;
    for (int a = 0; a < first.weights.length; a++) {
      if (first.weights[a] == 0) {
        continue;
      }
      for (int b = 0; b < second.weights.length; b++) {
        if (second.weights[b] != 0) {
          total +=
              first.weights[a]
                  * second.weights[b]
                  * covariance(a * ownCount + first.own, b * ownCount + second.own);
        }
      }
    }
    return total;
  }

  /** Where the model keeps no covariance, the coefficients count as independent. */
  private double covariance(int first, int second) {
    if (!covariance.isEmpty()) {
      return covariance.get(first * estimates.size() + second);
    }
    double error = estimates.get(first).standardError();
    return first == second ? error * error : 0;
  }
}
