package org.concavefusion.core.effects;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;

/**
 * A small sample of a long table, without fitting or ranking its rows. A row's lot is the far
 * digits of a sum of its standardised values, so it depends on no order and no units.
 */
final class Thinning {
  /** Up to so many times the sample, the ranked draw is cheap enough. */
  private static final int LONG = 5;

  /** Moves the digits that look random in front, and leaves rounding error far behind. */
  private static final double STRETCH = 997;

  private Thinning() {}

  /** About so many rows; empty where rows are no units, or repeat each other and so their lots. */
  static Optional<Design> of(Design table, int size, Job job) {
    if (table.rows() <= LONG * size || table.counted() || table.panel().isPresent()) {
      return Optional.empty();
    }
    double[] sums = new double[table.rows()];
    for (int term = -1; term < table.terms(); term++) {
      job.checkCancelled();
      add(term < 0 ? table.response() : table.column(term), term < 0 ? Math.PI : 1, sums);
    }
    double share = (double) size / table.rows();
    int[] rows =
        IntStream.range(0, sums.length)
            .filter(row -> sums[row] - Math.floor(sums[row]) < share)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> sums[row]))
            .mapToInt(Integer::intValue)
            .toArray();
    long repeats =
        IntStream.range(1, rows.length)
            .filter(at -> sums[rows[at]] - sums[rows[at - 1]] < 1e-8)
            .count();
    boolean fair = repeats < size / 100 && Math.abs(rows.length - size) < 4 * Math.sqrt(size);
    return fair ? Optional.of(table.select(rows)) : Optional.empty();
  }

  private static void add(double[] values, double weight, double[] sums) {
    double first = values[0];
    double total = 0;
    double squares = 0;
    for (double value : values) {
      total += value - first;
      squares += (value - first) * (value - first);
    }
    double mean = first + total / values.length;
    double deviation = Math.sqrt((squares - total * total / values.length) / values.length);
    double factor = deviation > 0 ? 1 / deviation : 0;
    double linear = STRETCH * weight;
    double square = linear / Math.E;
    for (int row = 0; row < sums.length; row++) {
      double z = (values[row] - mean) * factor;
      sums[row] += z * (linear + square * z);
    }
  }
}
