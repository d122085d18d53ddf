package org.concavefusion.core.simulation;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** How well two groupings of the same rows agree, whatever their labels. */
public final class Agreement {
  private Agreement() {}

  /** The Rand index: the share of pairs of rows that both put together or both put apart. */
  public static double rand(int[] first, int[] second) {
    Pairs pairs = Pairs.of(first, second);
    return 1 - (pairs.inFirst + pairs.inSecond - 2 * pairs.inBoth) / pairs.all;
  }

  /** Hubert and Arabie's adjusted Rand index: 1 for the same grouping, about 0 for chance. */
  public static double adjustedRand(int[] first, int[] second) {
    Pairs pairs = Pairs.of(first, second);
    if (pairs.inBoth == pairs.inFirst && pairs.inBoth == pairs.inSecond) {
      return 1;
    }
    double chance = pairs.inFirst * pairs.inSecond / pairs.all;
    return (pairs.inBoth - chance) / ((pairs.inFirst + pairs.inSecond) / 2 - chance);
  }

  /** Counts of the pairs of rows that share a group. */
  private record Pairs(double all, double inFirst, double inSecond, double inBoth) {
    static Pairs of(int[] first, int[] second) {
      int rows = first.length;
      if (second.length != rows || rows < 2) {
        throw new IllegalArgumentException(
            "Cannot compare groupings of " + rows + " and " + second.length + " rows.");
      }
      return new Pairs(
          rows * (rows - 1.0) / 2,
          together(rows, row -> first[row]),
          together(rows, row -> second[row]),
          together(rows, row -> ((long) first[row] << 32) + second[row]));
    }

    private static double together(int rows, IntToLongFunction label) {
      long[] labels = IntStream.range(0, rows).mapToLong(label).toArray();
      Arrays.sort(labels);
      long pairs = 0;
      int earlier = 0;
      for (int row = 1; row < rows; row++) {
        earlier = labels[row] == labels[row - 1] ? earlier + 1 : 0;
        pairs += earlier;
      }
      return (double) pairs;
    }
  }
}
