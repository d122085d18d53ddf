package org.concavefusion.core.mixture;

import org.concavefusion.core.design.Design;

/**
 * A mixture and how well it fits some rows.
 *
 * @param logLikelihood in the frame's units, less the weak penalties; minus infinity for a failure
 * @param settled whether further iterations would gain next to nothing
 * @deprecated a front for the engine; use {@code Learner.fit}
 */
@Deprecated
public record Fit(Mixture mixture, double logLikelihood, boolean settled) {
  static Fit of(Form form, org.concavefusion.core.engine.Fit fit, Design rows) {
    double level = fit.level() + rows.rows() * Math.log(form.frame().responseUnit());
    return new Fit(new Mixture(form, fit.mixture()), level, fit.settled());
  }

  /** Whether the arithmetic broke down. */
  public boolean failed() {
    return !Double.isFinite(logLikelihood);
  }

  /** The mixture's kind. */
  public Form form() {
    return mixture.form();
  }
}
