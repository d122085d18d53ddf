package org.concavefusion.core.model;

import java.util.List;

/** A coefficient in the table's units, with its standard error (NaN where there is none). */
public record Estimate(double value, double standardError) {
  /** The coefficients without their standard errors. */
  public static double[] values(List<Estimate> estimates) {
    double[] values = new double[estimates.size()];
    for (int at = 0; at < values.length; at++) {
      values[at] = estimates.get(at).value();
    }
    return values;
  }
}
