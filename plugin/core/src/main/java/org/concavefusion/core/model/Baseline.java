package org.concavefusion.core.model;

import java.util.ArrayList;
import java.util.Collections;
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

  /** The same for so many terms, of which the further ones have no effect. */
  public Baseline padded(int terms) {
    List<Estimate> all = new ArrayList<>(coefficients);
    all.addAll(Collections.nCopies(terms + 1 - all.size(), new Estimate(0, Double.NaN)));
    return new Baseline(all, degreesOfFreedom, sigma, rSquared);
  }
}
