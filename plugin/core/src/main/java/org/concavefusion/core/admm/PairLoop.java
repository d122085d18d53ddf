package org.concavefusion.core.admm;

import java.util.Arrays;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.penalty.Penalty;

/**
 * The scaled dual of every pair of units, and ADMM's pass over them.
 *
 * <p>Unit a holds its pairs with the units b below it, for the difference b minus a. A pair beyond
 * the penalty's reach whose dual is zero keeps it at zero, so with the units sorted, each unit
 * skips a leading run of its pairs. The order changes the time taken and nothing else.
 *
 * <p>The inner loops are shaped for C2, which vectorises a loop only if it is short, has no branch
 * and no sum across elements, and indexes all its arrays alike. Clamps are written with {@code
 * abs}, which costs one instruction where {@code Math.min} and {@code Math.max} cost five.
 */
final class PairLoop {
  private final Penalty penalty;
  private final double[] weights;
  private final PairCaps caps;
  private final double[][][] duals;
  private final int[] firstLive;
  private final double[] highest;
  private final double[] lengths;
  private final double[] limits;
  private final double[][] before;

  PairLoop(Penalty penalty, double[] weights, double[][] start, PairCaps caps) {
    int size = weights.length;
    this.penalty = penalty;
    this.weights = weights;
    this.caps = caps;
    duals = new double[size][][];
    firstLive = new int[size];
    Arrays.setAll(firstLive, unit -> unit);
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
      double[][] row = duals[a];
      for (int c = 0; measure && c < row.length; c++) {
        System.arraycopy(row[c], from, before[c], from, a - from);
      }
      if (row.length == 1 && penalty.tapers()) {
        shrinkScalars(coefficients[0], row[0], from, a);
      } else {
        shrinkVectors(coefficients, row, from, a);
      }
      for (int c = 0; c < row.length; c++) {
        Vectors.add(sums[c], weights[a], row[c], from, a);
        sums[c][a] -= Vectors.dot(weights, row[c], from, a);
        residual += measure ? weights[a] * squaredChange(before[c], row[c], from, a) : 0;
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
      double[][] row = duals[a];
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

  private void findHighest(double[] values) {
    double high = Double.NEGATIVE_INFINITY;
    for (int unit = 0; unit < values.length; unit++) {
      high = values[unit] > high ? values[unit] : high;
      highest[unit] = high;
    }
  }

  /** The first of a unit's pairs that holds a dual or may get one. */
  private int firstToVisit(double[][] coefficients, int a) {
    if (duals[a] == null) {
      duals[a] = new double[coefficients.length][a];
    }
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

  private void shrinkScalars(double[] values, double[] dual, int from, int a) {
    double own = values[a];
    double halfTaper = 0.5 * penalty.taper();
    double reach = penalty.reach();
    double cap = penalty.cap();
    for (int b = from; b < a; b++) {
      double delta = values[b] - own + dual[b];
      double slack = reach - Math.abs(delta);
      double tapered = halfTaper * (slack + Math.abs(slack));
      double limit = 0.5 * (tapered + cap - Math.abs(tapered - cap));
      dual[b] = 0.5 * (Math.abs(delta + limit) - Math.abs(delta - limit));
    }
  }

  private void shrinkVectors(double[][] coefficients, double[][] row, int from, int a) {
    measureDeltas(coefficients, row, from, a);
    if (penalty.tapers()) {
      for (int b = from; b < a; b++) {
        limits[b] = penalty.limit(lengths[b]);
      }
    } else {
      caps.fill(limits, from, a);
      caps.remember(lengths, limits, from, a);
    }
    for (int b = from; b < a; b++) {
      limits[b] = Math.min(1, limits[b] / (lengths[b] + Double.MIN_NORMAL));
    }
    for (double[] dual : row) {
      for (int b = from; b < a; b++) {
        dual[b] *= limits[b];
      }
    }
  }

  /** Turns a unit's duals into deltas, and puts their lengths into {@code lengths}. */
  private void measureDeltas(double[][] coefficients, double[][] row, int from, int a) {
    Arrays.fill(lengths, from, a, 0);
    for (int c = 0; c < row.length; c++) {
      double[] values = coefficients[c];
      double[] dual = row[c];
      double own = values[a];
      for (int b = from; b < a; b++) {
        double delta = values[b] - own + dual[b];
        dual[b] = delta;
        lengths[b] += delta * delta;
      }
    }
    for (int b = from; b < a; b++) {
      lengths[b] = Math.sqrt(lengths[b]);
    }
  }

  /** A pair's primal residual is the change of its dual. Overwrites {@code old}. */
  private double squaredChange(double[] old, double[] dual, int from, int to) {
    for (int b = from; b < to; b++) {
      double change = dual[b] - old[b];
      old[b] = change * change;
    }
    return Vectors.dot(weights, old, from, to);
  }
}
