package org.concavefusion.core.path;

import org.apache.commons.numbers.arrays.Selection;

/**
 * The values that are not strays. Bins and the lambda grid are laid over these alone, so that a
 * wild value changes neither.
 *
 * @param low the smallest of them
 * @param high the largest
 * @param deviation their standard deviation; zero where they differ by rounding alone
 */
record Bulk(double low, double high, double mean, double deviation) {
  /** Strays lie this many decile ranges beyond a decile: five deviations out, for normal values. */
  private static final double FENCE = 1.5;

  /** Finds the bulk of values in which differences up to {@code noise} mean nothing. */
  static Bulk of(double[] values, double noise) {
    double[] work = values.clone();
    int last = work.length - 1;
    int tail = work.length / 10;
    Selection.select(work, new int[] {tail, last - tail});
    while (work[last - tail] - work[tail] <= noise && tail > 0) {
      tail /= 10;
      Selection.select(work, new int[] {tail, last - tail});
    }
    double lower = work[tail];
    double upper = work[last - tail];
    double margin = FENCE * (upper - lower);
    double low = lower;
    double high = upper;
    double sum = 0;
    double squares = 0;
    int count = 0;
    for (double value : values) {
      if (value >= lower - margin && value <= upper + margin) {
        low = value < low ? value : low;
        high = value > high ? value : high;
        sum += value - lower;
        squares += (value - lower) * (value - lower);
        count++;
      }
    }
    double variance = high - low <= noise ? 0 : (squares - sum * sum / count) / (count - 1);
    return new Bulk(low, high, lower + sum / count, Math.sqrt(variance));
  }
}
