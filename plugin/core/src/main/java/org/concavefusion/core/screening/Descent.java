package org.concavefusion.core.screening;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.settings.FusionSettings;
import org.concavefusion.core.settings.PenaltyKind;

/**
 * A path of least squares under MCP or SCAD on each covariate's block, by coordinate descent. A
 * lambda costs one pass over all blocks, and then only those that pass it are cycled: the path
 * merely proposes, so a block that is overlooked can wait for the next.
 */
final class Descent {
  private static final double SHRINKING = 0.92;
  private static final int MOST_STEPS = 250;
  private static final int MOST_CYCLES = 100;
  private static final double TOLERANCE = 1e-3;

  /** The path ends where lambda is so many standard errors: nothing weaker is ever kept. */
  private static final double WEAKEST = 1.2;

  /** For the L1 kinds, which have none of their own and are replaced by MCP. */
  private static final double CONCAVITY = 3;

  private final Wide wide;
  private final boolean scad;
  private final double concavity;
  private final double[] residuals;
  private final double[][] coefficients;
  private final boolean[] active;
  private double lambda = Double.POSITIVE_INFINITY;
  private int steps;

  Descent(Wide wide, double[] target, FusionSettings fusion) {
    this.wide = wide;
    scad = fusion.penalty() == PenaltyKind.SCAD;
    concavity = scad || fusion.penalty() == PenaltyKind.MCP ? fusion.concavity() : CONCAVITY;
    residuals = target.clone();
    Wide.sweep(wide.own, residuals);
    coefficients =
        wide.blocks.stream()
            .map(block -> new double[block.directions().size()])
            .toArray(double[][]::new);
    active = new boolean[coefficients.length];
  }

  /** Solves the next lambda, and tells whether there was one. */
  boolean advance(Job job) {
    job.checkCancelled();
    double[] pulls = new double[active.length];
    double strongest = 0;
    for (int block = 0; block < pulls.length; block++) {
      double[] free = unpenalised(block);
      pulls[block] = Math.sqrt(Vectors.dot(free, free, free.length) / free.length);
      strongest = Math.max(strongest, active[block] ? 0 : pulls[block]);
    }
    // Lambdas at which nothing could enter are passed over, but a few at a time.
    lambda =
        SHRINKING * (steps == 0 ? strongest : Math.min(lambda, Math.max(strongest, lambda / 2)));
    double noise = Math.sqrt(Vectors.dot(residuals, residuals, residuals.length) / wide.worth);
    if (steps++ == MOST_STEPS || !(lambda > WEAKEST * noise) || strongest == 0) {
      return false;
    }
    List<Integer> working = new ArrayList<>();
    for (int block = 0; block < pulls.length; block++) {
      if (active[block] || pulls[block] > lambda) {
        working.add(block);
      }
    }
    working.sort((one, other) -> Double.compare(pulls[other], pulls[one]));
    double moved = lambda;
    for (int cycle = 0; cycle < MOST_CYCLES && moved > TOLERANCE * lambda; cycle++) {
      job.checkCancelled();
      moved = 0;
      for (int block : working) {
        moved = Math.max(moved, update(block));
      }
    }
    return true;
  }

  /** The blocks that are not zero, in rising order. */
  List<Integer> support() {
    return IntStream.range(0, active.length).filter(block -> active[block]).boxed().toList();
  }

  private double[] unpenalised(int block) {
    double[] free = coefficients[block].clone();
    for (int at = 0; at < free.length; at++) {
      free[at] +=
          Vectors.dot(wide.blocks.get(block).directions().get(at), residuals, residuals.length);
    }
    return free;
  }

  private double update(int block) {
    double[] free = unpenalised(block);
    double length = Math.sqrt(Vectors.dot(free, free, free.length));
    double kept = threshold(length, lambda * Math.sqrt(free.length), concavity, scad);
    active[block] = kept > 0;
    double moved = 0;
    for (int at = 0; at < free.length; at++) {
      double change = (kept > 0 ? free[at] * kept / length : 0) - coefficients[block][at];
      if (change != 0) {
        coefficients[block][at] += change;
        Vectors.addScaled(
            -change, wide.blocks.get(block).directions().get(at), residuals, residuals.length);
      }
      moved = Math.max(moved, Math.abs(change));
    }
    return moved;
  }

  /** The length that minimises half its squared distance from the given one, plus the penalty. */
  static double threshold(double length, double lambda, double concavity, boolean scad) {
    if (length > concavity * lambda) {
      return length;
    }
    if (!scad) {
      return Math.max(0, length - lambda) * concavity / (concavity - 1);
    }
    return length <= 2 * lambda
        ? Math.max(0, length - lambda)
        : ((concavity - 1) * length - concavity * lambda) / (concavity - 2);
  }
}
