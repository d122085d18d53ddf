package org.concavefusion.core.report;

import java.io.IOException;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Outcome;
import org.concavefusion.core.family.Survival;
import org.concavefusion.core.prediction.Prediction;

/**
 * Each group's Kaplan-Meier curve, from rows that pass by. A row counts in each group by its
 * probability, since one that was cut off early could belong to any.
 */
final class SurvivalCurves {
  /** Times are counted in bins of this many to a factor of e, so that the memory is bounded. */
  private static final double BINS_PER_LOG = 200;

  private static final int PLACES = 300;

  /** By bin: each group's rows that were cut off, then each one's that ended in the event. */
  private final TreeMap<Long, double[]> bins = new TreeMap<>();

  private final int groups;

  SurvivalCurves(int groups) {
    this.groups = groups;
  }

  void add(Prediction row) {
    if (row.response() > 0) {
      double[] bin =
          bins.computeIfAbsent(
              Math.round(BINS_PER_LOG * Math.log(row.response())),
              absent -> new double[2 * groups]);
      for (int group = 0; group < groups; group++) {
        bin[(row.known() == Outcome.SEEN ? groups : 0) + group] +=
            row.weight() * row.probability(group);
      }
    }
  }

  void write(PageWriter out) throws IOException {
    double[] times =
        bins.keySet().stream()
            .flatMapToDouble(bin -> DoubleStream.of(bin, bin))
            .map(bin -> Math.exp(bin / BINS_PER_LOG))
            .toArray();
    List<double[]> counts = List.copyOf(bins.values());
    out.name("survival").beginList();
    for (int group = 0; group < groups; group++) {
      int own = group;
      IntToDoubleFunction weight = at -> counts.get(at / 2)[at % 2 * groups + own];
      Survival curve = Survival.of(times, at -> at % 2 == 1, weight);
      // A curve ends where less than half a row is left to follow.
      int end = times.length;
      for (double left = 0; end > 0 && left < 0.5; ) {
        left += weight.applyAsDouble(--end);
      }
      int last = Math.min(end, times.length - 1);
      out.beginList();
      for (double time :
          IntStream.rangeClosed(0, last < 0 ? -1 : PLACES)
              .mapToDouble(place -> times[place * last / PLACES])
              .distinct()
              .toArray()) {
        out.beginList().number(time).number(curve.leftAfter(time)).endList();
      }
      out.endList();
    }
    out.endList();
  }
}
