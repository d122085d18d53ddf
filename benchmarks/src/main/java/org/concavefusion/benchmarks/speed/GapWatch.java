package org.concavefusion.benchmarks.speed;

import org.concavefusion.core.job.Monitor;

/** The longest that work on one thread goes without asking whether it was cancelled. */
final class GapWatch implements Monitor {
  private long last = System.nanoTime();
  private long longest;

  @Override
  public void progress(double fraction, String activity) {}

  @Override
  public boolean isCancelled() {
    long now = System.nanoTime();
    longest = Math.max(longest, now - last);
    last = now;
    return false;
  }

  double longestSeconds() {
    return Math.max(longest, System.nanoTime() - last) / 1e9;
  }
}
