package org.concavefusion.cli;

import java.io.PrintWriter;
import java.util.function.LongSupplier;

/** A bar on a terminal, and an occasional line in a log. A short run shows neither. */
final class ProgressDisplay {
  private static final long BAR_DELAY = 500_000_000L;
  private static final long BAR_INTERVAL = 100_000_000L;
  private static final long LOG_INTERVAL = 10_000_000_000L;
  private static final int BAR_CELLS = 20;
  private static final int MOST_ACTIVITY_CHARS = 50;

  private final PrintWriter err;
  private final boolean interactive;
  private final LongSupplier nanoseconds;
  private long due;
  private int drawn;
  private boolean inPass;
  private boolean closed;

  ProgressDisplay(PrintWriter err, boolean interactive, LongSupplier nanoseconds) {
    this.err = err;
    this.interactive = interactive;
    this.nanoseconds = nanoseconds;
    due = nanoseconds.getAsLong() + (interactive ? BAR_DELAY : LOG_INTERVAL);
  }

  /** Shows a pass over a file, which ends with the fraction 1. */
  synchronized void showPass(double fraction, String activity) {
    inPass = fraction < 1;
    show(fraction, activity);
  }

  /**
   * Shows the analysis, except while it reads, as only the pass knows how much is left, and except
   * its end, as the files are still to be written.
   */
  synchronized void showAnalysis(double fraction, String activity) {
    if (!inPass && fraction < 1) {
      show(fraction, activity);
    }
  }

  private void show(double fraction, String activity) {
    long now = nanoseconds.getAsLong();
    if (closed || now - due < 0) {
      return;
    }
    due = now + (interactive ? BAR_INTERVAL : LOG_INTERVAL);
    int percent = (int) Math.max(0, Math.min(100, 100 * fraction));
    String words = Terminal.printable(activity);
    if (interactive) {
      int done = percent * BAR_CELLS / 100;
      draw(
          "["
              + "#".repeat(done)
              + "-".repeat(BAR_CELLS - done)
              + "] "
              + percent
              + "% "
              + words.substring(0, Math.min(words.length(), MOST_ACTIVITY_CHARS)));
    } else {
      err.println(words + ": " + percent + "%");
    }
    err.flush();
  }

  /** Overwrites with spaces, since not every Windows console knows escape codes. */
  private void draw(String line) {
    err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
    drawn = line.length();
  }

  /** Removes the bar for good. */
  synchronized void close() {
    if (drawn > 0) {
      draw("");
      err.print('\r');
    }
    closed = true;
  }
}
