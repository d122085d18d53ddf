package org.concavefusion.core.linear;

import java.util.Arrays;
import org.apache.commons.numbers.arrays.Selection;

/** Order statistics. */
public final class Quantiles {
  private Quantiles() {}

  /** A sorted copy. */
  public static double[] sorted(double[] values) {
    double[] copy = values.clone();
    Arrays.sort(copy);
    return copy;
  }

  /** The entry of a sorted array below which lies the given share. */
  public static double at(double[] sorted, double share) {
    return sorted[(int) (share * (sorted.length - 1))];
  }

  /** The lower median. */
  public static double median(double[] values) {
    double[] work = values.clone();
    Selection.select(work, (work.length - 1) / 2);
    return at(work, 0.5);
  }

  /** Each value's distance from a centre, sorted. */
  public static double[] distances(double[] values, double centre) {
    double[] distances = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      distances[i] = Math.abs(values[i] - centre);
    }
    Arrays.sort(distances);
    return distances;
  }

  /**
   * The standard deviation around a centre that normal values with the same 95% point would have.
   * Where that is zero the furthest value stands in, and where all are equal it is 1.
   */
  public static double spread(double[] values, double centre) {
    double[] distances = distances(values, centre);
    double usual = at(distances, 0.95);
    double reach = usual > 0 ? usual : distances[distances.length - 1];
    return reach > 0 ? reach / 1.96 : 1;
  }

  /** How many entries of a sorted array are below the bound. */
  public static int below(double[] sorted, double bound) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < bound) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The number of distinct entries of a sorted array. */
  public static int distinct(double[] sorted) {
    int count = Math.min(1, sorted.length);
    for (int i = 1; i < sorted.length; i++) {
      count += sorted[i] > sorted[i - 1] ? 1 : 0;
    }
    return count;
  }
}
