package org.concavefusion.core.model;

/** The distribution of a row's error around its group's line, per unit of the group's scale. */
public enum ErrorShape {
  /** Standard normal. */
  NORMAL,
  /** Student's t with four degrees of freedom. */
  HEAVY_TAILED;

  /** The log density at a standardised residual. */
  public double logDensity(double z) {
    return this == NORMAL
        ? -0.5 * z * z - 0.5 * Math.log(2 * Math.PI)
        : Math.log(0.375) - 2.5 * Math.log(1 + 0.25 * z * z);
  }

  /** The standard deviation per unit of scale. */
  public double deviation() {
    return this == NORMAL ? 1 : Math.sqrt(2);
  }
}
