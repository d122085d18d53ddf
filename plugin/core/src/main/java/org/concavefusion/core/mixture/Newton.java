package org.concavefusion.core.mixture;

import org.concavefusion.core.design.Design;
import org.concavefusion.core.engine.Maximum;
import org.concavefusion.core.job.Job;

/**
 * A mixture taken to its maximum, with the observed information for its standard errors.
 *
 * @deprecated a front for the engine; use {@code Learner.fit}
 */
@Deprecated
public final class Newton {
  private final Fit fit;
  private final Maximum maximum;

  private Newton(Fit fit, Maximum maximum) {
    this.fit = fit;
    this.maximum = maximum;
  }

  /** Maximises the likelihood of the rows from a start, in at most so many steps. */
  public static Newton maximise(Design design, Mixture start, int steps, Job job) {
    Maximum maximum = Maximum.of(start.form().frame().rows(design), start.inEngine(), steps, job);
    return new Newton(Fit.of(start.form(), maximum.fit(), design), maximum);
  }

  /** The maximum. */
  public Fit fit() {
    return fit;
  }

  Maximum inEngine() {
    return maximum;
  }
}
