package org.concavefusion.core.admm;

import java.util.Arrays;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.penalty.Penalty;
import org.concavefusion.core.settings.PenaltyKind;

/**
 * The scaled dual of every pair of units, and ADMM's pass over them.
 *
 * <p>Unit a holds its pairs with the units b below it, for the difference b minus a. A pair beyond
 * the penalty's reach whose dual is zero keeps it at zero, so with the units sorted, each unit
 * skips a leading run of its pairs. The order changes the time taken and nothing else.
 */
final class PairLoop {
  private final Penalty penalty;
  private final double[] weights;
  private final boolean unitWeights;
  private final PairCaps caps;
  private final double[][][] duals;
  private final int[] firstLive;
  private final double[] highest;
  private final double[] lengths;
  private final double[] limits;
  private final double[][] before;

  PairLoop(Penalty penalty, double[] weights, double[][] start, double[][] pairWeights) {
    int size = weights.length;
    this.penalty = penalty;
    this.weights = weights;
    caps = new PairCaps(penalty, pairWeights, start);
    duals = new double[size][][];
    firstLive = new int[size];
    boolean ones = true;
    for (int unit = 0; unit < size; unit++) {
      firstLive[unit] = unit;
      ones &= weights[unit] == 1;
    }
    unitWeights = ones;
    highest = new double[size];
    lengths = new double[size];
    limits = new double[size];
    before = new double[start.length][size];
  }

  /**
   * Updates every dual, and overwrites {@code sums} with each unit's weighted sum of them.
   *
   * @return if {@code measure}, the weighted sum of the squared primal residuals, else zero
   */
  double sweep(double[][] coefficients, double[][] sums, boolean measure, Job job) {
    for (double[] sum : sums) {
      Arrays.fill(sum, 0);
    }
    findHighest(coefficients[0]);
    double residual = 0;
    for (int a = 1; a < weights.length; a++) {
      if ((a & 255) == 1) {
        job.checkCancelled();
      }
      int from = firstToVisit(coefficients, a);
      double[][] row = row(a);
      for (int c = 0; measure && c < row.length; c++) {
        System.arraycopy(row[c], from, before[c], from, a - from);
      }
      step(coefficients, sums, from, a);
      for (int c = 0; c < row.length; c++) {

        sums[c][a] -= weightedSum(row[c], from, a);
        if (measure) {
          // A pair's primal residual is the change of its dual.
          PairKernels.squaredChanges(before[c], row[c], from, a);
          residual += weights[a] * weightedSum(before[c], from, a);
        }
      }
      firstLive[a] = firstLive(row, from, a);
    }
    return residual;
  }

  /** Joins the pairs that the next sweep would fuse, and changes no dual. */
  void link(double[][] coefficients, Components components, Job job) {
    findHighest(coefficients[0]);
    for (int a = 1; a < weights.length; a++) {
      job.checkCancelled();
      int from = firstToVisit(coefficients, a);
      double[][] row = row(a);
      for (int c = 0; c < row.length; c++) {
        System.arraycopy(row[c], from, before[c], from, a - from);
      }
      measureDeltas(coefficients, before, from, a);
      caps.fill(limits, from, a);
      for (int b = from; b < a; b++) {
        if (lengths[b] <= limits[b]) {
          components.join(a, b);
        }
      }
    }
  }

  /** Allocated on first use, so that a cancel is heard while gigabytes are being cleared. */
  private double[][] row(int a) {
    if (duals[a] == null) {
      duals[a] = new double[before.length][a];
    }
    return duals[a];
  }

  private void findHighest(double[] values) {
    double high = Double.NEGATIVE_INFINITY;
    for (int unit = 0; unit < values.length; unit++) {
      high = values[unit] > high ? values[unit] : high;
      highest[unit] = high;
    }
  }

  /** The first of a unit's pairs that holds a dual or may get one. */
  private int firstToVisit(double[][] coefficients, int a) {
    if (!penalty.tapers()) {
      return 0;
    }
    double edge = coefficients[0][a] - penalty.reach();
    int from = firstLive[a];
    while (from > 0 && highest[from - 1] > edge) {
      from--;
    }
    return from;
  }

  private static int firstLive(double[][] row, int from, int to) {
    for (int b = from; b < to; b++) {
      for (double[] dual : row) {
        if (dual[b] != 0) {
          return b;
        }
      }
    }
    return to;
  }

  /** The dual step for unit a's pairs, which it adds to the sums of the units below. */
  private void step(double[][] coefficients, double[][] sums, int from, int a) {
    double[][] row = duals[a];
    double[] values = coefficients[0];
    if (row.length == 1 && penalty.kind() == PenaltyKind.MCP) {
      PairKernels.mcp(row[0], values, values[a], sums[0], weights[a], penalty, from, a);
      return;
    }
    if (row.length == 1 && penalty.kind() == PenaltyKind.SCAD) {
      PairKernels.scad(row[0], values, values[a], penalty, from, a);
    } else if (row.length == 1 && penalty.kind() == PenaltyKind.L1) {
      caps.fill(limits, from, a);
      PairKernels.l1(row[0], values, values[a], limits, from, a);
    } else {
      measureDeltas(coefficients, row, from, a);
      if (penalty.tapers()) {
        PairKernels.limits(limits, lengths, penalty, from, a);
      } else {
        caps.fill(limits, from, a);
        caps.remember(lengths, limits, from, a);
      }
      PairKernels.shares(limits, lengths, from, a);
      for (double[] dual : row) {
        PairKernels.multiply(dual, limits, from, a);
      }
    }
    for (int c = 0; c < row.length; c++) {
      PairKernels.addScaled(sums[c], weights[a], row[c], from, a);
    }
  }

  /** Turns a unit's duals into deltas, and puts their lengths into {@code lengths}. */
  private void measureDeltas(double[][] coefficients, double[][] row, int from, int a) {
    Arrays.fill(lengths, from, a, 0);
    for (int c = 0; c < row.length; c++) {
      PairKernels.deltas(row[c], coefficients[c], coefficients[c][a], lengths, from, a);
    }
    PairKernels.roots(lengths, from, a);
  }

  private double weightedSum(double[] values, int from, int to) {
    return unitWeights
        ? PairKernels.sum(values, from, to)
        : PairKernels.weightedSum(values, weights, from, to);
  }
}
