package org.concavefusion.core.results;

import org.apache.commons.statistics.distribution.TDistribution;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Model;

/**
 * An estimate's confidence interval, and the two-sided p-value for its being zero. Each is NaN
 * where there is no standard error or no degree of freedom.
 */
public record Interval(double lower, double upper, double pValue) {
  /** From Student's t distribution. */
  public static Interval of(Estimate estimate, double degreesOfFreedom, double confidence) {
    double error = estimate.standardError();
    // Far below one degree of freedom the search for the quantile would never end.
    if (!(degreesOfFreedom >= 1 && error >= 0 && Double.isFinite(error))) {
      return new Interval(Double.NaN, Double.NaN, Double.NaN);
    }
    TDistribution t = TDistribution.of(degreesOfFreedom);
    double reach = error * t.inverseSurvivalProbability((1 - confidence) / 2);
    double ratio = Math.abs(estimate.value()) / error;
    double pValue =
        Double.isNaN(ratio) ? Double.NaN : Math.min(1, 2 * t.survivalProbability(ratio));
    return new Interval(estimate.value() - reach, estimate.value() + reach, pValue);
  }

  /** For a coefficient of a model's chosen solution, at the model's confidence level. */
  public static Interval of(Estimate estimate, Model model) {
    return of(estimate, model.solution().degreesOfFreedom(), model.settings().confidence());
  }

  /** That of a share, which comes from its log odds and so stays between 0 and 1; no p-value. */
  public static Interval ofShare(Estimate share, Model model) {
    double value = share.value();
    Interval odds =
        of(
            new Estimate(
                Math.log(value / (1 - value)), share.standardError() / (value * (1 - value))),
            model);
    return new Interval(
        1 / (1 + Math.exp(-odds.lower())), 1 / (1 + Math.exp(-odds.upper())), Double.NaN);
  }
}
