package org.concavefusion.core.engine;

/**
 * A mixture and how well it fits some rows.
 *
 * @param level the log likelihood on the family's scale, less the weak penalties; minus infinity
 *     for a failure
 * @param settled whether further iterations would gain next to nothing
 */
public record Fit(Mixture mixture, double level, boolean settled) {
  /** Whether the arithmetic broke down. */
  public boolean failed() {
    return !Double.isFinite(level);
  }

  public Form form() {
    return mixture.form();
  }
}
