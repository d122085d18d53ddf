package org.concavefusion.core.search;

import org.concavefusion.core.mixture.Fit;
import org.concavefusion.core.mixture.Form;
import org.concavefusion.core.model.ErrorShape;

/** {@code BIC + 4d(d+1)/(n-d-1)} for d parameters; the second part guards small tables. */
final class Criterion {
  /** Heavy tails must earn this, or they would hide a few wild values that should be flagged. */
  static final double HEAVY_TAILS = 3;

  /** A gate frees the slopes to sharpen chance clumps, which its parameter count understates. */
  private static final double GATE = 3;

  private Criterion() {}

  static double of(double logLikelihood, int parameters, int rows) {
    double room = Math.max(0.5, rows - parameters - 1);
    return -2 * logLikelihood
        + parameters * Math.log(rows)
        + 4.0 * parameters * (parameters + 1) / room;
  }

  static double of(Fit fit, int rows) {
    return -2 * fit.logLikelihood() + charge(fit.form(), rows);
  }

  /** The log likelihood that a form needs in order to reach a criterion. */
  static double needed(Form form, int rows, double criterion) {
    return (charge(form, rows) - criterion) / 2;
  }

  private static double charge(Form form, int rows) {
    double charge = of(0, form.parameters(), rows) + (form.gate().isEmpty() ? 0 : GATE);
    // The gate's terms were picked among all: the log of the number of such picks.
    int terms = form.frame().features() - 1;
    for (int picked = 0; picked < form.gate().size(); picked++) {
      charge += Math.log((double) (terms - picked) / (picked + 1));
    }
    return charge + (form.shape() == ErrorShape.NORMAL ? 0 : HEAVY_TAILS);
  }
}
