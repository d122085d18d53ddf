package org.concavefusion.core.search;

import java.util.Arrays;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.mixture.Mixture;
import org.concavefusion.core.mixture.Placement;
import org.concavefusion.core.model.ErrorShape;

/**
 * How well a mixture's neighbouring groups are parted. Each figure is that of the worst pair.
 *
 * <p>Two groups are neighbours at a row if no other line passes between theirs there. Where lines
 * cross or meet, only the rows at which they are far enough apart can show a valley.
 *
 * @param dip the fitted density at its lowest between the two, over the lower peak; 1 without a dip
 * @param evidence {@code (lower peak - dip) / sqrt(lower peak + dip + 1)}, from the counts of rows
 *     within a sixth of the gap around each line and around that lowest point
 * @param gap the distance between the two lines, in the frame's units
 * @param separation that distance in error scales
 */
record Valleys(double dip, double evidence, double gap, double separation) {
  /** A dip to this share of the lower peak is a valley that modest evidence confirms. */
  static final double DEEP = 0.65;

  /** A dip to this share is a valley only if the data leave no doubt. */
  static final double SHALLOW = 0.95;

  private static final int GRID = 40;
  private static final double WINDOW = 1.0 / 6;

  /** Fewer rows than this on each side say nothing about a pair. */
  private static final int LEAST_ROWS = 5;

  static Valleys of(Mixture mixture, Placement placement) {
    Valleys worst =
        new Valleys(
            0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    for (int a = 0; a < mixture.groups(); a++) {
      for (int b = a + 1; b < mixture.groups(); b++) {
        int[] rows = neighbouring(placement, a, b, mixture.groups());
        // Crossing lines are neighbours near the crossing, even with a third between elsewhere.
        if (rows.length >= Math.max(LEAST_ROWS, placement.labels().length / 3)) {
          worst = worst.with(pair(mixture, placement, a, b, rows));
        }
      }
    }
    return worst;
  }

  private Valleys with(Valleys other) {
    return new Valleys(
        Math.max(dip, other.dip),
        Math.min(evidence, other.evidence),
        Math.min(gap, other.gap),
        Math.min(separation, other.separation));
  }

  private static int[] neighbouring(Placement placement, int a, int b, int groups) {
    double[] first = placement.residuals(a);
    double[] second = placement.residuals(b);
    int[] rows = new int[first.length];
    int count = 0;
    for (int row = 0; row < first.length; row++) {
      boolean free = placement.labels()[row] != Placement.WILD;
      for (int other = 0; free && other < groups; other++) {
        double between = placement.residuals(other)[row];
        free = (between - first[row]) * (between - second[row]) >= 0;
      }
      if (free) {
        rows[count++] = row;
      }
    }
    return Arrays.copyOf(rows, count);
  }

  private static Valleys pair(Mixture mixture, Placement placement, int a, int b, int[] rows) {
    double[] first = placement.residuals(a);
    double[] second = placement.residuals(b);
    double[] gaps = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      gaps[i] = Math.abs(first[rows[i]] - second[rows[i]]);
    }
    Arrays.sort(gaps);
    Pair pair =
        new Pair(
            mixture.form().shape(),
            mixture.scale(a),
            mixture.scale(b),
            placement.weight(b) / placement.weight(a));
    // The narrowest gap with a deep valley; failing that, the widest quarter of the rows is judged.
    double share = 0;
    while (share < 0.75 && pair.lowest(Quantiles.at(gaps, share)).dip() >= DEEP) {
      share += 0.125;
    }
    double least = Quantiles.at(gaps, share) * (1 - 1e-9);
    double gap = Quantiles.at(gaps, (1 + share) / 2);
    Lowest lowest = pair.lowest(gap);
    int[] counts = new int[3];
    for (int row : rows) {
      double across = first[row] - second[row];
      if (Math.abs(across) >= least) {
        double position = first[row] / across;
        counts[0] += Math.abs(position) < WINDOW ? 1 : 0;
        counts[1] += Math.abs(position - lowest.position()) < WINDOW ? 1 : 0;
        counts[2] += Math.abs(position - 1) < WINDOW ? 1 : 0;
      }
    }
    int peak = Math.min(counts[0], counts[2]);
    double evidence = (peak - counts[1]) / Math.sqrt(peak + counts[1] + 1.0);
    return new Valleys(
        lowest.dip(), evidence, gap, 2 * gap / (mixture.scale(a) + mixture.scale(b)));
  }

  /** The lowest point, from 0 at the first line to 1 at the second, and the dip there. */
  private record Lowest(double position, double dip) {}

  /** Two groups' errors, and the odds of the second. */
  private record Pair(ErrorShape shape, double firstScale, double secondScale, double odds) {
    Lowest lowest(double gap) {
      double[] density = new double[GRID + 1];
      for (int i = 0; i <= GRID; i++) {
        double at = gap * i / GRID;
        density[i] =
            Math.exp(shape.logDensity(at / firstScale)) / firstScale
                + odds * Math.exp(shape.logDensity((gap - at) / secondScale)) / secondScale;
      }
      double[] rightPeak = density.clone();
      for (int i = GRID - 1; i >= 0; i--) {
        rightPeak[i] = Math.max(rightPeak[i], rightPeak[i + 1]);
      }
      Lowest lowest = new Lowest(0.5, 1);
      double leftPeak = density[0];
      for (int i = 1; i < GRID; i++) {
        leftPeak = Math.max(leftPeak, density[i]);
        double dip = density[i] / Math.min(leftPeak, rightPeak[i]);
        lowest = dip < lowest.dip() ? new Lowest((double) i / GRID, dip) : lowest;
      }
      // Between distant groups the density is nil over a long stretch, whose middle is meant.
      return lowest.dip() > 0 ? lowest : new Lowest(0.5, 0);
    }
  }
}
