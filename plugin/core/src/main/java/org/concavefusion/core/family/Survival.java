package org.concavefusion.core.family;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.concavefusion.core.linear.Quantiles;

/** Kaplan and Meier's curve: the share that is left after each time at which some row ends. */
public final class Survival {
  private final double[] times;
  private final double[] left;

  private Survival(double[] times, double[] left) {
    this.times = times;
    this.left = left;
  }

  /** Takes each row's time, whether it ended then rather than was lost, and its weight. */
  public static Survival of(double[] times, IntPredicate ended, IntToDoubleFunction weight) {
    double[] distinct = Arrays.stream(times).sorted().distinct().toArray();
    double[] atRisk = new double[distinct.length];
    double[] ends = new double[distinct.length];
    for (int row = 0; row < times.length; row++) {
      int place = Quantiles.below(distinct, times[row]);
      atRisk[place] += weight.applyAsDouble(row);
      ends[place] += ended.test(row) ? weight.applyAsDouble(row) : 0;
    }
    for (int place = atRisk.length - 2; place >= 0; place--) {
      atRisk[place] += atRisk[place + 1];
    }
    int[] steps = IntStream.range(0, ends.length).filter(place -> ends[place] > 0).toArray();
    double[] left = new double[steps.length];
    for (int step = 0; step < steps.length; step++) {
      left[step] = (step == 0 ? 1 : left[step - 1]) * (1 - ends[steps[step]] / atRisk[steps[step]]);
    }
    return new Survival(Arrays.stream(steps).mapToDouble(place -> distinct[place]).toArray(), left);
  }

  /** The first time after which no more than a share is left; infinite if there is none. */
  public double timeAt(double share) {
    int low = 0;
    int high = left.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      low = left[middle] > share ? middle + 1 : low;
      high = left[middle] > share ? high : middle;
    }
    return low < times.length ? times[low] : Double.POSITIVE_INFINITY;
  }

  /** The share that is left after a time. */
  public double leftAfter(double time) {
    int passed = Quantiles.below(times, Math.nextUp(time));
    return passed == 0 ? 1 : left[passed - 1];
  }
}
