package org.concavefusion.core.path;

import org.concavefusion.core.linear.Quantiles;

/** Places in rising order, from zero. Ties keep the order in which they are given. */
public final class Order {
  private Order() {}

  /** Each group's place by its first coefficient. */
  public static int[] byFirst(double[][] coefficients) {
    double[] firsts = new double[coefficients.length];
    for (int group = 0; group < firsts.length; group++) {
      firsts[group] = coefficients[group][0];
    }
    return of(firsts);
  }

  static int[] of(double[] values) {
    double[] sorted = Quantiles.sorted(values);
    int[] ties = new int[values.length];
    int[] places = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      int first = Quantiles.below(sorted, values[i]);
      places[i] = first + ties[first]++;
    }
    return places;
  }
}
