package org.concavefusion.benchmarks.study;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.LongFunction;
import org.concavefusion.benchmarks.results.RowFilter;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.job.Monitor;

/**
 * How much of the study to run.
 *
 * @param limit the most samples that any row gets; by default each row has its own number
 */
public record Plan(RowFilter filter, OptionalInt limit, long seed, int threads) {
  /** Whether the row of that name is to be run. */
  public boolean includes(String row) {
    return filter.includes(row);
  }

  /** The number of samples for a row that usually has that many. */
  public int samples(int usual) {
    return Math.min(usual, limit.orElse(usual));
  }

  /** The seed of one sample. Rows that name the same series see the same tables. */
  public long seedOf(String series, int sample) {
    return (seed * 1_000_003 + series.hashCode()) * 1_000_003 + sample;
  }

  /** Runs a trial on the seed of each sample, side by side, and returns the results in order. */
  public <T> List<T> repeat(String series, int usual, LongFunction<T> trial) {
    long start = System.nanoTime();
    int count = samples(usual);
    List<T> results =
        Job.of(Monitor.SILENT, threads).map(count, sample -> trial.apply(seedOf(series, sample)));
    System.err.printf(
        Locale.ROOT, "%s: %d samples, %.1f s%n", series, count, (System.nanoTime() - start) / 1e9);
    return results;
  }
}
