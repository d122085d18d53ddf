package org.concavefusion.core.design;

/** The lowest and the highest of some values. */
public record Extent(double low, double high) {
  /** Passes over NaN; without any other value, the ends are infinite and the wrong way round. */
  public static Extent of(double[] values) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      if (value < low) {
        low = value;
      }
      if (value > high) {
        high = value;
      }
    }
    return new Extent(low, high);
  }
}
