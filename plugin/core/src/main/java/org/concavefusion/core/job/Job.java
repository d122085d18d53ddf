package org.concavefusion.core.job;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.function.IntFunction;

/** What a computation needs from its host: a stretch of the progress bar, cancel, and threads. */
public final class Job {
  private final Monitor monitor;
  private final Executor executor;
  private final Semaphore spareThreads;
  private final double from;
  private final double to;

  private Job(Monitor monitor, Executor executor, Semaphore spareThreads, double from, double to) {
    this.monitor = monitor;
    this.executor = executor;
    this.spareThreads = spareThreads;
    this.from = from;
    this.to = to;
  }

  /** A job that uses the calling thread and at most {@code threads - 1} from the executor. */
  public static Job of(Monitor monitor, Executor executor, int threads) {
    return new Job(monitor, executor, new Semaphore(Math.max(0, threads - 1)), 0, 1);
  }

  /** A job that starts its own threads. */
  public static Job of(Monitor monitor, int threads) {
    return of(monitor, Job::startThread, threads);
  }

  /** A job on the calling thread alone, without progress or cancel. */
  public static Job silent() {
    return of(Monitor.SILENT, 1);
  }

  private static void startThread(Runnable work) {
    Thread thread = new Thread(work, "concave-fusion");
    thread.setDaemon(true);
    thread.start();
  }

  /** The same job, reporting into the given stretch of this one's progress. */
  public Job part(double start, double end) {
    return new Job(monitor, executor, spareThreads, at(start), at(end));
  }

  /** The same job without progress, for steps that run side by side. */
  public Job quiet() {
    return new Job(monitor, executor, spareThreads, Double.NaN, Double.NaN);
  }

  private double at(double fraction) {
    return from + (to - from) * fraction;
  }

  /** Reports progress within this job's stretch, and stops if the user has cancelled. */
  public void progress(double fraction, String activity) {
    checkCancelled();
    if (!Double.isNaN(from)) {
      monitor.progress(at(fraction), activity);
    }
  }

  /** Throws {@link CancelledException} if the user has cancelled. */
  public void checkCancelled() {
    if (monitor.isCancelled()) {
      throw new CancelledException();
    }
  }

  /**
   * Runs the tasks 0 to {@code count - 1} on the threads that are free, and returns their results,
   * which must not be null, in order. Calls may nest. Where tasks fail, the first one's exception
   * is thrown.
   */
  public <T> List<T> map(int count, IntFunction<T> task) {
    Batch<T> batch = new Batch<>(count, task, this);
    for (int helper = 1; helper < count && spareThreads.tryAcquire(); helper++) {
      executor.execute(() -> batch.help(spareThreads));
    }
    return batch.finish();
  }

  /** As {@link #map}, for tasks without a result. */
  public void runAll(List<Runnable> tasks) {
    map(
        tasks.size(),
        index -> {
          tasks.get(index).run();
          return index;
        });
  }
}
