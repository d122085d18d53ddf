package org.concavefusion.cli.csv;

import java.util.function.Supplier;
import org.concavefusion.core.job.CancelledException;
import org.concavefusion.core.job.Job;

/**
 * Passes over a file on several threads. Each thread takes a batch of rows through all steps, and
 * waits for its turn at those that must see the rows in order. So results and messages are those of
 * one thread, and only one batch for each thread is held.
 */
final class Relay {
  /** The steps that take turns leave no work for more threads. */
  private static final int MOST_THREADS = 4;

  /** After so many batches, threads that other work has freed may join. */
  private static final int BATCHES_PER_ROUND = 32;

  /** What one thread does with its batches. */
  interface Runner {
    /** Takes the next batch, in turn, and says whether more may follow. */
    boolean fetch();

    /** Runs beside any step of the other batches. */
    void parse();

    /** Runs in turn. */
    void visit();

    /** Runs beside any step of the other batches. */
    default void format() {}

    /** Runs in turn. */
    default void deliver() {}
  }

  private final Supplier<Runner> maker;
  private final Runner[] runners = new Runner[MOST_THREADS];
  private final Turns visits = new Turns();
  private final Turns deliveries = new Turns();
  private long fetched;
  private boolean more = true;
  private volatile boolean failed;

  private Relay(Supplier<Runner> maker) {
    this.maker = maker;
  }

  /** Runs to the end of the file or to the first failure, on the job's threads that are free. */
  static void run(Supplier<Runner> maker, Job job) {
    Relay relay = new Relay(maker);
    // A table of one batch starts no thread.
    relay.work(0, 1);
    while (relay.more) {
      long end = relay.fetched + BATCHES_PER_ROUND;
      job.map(MOST_THREADS, index -> relay.work(index, end));
    }
  }

  private int work(int index, long end) {
    try {
      for (long batch = fetch(index, end); batch >= 0; batch = fetch(index, end)) {
        finish(runners[index], batch);
      }
      return index;
    } catch (RuntimeException | Error e) {
      failed = true;
      visits.wake();
      deliveries.wake();
      throw e;
    }
  }

  /** The number of the batch that a runner has taken, or -1 if none is left in this round. */
  private synchronized long fetch(int index, long end) {
    if (!more || failed || fetched == end) {
      return -1;
    }
    if (runners[index] == null) {
      runners[index] = maker.get();
    }
    // If the fetch fails, rows are lost, and no other runner may go on behind them.
    more = false;
    more = runners[index].fetch();
    return fetched++;
  }

  private void finish(Runner runner, long batch) {
    runner.parse();
    if (!visits.await(batch)) {
      return;
    }
    runner.visit();
    visits.pass();
    runner.format();
    if (deliveries.await(batch)) {
      runner.deliver();
      deliveries.pass();
    }
  }

  /** Lets the batches through one step by their numbers. */
  private final class Turns {
    private long next;

    /** False if the turn will never come, as another batch has failed. */
    synchronized boolean await(long batch) {
      while (next != batch && !failed) {
        try {
          wait();
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          throw new CancelledException();
        }
      }
      return !failed;
    }

    synchronized void pass() {
      next++;
      notifyAll();
    }

    synchronized void wake() {
      notifyAll();
    }
  }
}
