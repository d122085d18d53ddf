package org.concavefusion.core.inference;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's adjustment, which bounds the chance of any false finding in a family of tests. */
final class Holm {
  private Holm() {}

  /** The adjusted p-values, in the same order. */
  static double[] adjust(double[] pValues) {
    List<Integer> rising =
        IntStream.range(0, pValues.length)
            .boxed()
            .sorted(Comparator.comparingDouble(index -> pValues[index]))
            .toList();
    double[] adjusted = new double[pValues.length];
    double highest = 0;
    int left = pValues.length;
    for (int index : rising) {
      highest = Math.max(highest, Math.min(1, left-- * pValues[index]));
      adjusted[index] = highest;
    }
    return adjusted;
  }
}
