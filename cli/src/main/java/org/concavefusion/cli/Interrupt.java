package org.concavefusion.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C into a cancel, and holds the process just long enough to remove unfinished files.
 */
final class Interrupt extends Thread {
  static final String MESSAGE = "Cancelled. No file was changed.";

  private static final long GRACE_MILLISECONDS = 600;

  private final Terminal terminal;
  private final CountDownLatch finished = new CountDownLatch(1);

  private Interrupt(Terminal terminal) {
    this.terminal = terminal;
  }

  static Interrupt watch(Terminal terminal) {
    Interrupt interrupt = new Interrupt(terminal);
    Runtime.getRuntime().addShutdownHook(interrupt);
    return interrupt;
  }

  /** Says that the command has ended and cleaned up. */
  void finished() {
    finished.countDown();
  }

  @Override
  public void run() {
    terminal.cancel();
    try {
      if (!finished.await(GRACE_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        terminal.abandon();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
