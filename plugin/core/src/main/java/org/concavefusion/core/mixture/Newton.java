package org.concavefusion.core.mixture;

import java.util.Optional;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Chunks;
import org.concavefusion.core.linear.Symmetric;
import org.concavefusion.core.model.ErrorShape;

/**
 * Takes a mixture that is near its maximum all the way there. It needs three or four passes over
 * the rows where EM needs dozens, and leaves the observed information behind for the standard
 * errors.
 */
public final class Newton {
  /** A promised gain below this leaves every estimate within a fiftieth of its standard error. */
  private static final double CONVERGED = 2e-4;

  /** Taken where the likelihood is not yet concave or a Newton step fails. */
  private static final int EM_ITERATIONS = 6;

  private final Fit fit;
  private final Sums sums;
  private final Optional<Symmetric> information;

  private Newton(Fit fit, Optional<Symmetric> information, Sums sums) {
    this.sums = sums;
    this.fit = fit;
    this.information = information;
  }

  /** Maximises the likelihood of the rows from a start, in at most so many steps. */
  public static Newton maximise(Design design, Mixture start, int steps, Job job) {
    Mixture mixture = start;
    Sums sums = pass(design, mixture, true, job);
    int size = start.form().parameters();
    boolean settled = false;
    for (int taken = 0; ; taken++) {
      job.progress(1 - Math.scalb(1.0, -taken), "Estimating the coefficients");
      double level = Em.level(mixture, sums);
      Optional<Symmetric> information = sums.curvature(0, size);
      double[] step = new double[size];
      double promise =
          information.isEmpty() ? Double.NaN : sums.solveInto(information.get(), 0, size, step);
      if (promise < CONVERGED || settled || taken == steps) {
        if (information.isEmpty()) {
          // Without a proper peak, the scores' outer product estimates the same matrix.
          information = pass(design, mixture, false, job).curvature(0, size);
        }
        return new Newton(
            new Fit(mixture, level, promise < CONVERGED || settled), information, sums);
      }
      if (information.isPresent()) {
        Mixture next = mixture.stepped(step, 1);
        Sums nextSums = pass(design, next, true, job);
        if (Em.level(next, nextSums) > level + promise / 10) {
          mixture = next;
          sums = nextSums;
          continue;
        }
      }
      Fit fallback = new Em(design, mixture.form(), job).improve(mixture, EM_ITERATIONS);
      settled = fallback.logLikelihood() - level < 10 * CONVERGED || fallback.failed();
      mixture = fallback.mixture();
      sums = pass(design, mixture, true, job);
    }
  }

  /**
   * The score and information (observed, or the outer product) of all rows, with the weak
   * penalties.
   */
  static Sums pass(Design design, Mixture mixture, boolean observed, Job job) {
    Form form = mixture.form();
    double[] values =
        Chunks.sum(
            design.rows(),
            job,
            (from, to) -> {
              Block block = new Block(design, form);
              Information information = new Information(form, block.scratch.length);
              Sums sums = new Sums(form);
              for (int start = from; start < to; start += Chunks.BLOCK) {
                job.checkCancelled();
                block.load(mixture, start, to);
                block.weigh(mixture);
                information.add(mixture, block, observed, sums);
              }
              return sums.values();
            });
    Sums sums = new Sums(form, values);
    Priors.addScales(mixture, sums);
    Priors.addGate(mixture, sums);
    return sums;
  }

  /** The maximum. */
  public Fit fit() {
    return fit;
  }

  /** The factored observed information; absent where the arithmetic failed. */
  Optional<Symmetric> information() {
    return information;
  }

  /** The errors' scale, pooled over the groups. */
  double pooledScale() {
    double rows = 0;
    double squares = 0;
    for (int group = 0; group < fit.mixture().groups(); group++) {
      rows += sums.rows(group);
      squares += sums.rows(group) * fit.mixture().scale(group) * fit.mixture().scale(group);
    }
    return Math.sqrt(squares / rows);
  }

  /** The information on a shift of all lines, as a share of what known groups would give. */
  double informationShare() {
    Form form = fit.form();
    boolean ownIntercept = form.frame().ownFeature(0) == 0;
    double observed = ownIntercept ? 0 : sums.curvatureAt(0, 0);
    double complete = 0;
    for (int group = 0; group < form.groups(); group++) {
      double scale = fit.mixture().scale(group);
      complete +=
          sums.rows(group) / (scale * scale) * (form.shape() == ErrorShape.NORMAL ? 1 : 5.0 / 7);
      for (int other = group; ownIntercept && other < form.groups(); other++) {
        observed +=
            (other == group ? 1 : 2) * sums.curvatureAt(form.ownAt(group), form.ownAt(other));
      }
    }
    return observed / complete;
  }
}
