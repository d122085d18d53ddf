package org.concavefusion.core.model;

import java.util.List;

/**
 * Ordinary least squares without subgroups, which the answer is compared with.
 *
 * @param coefficients the intercept, then each term
 */
public record Baseline(
    List<Estimate> coefficients, double degreesOfFreedom, double sigma, double rSquared) {
  /** Copies the coefficients. */
  public Baseline {
    coefficients = List.copyOf(coefficients);
  }
}
