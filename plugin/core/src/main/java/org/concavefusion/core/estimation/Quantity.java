package org.concavefusion.core.estimation;

import org.concavefusion.core.linear.Vectors;

/**
 * A function of a mixture's parameters, with the gradient that its standard error comes from.
 *
 * @param sampling the further variance of an average that was taken over a sample of the rows
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Quantity(double value, double[] gradient, double sampling) {
  static Quantity zero(int parameters) {
    return new Quantity(0, new double[parameters], 0);
  }

  /** This plus a multiple of another. */
  Quantity plus(double factor, Quantity other) {
    double[] sum = gradient.clone();
    Vectors.addScaled(factor, other.gradient, sum, sum.length);
    return new Quantity(
        value + factor * other.value, sum, sampling + factor * factor * other.sampling);
  }
}
