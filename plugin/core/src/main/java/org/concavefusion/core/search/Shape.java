package org.concavefusion.core.search;

import org.concavefusion.core.model.ErrorShape;

/** The single-peaked error distributions that one group may have. */
enum Shape {
  NORMAL(ErrorShape.NORMAL, false),
  HEAVY(ErrorShape.HEAVY_TAILED, false),
  /** Two half normals of different scales. */
  SKEWED(ErrorShape.NORMAL, true),
  /** Two half t distributions of different scales. */
  SKEWED_HEAVY(ErrorShape.HEAVY_TAILED, true),
  /** Density proportional to {@code exp(-z^8)}. */
  FLAT(ErrorShape.NORMAL, false);

  /** One over twice the gamma function at 9/8. */
  private static final double FLAT_PEAK = 0.5309305;

  private final ErrorShape sides;
  private final boolean skewed;
  private final double peak;

  Shape(ErrorShape sides, boolean skewed) {
    this.sides = sides;
    this.skewed = skewed;
    this.peak = Math.exp(sides.logDensity(0));
  }

  boolean skewed() {
    return skewed;
  }

  boolean heavy() {
    return sides == ErrorShape.HEAVY_TAILED;
  }

  double density(double z) {
    double square = z * z;
    if (this == FLAT) {
      return FLAT_PEAK * Math.exp(-square * square * square * square);
    }
    double base = 1 + square / 4;
    return heavy() ? peak / (base * base * Math.sqrt(base)) : peak * Math.exp(-square / 2);
  }

  /** Minus the log density's slope, over z: the row's weight in least squares. */
  double weight(double z) {
    double square = z * z;
    if (this == FLAT) {
      return 8 * square * square * square;
    }
    return heavy() ? 5 / (4 + square) : 1;
  }

  /** The power of z in the log density; it sets how far a reweighted fit may be followed. */
  int power() {
    return this == FLAT ? 8 : 2;
  }
}
