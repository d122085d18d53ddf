package org.concavefusion.core.family;

import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * Ratios of gamma functions, as the sum of {@code log(1 + j / size)} over j below a count. Taking
 * differences of log gammas would lose all digits where the size is large, as it is for nearly
 * Poisson counts.
 */
final class Gammas {
  /** From here on, Stirling's series has ten digits. */
  private static final double SERIES = 10;

  private static final double[] LOG_FACTORIALS =
      IntStream.range(0, 1024).mapToDouble(count -> LogGamma.value(count + 1.0)).toArray();

  private Gammas() {}

  static double logFactorial(double count) {
    return count >= 0 && count < LOG_FACTORIALS.length
        ? LOG_FACTORIALS[(int) count]
        : LogGamma.value(count + 1);
  }

  static double rising(double size, double count) {
    double product = 1;
    int first = 0;
    for (; first < count && (count <= SERIES || size + first < SERIES); first++) {
      product *= 1 + first / size;
    }
    if (first >= count) {
      return Math.log(product);
    }
    double from = size + first;
    double rest = count - first;
    return (first == 0 ? 0 : Math.log(product) + rest * Math.log(from / size))
        + (from + rest - 0.5) * Math.log1p(rest / from)
        - rest
        + logTail(1 / (from + rest))
        - logTail(1 / from);
  }

  /** Overwrites {@code slopes} with its first two derivatives by minus the log of the size. */
  static void differentiate(double size, double count, double[] slopes) {
    slopes[0] = 0;
    slopes[1] = 0;
    int first = 0;
    for (; first < count && (count <= SERIES || size + first < SERIES); first++) {
      double share = first / (size + first);
      slopes[0] += share;
      slopes[1] += share * (1 - share);
    }
    if (first < count) {
      double rest = count - first;
      double near = 1 / (size + first);
      double far = 1 / (size + count);
      double once = size * (Math.log1p(rest * near) + digammaTail(near) - digammaTail(far));
      slopes[0] += rest - once;
      slopes[1] +=
          once - size * size * (rest * near * far + trigammaTail(near) - trigammaTail(far));
    }
  }

  private static double logTail(double x) {
    return x * (1.0 / 12 - x * x * (1.0 / 360 - x * x / 1260));
  }

  private static double digammaTail(double x) {
    return x * (0.5 + x * (1.0 / 12 - x * x * (1.0 / 120 - x * x / 252)));
  }

  private static double trigammaTail(double x) {
    return x * x * (0.5 + x * (1.0 / 6 - x * x * (1.0 / 30 - x * x / 42)));
  }
}
