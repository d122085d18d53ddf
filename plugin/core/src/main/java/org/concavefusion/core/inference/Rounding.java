package org.concavefusion.core.inference;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.concavefusion.core.linear.Quantiles;

/** Undoes the rounding of a response, whose steps would otherwise look like valleys. */
final class Rounding {
  private Rounding() {}

  /**
   * The usual distance between neighbouring values, or 0 where no value repeats. It is the smaller
   * of the medians over values and over rows: scattered wild values inflate the first, and one
   * frequent value that lies apart inflates the second.
   */
  static double step(double[] response) {
    double[] sorted = Quantiles.sorted(response);
    double[] distinct = Arrays.stream(sorted).map(value -> value + 0.0).distinct().toArray();
    if (distinct.length == sorted.length || distinct.length == 1) {
      return 0;
    }
    double[] gaps = new double[distinct.length - 1];
    Arrays.setAll(gaps, at -> distinct[at + 1] - distinct[at]);
    double[] nearest = new double[sorted.length];
    for (int row = 0; row < sorted.length; row++) {
      int at = Quantiles.below(distinct, sorted[row]);
      nearest[row] = Math.min(gaps[Math.max(0, at - 1)], gaps[Math.min(at, gaps.length - 1)]);
    }
    return Math.min(Quantiles.median(gaps), Quantiles.median(nearest));
  }

  /** Spreads each value evenly over the step that it stands for. */
  static double[] spread(double[] response, double step, UniformRandomProvider random) {
    double[] spread = new double[response.length];
    for (int row = 0; row < spread.length; row++) {
      spread[row] = response[row] + step * (random.nextDouble() - 0.5);
    }
    return spread;
  }
}
