package org.concavefusion.core.engine;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Panel;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.job.Job;

/**
 * Rows that share their subject's group. Within a group each subject still has effects of its own,
 * which are normal, as its errors are, so that its likelihood integrates them exactly; in a family
 * that is not direct, it has a level, which is integrated numerically. No row is wild here: those
 * are taken out beforehand.
 */
public final class Subjects extends Rows {
  /**
   * Below this share of the unit, the errors' part of a subject's covariance is lost in rounding.
   */
  private static final double LEAST_SHARE = 1e-5;

  private final Panel panel;
  private final BitSet firsts = new BitSet();

  Subjects(Design design, Scale scale, KeptFeatures kept) {
    super(design, scale, kept);
    panel = design.panel().orElseThrow();
    for (int subject = 0; subject < panel.count(); subject++) {
      firsts.set(panel.from(subject));
    }
  }

  /** The most rows that a subject has. */
  int longest() {
    return IntStream.range(0, panel.count()).map(panel::size).max().orElse(1);
  }

  /** A row has its subject's say. */
  @Override
  public boolean tells(Family family, int row) {
    return true;
  }

  public Panel panel() {
    return panel;
  }

  @Override
  public double leastSpread() {
    return Math.max(super.leastSpread(), LEAST_SHARE * unit());
  }

  @Override
  public double[] byUnit(double[] values) {
    double[] sums = new double[values.length];
    for (int row = 0, first = 0; row < values.length; row++) {
      first = leads(row) ? row : first;
      sums[first] += values[row];
    }
    return sums;
  }

  @Override
  public boolean leads(int row) {
    return firsts.get(row);
  }

  @Override
  public boolean describesUnits(int term) {
    return panel.varying(design().column(term)) == 0;
  }

  @Override
  public SubjectPlacement place(Mixture mixture) {
    return new SubjectPlacement(this, mixture);
  }

  @Override
  public Likelihood likelihood(Form form, Job job) {
    return form.family().direct()
        ? new SubjectLikelihood(this, form, job)
        : new LevelLikelihood(this, form, job);
  }
}
