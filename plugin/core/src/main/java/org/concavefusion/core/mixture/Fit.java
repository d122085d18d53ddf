package org.concavefusion.core.mixture;

/**
 * A mixture and how well it fits some rows.
 *
 * @param logLikelihood in the frame's units, less the weak penalties; minus infinity for a failure
 * @param settled whether further iterations would gain next to nothing
 */
public record Fit(Mixture mixture, double logLikelihood, boolean settled) {
  /** Whether the arithmetic broke down. */
  public boolean failed() {
    return !Double.isFinite(logLikelihood);
  }

  /** The mixture's kind. */
  public Form form() {
    return mixture.form();
  }
}
