package org.concavefusion.core.engine;

import java.util.Optional;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.job.Job;

/**
 * Which rows share a group, and what each weighs. A <em>unit</em> is what has a group. EM, Newton's
 * method and the information see the data only through the sums of a {@link Likelihood}.
 */
public interface Observations {
  /** The number of rows. */
  int count();

  /** A typical response, on the family's scale. */
  double centre();

  /** The spread of the residuals of one group, on the family's scale. */
  double unit();

  /** The least spread that a group may have, below which it would fit tied values exactly. */
  double leastSpread();

  /**
   * The same units with their working values as a measured response; the centre where there is
   * none.
   */
  Observations working(Family family);

  /** Whether the units have sampling weights. */
  boolean sampled();

  /** Whether a row has a working value. */
  boolean tells(Family family, int row);

  /** Prepares to evaluate mixtures of one form. The result serves one thread. */
  Likelihood likelihood(Form form, Job job);

  /** The log likelihood of the units, with its score and a curvature. */
  interface Likelihood {
    /** With each unit's group known from the labels, or else unknown. */
    Sums sum(Mixture mixture, Optional<Labels> labels, Curvature curvature);
  }

  /** Which matrix stands for minus the second derivative. */
  enum Curvature {
    /** What it would be expected to be, were the groups known: EM's. */
    COMPLETE,
    /** The observed information. */
    OBSERVED,
    /** The outer product of the units' scores. */
    OUTER,
    /**
     * The same with each score times its sampling weight: how the total score varies between
     * samples.
     */
    SCATTER
  }
}
