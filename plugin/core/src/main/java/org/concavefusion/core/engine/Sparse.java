package org.concavefusion.core.engine;

import java.util.Arrays;
import java.util.Optional;

/**
 * A stretch of a feature that has one value in most rows, as a category's has.
 *
 * @param rows those with another value
 * @param excess by how much each of them exceeds the usual value
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Sparse(double usual, int[] rows, double[] excess) {
  /** Beyond one in so many rows, picking them out costs more than passing over all. */
  private static final int ROWS_PER_EXCEPTION = 2;

  /** So many rows, an even number, elect the usual value. */
  private static final int VOTERS = 16;

  /** The first so many values, if they are seen to be sparse. */
  static Optional<Sparse> of(double[] values, int length) {
    // Boyer and Moore's vote, which values that all differ leave without a lead.
    double usual = 0;
    int lead = 0;
    for (int voter = 0; voter < VOTERS; voter++) {
      double value = values[voter * length / VOTERS];
      usual = lead == 0 ? value : usual;
      lead += value == usual ? 1 : -1;
    }
    if (lead == 0) {
      return Optional.empty();
    }
    int[] rows = new int[length / ROWS_PER_EXCEPTION + 1];
    int count = 0;
    for (int i = 0; i < length && count < rows.length; i++) {
      rows[count] = i;
      count += values[i] == usual ? 0 : 1;
    }
    if (count == rows.length) {
      return Optional.empty();
    }
    double[] excess = new double[count];
    for (int at = 0; at < count; at++) {
      excess[at] = values[rows[at]] - usual;
    }
    return Optional.of(new Sparse(usual, Arrays.copyOf(rows, count), excess));
  }

  /** Overwrites the start of {@code target} with each excess times its row's weight. */
  void weigh(double[] weights, double[] target) {
    for (int at = 0; at < rows.length; at++) {
      target[at] = excess[at] * weights[rows[at]];
    }
  }

  /** The sum over the rows with another value, of a factor for each times its entry in a column. */
  double dot(double[] factors, double[] column) {
    double even = 0;
    double odd = 0;
    int at = 0;
    for (; at < rows.length - 1; at += 2) {
      even += factors[at] * column[rows[at]];
      odd += factors[at + 1] * column[rows[at + 1]];
    }
    return even + odd + (at < rows.length ? factors[at] * column[rows[at]] : 0);
  }
}
