package org.concavefusion.benchmarks.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.LeastSquares;
import org.concavefusion.core.model.Baseline;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.results.Interval;
import org.concavefusion.core.simulation.Agreement;
import org.concavefusion.core.simulation.Sample;

/**
 * How well one sample's truth was recovered, in the paper's measures.
 *
 * @param interceptError the root mean squared error of the rows' intercepts, the paper's mu
 * @param slopeError that of the slopes
 * @param largestTwo the intercepts of the two largest groups, the lower first; none for one group
 * @param pValue of the test that these two are equal
 */
record Recovery(
    int groups,
    double interceptError,
    double slopeError,
    double rand,
    List<Estimate> largestTwo,
    double pValue) {

  /** Takes the slopes that the fit should find, which are the sample's unless some were removed. */
  static Recovery of(Sample sample, double[] slopes, Fit fit) {
    Solution solution = fit.solution();
    List<Estimate> intercepts = solution.groups().stream().map(each -> each.own().get(0)).toList();
    List<Integer> largest =
        IntStream.range(0, fit.groups())
            .boxed()
            .sorted(Comparator.comparingInt(k -> -solution.groups().get(k).size()))
            .limit(fit.groups() > 1 ? 2 : 0)
            .sorted()
            .toList();
    int[] labels = fit.labels();
    return new Recovery(
        fit.groups(),
        interceptError(sample, intercepts, labels),
        slopeError(slopes, solution.common()),
        Agreement.rand(labels, sample.truth()),
        largest.stream().map(intercepts::get).toList(),
        largest.isEmpty() ? Double.NaN : pValue(solution, largest.get(0), largest.get(1)));
  }

  private static double pValue(Solution solution, int low, int high) {
    Estimate lower = solution.groups().get(low).own().get(0);
    Estimate higher = solution.groups().get(high).own().get(0);
    List<Double> covariance = solution.covariance();
    double shared =
        covariance.isEmpty() ? 0 : covariance.get(low * solution.groups().size() + high);
    double error =
        Math.sqrt(
            Math.pow(Math.hypot(lower.standardError(), higher.standardError()), 2) - 2 * shared);
    Estimate gap = new Estimate(higher.value() - lower.value(), error);
    return Interval.of(gap, solution.degreesOfFreedom(), 0.95).pValue();
  }

  /** Least squares with the true groups known. */
  static Recovery ofOracle(Sample sample) {
    int groups = sample.scenario().groups();
    List<Estimate> intercepts = new ArrayList<>();
    List<Estimate> coefficients = List.of();
    for (int group = 0; group < groups; group++) {
      coefficients = withReferenceGroup(sample, group).coefficients();
      intercepts.add(coefficients.get(0));
    }
    return new Recovery(
        groups,
        interceptError(sample, intercepts, sample.truth()),
        slopeError(sample.common(), coefficients.subList(1, coefficients.size())),
        1,
        intercepts.subList(0, 2),
        Double.NaN);
  }

  /** Indicators for all other groups follow the terms, so the intercept is this group's. */
  private static Baseline withReferenceGroup(Sample sample, int reference) {
    Design design = sample.design();
    List<double[]> columns = new ArrayList<>();
    IntStream.range(0, design.terms()).mapToObj(design::column).forEach(columns::add);
    IntStream.range(0, sample.scenario().groups())
        .filter(group -> group != reference)
        .mapToObj(k -> Arrays.stream(sample.truth()).mapToDouble(g -> g == k ? 1 : 0).toArray())
        .forEach(columns::add);
    Design wide =
        new Design(design.encoding(), design.response(), columns.toArray(double[][]::new));
    return LeastSquares.fit(wide, Job.silent()).baseline();
  }

  private static double interceptError(Sample sample, List<Estimate> intercepts, int[] labels) {
    int[] truth = sample.truth();
    double squares = 0;
    for (int row = 0; row < truth.length; row++) {
      squares += Math.pow(intercepts.get(labels[row]).value() - sample.own(truth[row])[0], 2);
    }
    return Math.sqrt(squares / truth.length);
  }

  private static double slopeError(double[] truth, List<Estimate> slopes) {
    double squares = 0;
    for (int j = 0; j < truth.length; j++) {
      squares += Math.pow(slopes.get(j).value() - truth[j], 2);
    }
    return Math.sqrt(squares / truth.length);
  }
}
