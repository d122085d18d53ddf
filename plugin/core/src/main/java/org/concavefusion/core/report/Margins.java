package org.concavefusion.core.report;

import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.results.Interval;

/** Half the width of a model's intervals; NaN for an estimate without a standard error. */
final class Margins {
  private final double grouped;
  private final double ordinary;

  Margins(Model model) {
    double confidence = model.settings().confidence();
    grouped = quantile(model.solution().degreesOfFreedom(), confidence);
    ordinary = quantile(model.findings().baseline().degreesOfFreedom(), confidence);
  }

  private static double quantile(double degreesOfFreedom, double confidence) {
    return Interval.of(new Estimate(0, 1), degreesOfFreedom, confidence).upper();
  }

  /** For an estimate of the chosen solution. */
  double grouped(Estimate estimate) {
    return grouped * estimate.standardError();
  }

  /** For an estimate of ordinary regression. */
  double ordinary(Estimate estimate) {
    return ordinary * estimate.standardError();
  }
}
