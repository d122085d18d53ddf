package org.concavefusion.core.admm;

/** The two vector operations of the inner loops. */
public final class Vectors {
  private Vectors() {}

  /** The inner product of two vectors of the same length. */
  public static double dot(double[] left, double[] right) {
    return dot(left, right, 0, left.length);
  }

  /** The inner product over a range. Four sums run side by side: the JIT may not reorder one. */
  static double dot(double[] left, double[] right, int from, int to) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      first += left[i] * right[i];
      second += left[i + 1] * right[i + 1];
      third += left[i + 2] * right[i + 2];
      fourth += left[i + 3] * right[i + 3];
    }
    for (; i < to; i++) {
      first += left[i] * right[i];
    }
    return (first + second) + (third + fourth);
  }

  /** Adds a multiple of {@code source} to {@code target}. */
  public static void add(double[] target, double factor, double[] source) {
    add(target, factor, source, 0, target.length);
  }

  static void add(double[] target, double factor, double[] source, int from, int to) {
    for (int i = from; i < to; i++) {
      target[i] += factor * source[i];
    }
  }
}
