package org.concavefusion.core.mixture;

import java.util.Optional;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Chunks;

/** Fits mixtures of one form by EM. An instance holds scratch arrays, and serves one thread. */
public final class Em {
  /** A gain in log likelihood below this changes no decision. */
  private static final double SETTLED = 0.02;

  /** EM's gains shrink, so one this many times too small will not close the gap to a rival. */
  private static final double PATIENCE = 25;

  /** Newton steps that bring a gate from nothing to near its fit to given labels. */
  private static final int GATE_STEPS = 2;

  private static final int HALVINGS = 4;

  private final Design design;
  private final Form form;
  private final Job job;
  private final Block block;
  private final EmStep step;

  /** Prepares to fit the given rows. */
  public Em(Design design, Form form, Job job) {
    this.design = design;
    this.form = form;
    this.job = job;
    block = new Block(design, form);
    step = new EmStep(form, block.scratch.length);
  }

  /** The mixture that best fits the rows' labels. Rows with a negative label are ignored. */
  public Mixture fromLabels(int[] labels) {
    Mixture mixture = new Mixture(form, new double[form.parameters()]);
    for (int pass = 0; pass < (form.gate().isEmpty() ? 1 : GATE_STEPS); pass++) {
      Sums sums = new Sums(form);
      for (int from = 0; from < design.rows(); from += Chunks.BLOCK) {
        block.load(mixture, from, design.rows());
        block.label(labels);
        step.add(mixture, block, sums);
      }
      Optional<double[]> next = EmStep.step(mixture, sums);
      if (next.isPresent()) {
        mixture = mixture.stepped(next.get(), 1);
      }
    }
    return mixture;
  }

  /** Iterates until the fit settles or the iterations are used up. */
  public Fit improve(Mixture start, int iterations) {
    return improve(start, iterations, Double.NEGATIVE_INFINITY);
  }

  /** The same, but gives up once the log likelihood plainly will not reach the goal. */
  public Fit improve(Mixture start, int iterations, double goal) {
    Mixture mixture = start;
    Sums sums = pass(mixture);
    double level = level(mixture, sums);
    for (int iteration = 0; iteration < iterations && Double.isFinite(level); iteration++) {
      Optional<double[]> direction = EmStep.step(mixture, sums);
      if (direction.isEmpty()) {
        break;
      }
      // Only the gate's Newton step can overshoot; then a shorter step is tried.
      double gain = -1;
      for (int halving = 0; halving < HALVINGS && gain < 0; halving++) {
        Mixture next = mixture.stepped(direction.get(), Math.scalb(1.0, -halving));
        sums = pass(next);
        gain = level(next, sums) - level;
        if (gain >= 0) {
          mixture = next;
          level += gain;
        } else if (gain > -SETTLED) {
          break;
        }
      }
      if (gain < SETTLED) {
        return new Fit(mixture, level, true);
      }
      if (iteration >= 2 && level + PATIENCE * gain < goal) {
        break;
      }
    }
    return new Fit(mixture, level, false);
  }

  static double level(Mixture mixture, Sums sums) {
    double level = sums.logLikelihood() - Priors.penalty(mixture);
    return Double.isFinite(level) ? level : Double.NEGATIVE_INFINITY;
  }

  private Sums pass(Mixture mixture) {
    Sums sums = new Sums(form);
    for (int from = 0; from < design.rows(); from += Chunks.BLOCK) {
      job.checkCancelled();
      block.load(mixture, from, design.rows());
      block.weigh(mixture);
      step.add(mixture, block, sums);
    }
    return sums;
  }
}
