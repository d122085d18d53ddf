package org.concavefusion.core.mixture;

import java.util.Arrays;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;

/**
 * Where a mixture puts each row of a sample.
 *
 * @deprecated a front for the engine; use {@code Scorer}
 */
@Deprecated
public final class Placement {
  /** The label of a row that no group explains. */
  public static final int WILD = -1;

  private final org.concavefusion.core.engine.Placement placed;

  /** Places the rows. It keeps a few numbers for each row and group. */
  public Placement(Design design, Mixture mixture, Job job) {
    job.checkCancelled();
    placed =
        new org.concavefusion.core.engine.Placement(
            mixture.form().frame().rows(design), mixture.inEngine());
  }

  /** Each row's likeliest group, or {@link #WILD}. Not a copy. */
  public int[] labels() {
    return placed.labels();
  }

  /** The size of the smallest group. */
  public int smallest() {
    return placed.smallest();
  }

  /** Each row's residual from a group's line, in the frame's units. */
  public double[] residuals(int group) {
    return Arrays.stream(placed.residuals(group))
        .map(value -> value / placed.rows().unit())
        .toArray();
  }

  /** Each row's probability of a group. Not a copy. */
  public double[] posterior(int group) {
    return placed.posterior(group);
  }

  /** A group's expected number of rows, kept above zero so that it can divide. */
  public double weight(int group) {
    return placed.weight(group);
  }
}
