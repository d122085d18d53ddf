package org.concavefusion.core.design;

/**
 * Where a column's values lie.
 *
 * @param spread the standard deviation
 * @param resolution the gap between neighbouring doubles at the column's largest value
 */
record Moments(double mean, double spread, double range, double resolution) {
  /** Values this few doubles apart, as 0.1 + 0.2 and 0.3 are, differ only by rounding. */
  private static final int ROUNDING_STEPS = 4;

  /** Sums around the smallest value, so that a huge offset costs no digits. */
  static Moments of(double[] values) {
    Extent extent = Extent.of(values);
    double least = extent.low();
    double most = extent.high();
    double sum = 0;
    for (double value : values) {
      sum += value - least;
    }
    double above = sum / values.length;
    double squares = 0;
    for (double value : values) {
      double deviation = value - least - above;
      squares += deviation * deviation;
    }
    return new Moments(
        least + above,
        Math.sqrt(squares / Math.max(1, values.length - 1)),
        most - least,
        Math.ulp(Math.max(Math.abs(least), Math.abs(most))));
  }

  boolean isConstant() {
    return range <= ROUNDING_STEPS * resolution;
  }
}
