package org.concavefusion.core.mixture;

import org.concavefusion.core.design.Design;
import org.concavefusion.core.engine.Ascent;
import org.concavefusion.core.engine.Labels;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.ErrorShape;

/**
 * Fits mixtures of one form by EM. An instance holds scratch arrays, and serves one thread.
 *
 * @deprecated a front for the engine; use {@code Learner.fit}
 */
@Deprecated
public final class Em {
  private final Design design;
  private final Form form;
  private final Job job;

  /** Prepares to fit the given rows. */
  public Em(Design design, Form form, Job job) {
    this.design = design;
    this.form = form;
    this.job = job;
  }

  /** The mixture that best fits the rows' labels. Rows with a negative label are ignored. */
  public Mixture fromLabels(int[] labels) {
    Form normal = form.withShape(ErrorShape.NORMAL);
    return new Mixture(normal, ascent(normal).fromLabels(Labels.of(labels))).as(form);
  }

  /** Iterates until the fit settles or the iterations are used up. */
  public Fit improve(Mixture start, int iterations) {
    return improve(start, iterations, Double.NEGATIVE_INFINITY);
  }

  /** The same, but gives up once the log likelihood plainly will not reach the goal. */
  public Fit improve(Mixture start, int iterations, double goal) {
    double level = goal - design.rows() * Math.log(form.frame().responseUnit());
    return Fit.of(form, ascent(form).improve(start.inEngine(), iterations, level), design);
  }

  private Ascent ascent(Form of) {
    return new Ascent(form.frame().rows(design), of.inEngine(), job);
  }
}
