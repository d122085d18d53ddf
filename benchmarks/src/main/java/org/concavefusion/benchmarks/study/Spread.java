package org.concavefusion.benchmarks.study;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.concavefusion.benchmarks.results.Cells;

/** The mean and standard deviation of a figure over samples. */
record Spread(double mean, double deviation, int samples) {
  static <T> Spread of(List<T> results, ToDoubleFunction<T> figure) {
    int count = results.size();
    double mean = results.stream().mapToDouble(figure).sum() / count;
    double squares =
        results.stream().mapToDouble(figure).map(value -> (value - mean) * (value - mean)).sum();
    return new Spread(mean, Math.sqrt(squares / (count - 1)), count);
  }

  /** How many standard errors of their difference lie between two independent means. */
  double distanceTo(Spread other) {
    double variance =
        deviation * deviation / samples + other.deviation * other.deviation / other.samples;
    return Math.abs(mean - other.mean) / Math.sqrt(variance);
  }

  String cell(int decimals) {
    String inBrackets =
        Double.isNaN(deviation) ? "" : " (" + Cells.fixed(deviation, decimals) + ")";
    return Cells.fixed(mean, decimals) + inBrackets;
  }
}
