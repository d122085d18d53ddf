package org.concavefusion.core.job;

/** The user stopped the computation. */
public final class CancelledException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the signal. */
  public CancelledException() {
    super("Cancelled.");
  }
}
