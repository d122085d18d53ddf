package org.concavefusion.core.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.concavefusion.core.linear.Symmetric;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Solution;

/** Wald tests of weighted sums of the groups' own coefficients. */
final class Wald {
  /** Beyond this, t is normal to every digit that matters. */
  private static final double MOST_FREEDOM = 1e7;

  private final List<Estimate> estimates;
  private final List<Double> covariance;
  private final int ownCount;
  private final double freedom;
  private final double critical;

  /** Coefficients that are compared together, as indices among a group's own. */
  record Terms(String name, List<Integer> indices) {}

  /** A weight for each group, on one of the own coefficients. */
  private record Sum(double[] weights, int own) {}

  Wald(Solution solution, double confidence) {
    estimates = solution.groups().stream().flatMap(group -> group.own().stream()).toList();
    covariance = solution.covariance();
    ownCount = solution.groups().get(0).own().size();
    freedom =
        solution.degreesOfFreedom() >= 1 ? Math.min(solution.degreesOfFreedom(), MOST_FREEDOM) : 1;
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
    int size = sums.size();
    double[] values = sums.stream().mapToDouble(this::value).toArray();
    double[] variances = new double[size * size];
    boolean varies = true;
    for (int first = 0; first < size; first++) {
      for (int second = first; second < size; second++) {
        variances[first * size + second] =
            inflation * covariance(sums.get(first), sums.get(second));
      }
      varies &= variances[first * size + first] > 0;
    }
    OptionalDouble estimate = OptionalDouble.empty();
    Optional<Contrast.Spread> spread = Optional.empty();
    double statistic;
    if (size == 1) {
      double error = Math.sqrt(variances[0]);
      double lower = values[0] - critical * error;
      double upper = values[0] + critical * error;
      estimate = finite(values[0]);
      if (Double.isFinite(upper - lower)) {
        spread = Optional.of(new Contrast.Spread(error, lower, upper));
      }
      statistic = spread.isPresent() ? values[0] / error : Double.NaN;
    } else {
      statistic =
          Symmetric.factor(variances, size)
              .map(factor -> Vectors.dot(values, factor.solve(values), size) / size)
              .orElse(Double.NaN);
    }
    OptionalDouble tested = varies ? finite(statistic) : OptionalDouble.empty();
    OptionalDouble pValue = OptionalDouble.empty();
    if (tested.isPresent()) {
      double ratio = size == 1 ? statistic * statistic : statistic;
      pValue = finite(FDistribution.of(size, freedom).survivalProbability(ratio));
    }
    return new Contrast(kind, name, terms.name(), estimate, spread, tested, pValue, pValue);
  }

  private static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** A group without weight is skipped, here and below, since its numbers may be NaN. */
  private double value(Sum sum) {
    double value = 0;
    for (int group = 0; group < sum.weights().length; group++) {
      if (sum.weights()[group] != 0) {
        value += sum.weights()[group] * estimates.get(group * ownCount + sum.own()).value();
      }
    }
    return value;
  }

  private double covariance(Sum first, Sum second) {
    double total = 0;
    for (int a = 0; a < first.weights().length; a++) {
      if (first.weights()[a] == 0) {
        continue;
      }
      for (int b = 0; b < second.weights().length; b++) {
        if (second.weights()[b] != 0) {
          total +=
              first.weights()[a]
                  * second.weights()[b]
                  * covariance(a * ownCount + first.own(), b * ownCount + second.own());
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
