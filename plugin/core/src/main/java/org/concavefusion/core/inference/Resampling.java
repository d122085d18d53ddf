package org.concavefusion.core.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.concavefusion.core.job.Job;

/**
 * Besag and Clifford's sequential Monte Carlo p-value: simulate until so many statistics have
 * reached the real one that the verdict can no longer change.
 */
record Resampling(double pValue, List<Double> simulated) {
  /** Stopping after this many gives a p-value to about a fifth of its size. */
  private static final int LEAST_TO_STOP = 20;

  /** Simulated side by side. Those past the stop are discarded, so this changes no result. */
  private static final int BATCH = 20;

  /** Takes the real statistic, and the simulation that gives the one of each index. */
  static Resampling run(
      double statistic, IntToDoubleFunction simulation, int most, double significance, Job job) {
    int stop = Math.max(LEAST_TO_STOP, (int) (significance * (most + 1)) + 1);
    List<Double> simulated = new ArrayList<>();
    int asClear = 0;
    while (simulated.size() < most) {
      int done = simulated.size();
      job.progress((double) done / most, "Searching simulated tables without subgroups");
      int count = Math.min(BATCH, most - done);
      for (double value : job.map(count, index -> simulation.applyAsDouble(done + index))) {
        simulated.add(value);
        asClear += value >= statistic ? 1 : 0;
        if (asClear == stop) {
          return new Resampling((double) stop / simulated.size(), simulated);
        }
      }
    }
    return new Resampling((asClear + 1.0) / (most + 1), simulated);
  }
}
