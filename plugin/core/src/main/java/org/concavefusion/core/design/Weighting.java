package org.concavefusion.core.design;

import java.util.Arrays;

/** What each row of a design weighs. Every weight is above zero. */
public final class Weighting {
  private final double[] values;
  private final boolean frequencies;
  private final double total;

  /**
   * Keeps the array. Sampling weights are scaled in place to add up to Kish's effective number of
   * rows, so that a weighted likelihood claims no more evidence than the rows hold.
   */
  Weighting(double[] values, boolean frequencies) {
    this.values = values;
    this.frequencies = frequencies;
    if (!frequencies) {
      double largest = Arrays.stream(values).max().orElse(1);
      Arrays.setAll(values, row -> Math.max(1e-100, values[row] / largest));
      double factor =
          Arrays.stream(values).sum() / Arrays.stream(values).map(value -> value * value).sum();
      Arrays.setAll(values, row -> factor * values[row]);
    }
    total = Arrays.stream(values).sum();
  }

  /** Each row's weight. The array is shared: never write to it. */
  public double[] values() {
    return values;
  }

  /** Whether a row stands for so many identical ones, rather than for a part of a population. */
  public boolean frequencies() {
    return frequencies;
  }

  double total() {
    return total;
  }

  Weighting select(int[] rows) {
    return new Weighting(
        Arrays.stream(rows).mapToDouble(row -> values[row]).toArray(), frequencies);
  }
}
