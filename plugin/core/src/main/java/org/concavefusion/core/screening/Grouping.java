package org.concavefusion.core.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.concavefusion.core.admm.Cholesky;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.linear.Vectors;

/**
 * A quick normal mixture on some covariates, good enough to weigh them with the groups allowed for.
 * The groups have their own level and slopes, and one spread.
 */
final class Grouping {
  private static final int MOST_ITERATIONS = 60;

  /** The iterations end when the deviance falls by less. */
  private static final double TOLERANCE = 0.02;

  private final Wide wide;
  private final List<double[]> common;
  private final double[] response;
  private final int rows;

  /** By group and row. */
  private final double[][] shares;

  private final double[][] lines;
  private final double[] offset;
  private double deviance = Double.POSITIVE_INFINITY;

  private Grouping(
      Wide wide, List<double[]> common, double[] response, double[][] shares, Job job) {
    this.wide = wide;
    this.common = common;
    this.response = response;
    this.shares = shares;
    rows = response.length;
    lines = new double[shares.length][rows];
    offset = new double[rows];
    double before = Double.NaN;
    for (int step = 0; step < MOST_ITERATIONS && !(before - deviance < TOLERANCE); step++) {
      job.checkCancelled();
      before = deviance;
      iterate();
    }
  }

  /**
   * The best fit from groups that cut the residuals, or their products with a slope, into equal
   * parts.
   *
   * @param common orthonormal, and orthogonal to the table's own directions
   */
  static Grouping of(Wide wide, List<double[]> common, double[] response, int groups, Job job) {
    double[] residuals = response.clone();
    Wide.sweep(wide.own, residuals);
    Wide.sweep(common, residuals);
    List<Grouping> fits = new ArrayList<>();
    for (double[] direction : wide.own.subList(0, Math.min(groups == 1 ? 1 : 3, wide.own.size()))) {
      double[] keys = new double[residuals.length];
      Arrays.setAll(keys, row -> residuals[row] * direction[row] / Math.pow(wide.roots[row], 2));
      double[] sorted = Quantiles.sorted(keys);
      double[][] shares = new double[groups][keys.length];
      for (int row = 0; row < keys.length; row++) {
        shares[(int) ((long) Quantiles.below(sorted, keys[row]) * groups / keys.length)][row] = 1;
      }
      fits.add(new Grouping(wide, common, response, shares, job));
    }
    return fits.stream()
        .reduce((one, other) -> other.deviance < one.deviance ? other : one)
        .orElseThrow();
  }

  /** Minus twice the log likelihood, but for a constant. */
  double deviance() {
    return deviance;
  }

  /** The response less each row's own line, averaged with its probabilities of the groups. */
  double[] withoutGroups() {
    double[] rest = response.clone();
    Vectors.addScaled(-1, offset, rest, rows);
    return rest;
  }

  private void iterate() {
    double[] partial = withoutGroups();
    Wide.sweep(common, partial);
    Vectors.addScaled(1, offset, partial, rows);
    double squares = 0;
    double[] logShares = new double[shares.length];
    for (int group = 0; group < shares.length; group++) {
      fitLine(group, partial);
      double mass = 0;
      for (int row = 0; row < rows; row++) {
        double gap = partial[row] - lines[group][row];
        squares += shares[group][row] * gap * gap;
        mass += shares[group][row] * wide.roots[row] * wide.roots[row];
      }
      logShares[group] = Math.log(mass / wide.worth);
    }
    double variance = Math.max(squares, 1e-16 * Vectors.dot(response, response, rows)) / wide.worth;
    deviance = wide.worth * Math.log(variance);
    double[] logs = new double[shares.length];
    for (int row = 0; row < rows; row++) {
      double weight = wide.roots[row] * wide.roots[row];
      double top = Double.NEGATIVE_INFINITY;
      for (int group = 0; group < logs.length; group++) {
        double gap = partial[row] - lines[group][row];
        logs[group] = logShares[group] - gap * gap / (2 * weight * variance);
        top = Math.max(top, logs[group]);
      }
      double total = 0;
      for (int group = 0; group < logs.length; group++) {
        shares[group][row] = Math.exp(logs[group] - top);
        total += shares[group][row];
      }
      deviance -= 2 * weight * (top + Math.log(total));
      offset[row] = 0;
      for (int group = 0; group < logs.length; group++) {
        shares[group][row] /= total;
        offset[row] += shares[group][row] * lines[group][row];
      }
    }
  }

  private void fitLine(int group, double[] partial) {
    int count = wide.own.size();
    double[][] products = new double[count][count];
    double[] right = new double[count];
    double[] shared = new double[rows];
    for (int first = 0; first < count; first++) {
      Vectors.multiply(shares[group], wide.own.get(first), shared, rows);
      right[first] = Vectors.dot(shared, partial, rows);
      for (int second = 0; second <= first; second++) {
        products[first][second] = Vectors.dot(shared, wide.own.get(second), rows);
      }
    }
    Cholesky.of(products).solve(right);
    Arrays.fill(lines[group], 0);
    for (int at = 0; at < count; at++) {
      Vectors.addScaled(right[at], wide.own.get(at), lines[group], rows);
    }
  }
}
