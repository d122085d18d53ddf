package org.concavefusion.core.linear;

/**
 * Loops over the first {@code length} entries of arrays, kept small so that the JIT vectorises
 * them.
 */
public final class Vectors {
  private Vectors() {}

  /** The inner product. Four running sums keep the additions from waiting for each other. */
  public static double dot(double[] a, double[] b, int length) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i < length - 3; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < length; i++) {
      first += a[i] * b[i];
    }
    return (first + second) + (third + fourth);
  }

  /** Adds {@code factor * source} to {@code target}. */
  public static void addScaled(double factor, double[] source, double[] target, int length) {
    for (int i = 0; i < length; i++) {
      target[i] += factor * source[i];
    }
  }

  /** Adds {@code factor * a * b}, entry by entry, to {@code target}. */
  public static void addProduct(
      double factor, double[] a, double[] b, double[] target, int length) {
    for (int i = 0; i < length; i++) {
      target[i] += factor * a[i] * b[i];
    }
  }

  /** Overwrites {@code target} with {@code a * b}, entry by entry. */
  public static void multiply(double[] a, double[] b, double[] target, int length) {
    for (int i = 0; i < length; i++) {
      target[i] = a[i] * b[i];
    }
  }

  /**
   * Overwrites {@code target} with {@code (source - centre) * factor}, reading from {@code from}.
   */
  public static void standardise(
      double[] source, int from, double centre, double factor, double[] target, int length) {
    System.arraycopy(source, from, target, 0, length);
    for (int i = 0; i < length; i++) {
      target[i] = (target[i] - centre) * factor;
    }
  }

  /** The mean of all entries. */
  public static double mean(double[] values) {
    double first = values[0];
    double sum = 0;
    for (double value : values) {
      sum += value - first;
    }
    return first + sum / values.length;
  }

  /** The root mean square distance of all entries from their mean. */
  public static double deviation(double[] values) {
    double mean = mean(values);
    double squares = 0;
    for (double value : values) {
      squares += (value - mean) * (value - mean);
    }
    return Math.sqrt(squares / values.length);
  }

  /** A copy with mean 0 and deviation 1, or all zero if the entries are equal. */
  public static double[] standardised(double[] values) {
    double deviation = deviation(values);
    double[] copy = new double[values.length];
    standardise(values, 0, mean(values), deviation > 0 ? 1 / deviation : 0, copy, copy.length);
    return copy;
  }
}
