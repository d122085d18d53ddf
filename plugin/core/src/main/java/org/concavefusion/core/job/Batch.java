package org.concavefusion.core.job;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.IntFunction;

/**
 * Numbered tasks that several threads work off. The owner waits only for tasks that have begun, so
 * a busy pool that never starts a helper cannot block it.
 */
final class Batch<T> {
  private final IntFunction<T> task;
  private final Job job;
  private final List<T> results;
  private int next;
  private int running;
  private int firstFailed = Integer.MAX_VALUE;
  private Throwable failure;

  Batch(int count, IntFunction<T> task, Job job) {
    this.task = task;
    this.job = job;
    this.results = new ArrayList<>(Collections.nCopies(count, null));
  }

  /** Works on a helper thread, whose permit it returns. */
  void help(Semaphore spareThreads) {
    boolean returned = false;
    for (int index = claim(); index >= 0; ) {
      run(index);
      synchronized (this) {
        index = claim();
        if (index < 0) {
          // Returned before the owner wakes, so that its next batch finds the permit.
          spareThreads.release();
          returned = true;
        }
        leave();
      }
    }
    if (!returned) {
      spareThreads.release();
    }
  }

  /** Works on the owner's thread, then waits for the helpers. */
  List<T> finish() {
    for (int index = claim(); index >= 0; index = claim()) {
      run(index);
      leave();
    }
    return await();
  }

  private synchronized int claim() {
    if (next == results.size() || failure != null) {
      return -1;
    }
    running++;
    return next++;
  }

  private void run(int index) {
    try {
      job.checkCancelled();
      T result = task.apply(index);
      synchronized (this) {
        results.set(index, result);
      }
    } catch (RuntimeException | Error e) {
      fail(index, e);
    }
  }

  private synchronized void fail(int index, Throwable cause) {
    if (index < firstFailed) {
      firstFailed = index;
      failure = cause;
    }
  }

  private synchronized void leave() {
    running--;
    notifyAll();
  }

  private synchronized List<T> await() {
    while (running > 0) {
      try {
        wait();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancelledException();
      }
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure instanceof Error error) {
      throw error;
    }
    return List.copyOf(results);
  }
}
