package org.concavefusion.core.admm;

import org.concavefusion.core.penalty.Penalty;

/**
 * The innermost loops, each over the entries from {@code from} up to {@code to}.
 *
 * <p>They are shaped for C2, which vectorises a loop only if it is short, has no branch and no sum
 * across elements, and indexes all its arrays alike. Clamps are written with {@code abs}, one
 * instruction where {@code Math.min} and {@code Math.max} take five, and in forms that give exactly
 * zero beyond the penalty's reach.
 */
final class PairKernels {
  private PairKernels() {}

  /**
   * The whole dual step of MCP for one coefficient, against a unit's {@code own} value, which also
   * adds the new duals, times the unit's weight, to {@code sums}. Where MCP's limit exceeds the cap
   * it exceeds delta too, so the cap is left out, and that makes room for the sum.
   */
  static void mcp(
      double[] duals,
      double[] values,
      double own,
      double[] sums,
      double weight,
      Penalty penalty,
      int from,
      int to) {
    double halfTaper = 0.5 * penalty.taper();
    double reach = penalty.reach();
    for (int b = from; b < to; b++) {
      double delta = values[b] - own + duals[b];
      double slack = reach - Math.abs(delta);
      double limit = halfTaper * (slack + Math.abs(slack));
      double dual = 0.5 * (Math.abs(delta + limit) - Math.abs(delta - limit));
      duals[b] = dual;
      sums[b] += weight * dual;
    }
  }

  /** The whole dual step of SCAD for one coefficient. */
  static void scad(double[] duals, double[] values, double own, Penalty penalty, int from, int to) {
    double halfTaper = 0.5 * penalty.taper();
    double reach = penalty.reach();
    double cap = penalty.cap();
    for (int b = from; b < to; b++) {
      double delta = values[b] - own + duals[b];
      double slack = reach - Math.abs(delta);
      double tapered = halfTaper * (slack + Math.abs(slack));
      double limit = 0.5 * (tapered + cap - Math.abs(tapered - cap));
      duals[b] = 0.5 * (Math.abs(delta + limit) - Math.abs(delta - limit));
    }
  }

  /** The whole dual step of L1 for one coefficient, with a cap for each pair. */
  static void l1(double[] duals, double[] values, double own, double[] caps, int from, int to) {
    for (int b = from; b < to; b++) {
      double delta = values[b] - own + duals[b];
      duals[b] = 0.5 * (Math.abs(delta + caps[b]) - Math.abs(delta - caps[b]));
    }
  }

  /** Turns one coefficient's duals into deltas, and adds their squares to {@code squares}. */
  static void deltas(
      double[] duals, double[] values, double own, double[] squares, int from, int to) {
    for (int b = from; b < to; b++) {
      double delta = values[b] - own + duals[b];
      duals[b] = delta;
      squares[b] += delta * delta;
    }
  }

  static void roots(double[] squares, int from, int to) {
    for (int b = from; b < to; b++) {
      squares[b] = Math.sqrt(squares[b]);
    }
  }

  /** Writes the longest dual that MCP or SCAD allows at each length. */
  static void limits(double[] limits, double[] lengths, Penalty penalty, int from, int to) {
    double halfTaper = 0.5 * penalty.taper();
    double reach = penalty.reach();
    double cap = penalty.cap();
    for (int b = from; b < to; b++) {
      double slack = reach - lengths[b];
      double tapered = halfTaper * (slack + Math.abs(slack));
      limits[b] = 0.5 * (tapered + cap - Math.abs(tapered - cap));
    }
  }

  /** Turns each limit into the share of its delta that fits within it. */
  static void shares(double[] limits, double[] lengths, int from, int to) {
    for (int b = from; b < to; b++) {
      double sum = lengths[b] + limits[b] + Math.abs(lengths[b] - limits[b]);
      limits[b] = 2 * limits[b] / (sum + Double.MIN_NORMAL);
    }
  }

  static void multiply(double[] target, double[] factors, int from, int to) {
    for (int b = from; b < to; b++) {
      target[b] *= factors[b];
    }
  }

  static void addScaled(double[] target, double factor, double[] source, int from, int to) {
    for (int b = from; b < to; b++) {
      target[b] += factor * source[b];
    }
  }

  /** Overwrites {@code old} with the square of each change. */
  static void squaredChanges(double[] old, double[] now, int from, int to) {
    for (int b = from; b < to; b++) {
      double change = now[b] - old[b];
      old[b] = change * change;
    }
  }

  /** The JIT may not reorder a sum, so four run side by side. */
  static double sum(double[] values, int from, int to) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int b = from;
    for (; b < to - 7; b += 8) {
      first += values[b] + values[b + 1];
      second += values[b + 2] + values[b + 3];
      third += values[b + 4] + values[b + 5];
      fourth += values[b + 6] + values[b + 7];
    }
    for (; b < to; b++) {
      first += values[b];
    }
    return (first + second) + (third + fourth);
  }

  static double weightedSum(double[] values, double[] weights, int from, int to) {
    double first = 0;
    double second = 0;
    int b = from;
    for (; b < to - 3; b += 4) {
      first += weights[b] * values[b] + weights[b + 1] * values[b + 1];
      second += weights[b + 2] * values[b + 2] + weights[b + 3] * values[b + 3];
    }
    for (; b < to; b++) {
      first += weights[b] * values[b];
    }
    return first + second;
  }
}
