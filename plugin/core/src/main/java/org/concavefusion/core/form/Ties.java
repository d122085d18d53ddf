package org.concavefusion.core.form;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.linear.Quantiles;

/**
 * The one rule for rounded, heaped and repeated responses. Rows on one value look like a group
 * without noise, and the gaps between values like valleys. So a search sees each tied value spread
 * evenly over the interval that it stands for, and divides its evidence by the clumping that is
 * left.
 */
public final class Ties {
  /** Its multiples fill an interval more evenly than random numbers do. */
  private static final double GOLDEN_RATIO = 0.6180339887498949;

  /** A value stands for the way to the next that is at most this many times rarer. */
  private static final double RARER = 3;

  /** But for no more than this share of the other rows spans, so that no valley is filled. */
  private static final double NEIGHBOURS = 0.25;

  /** Clumping is measured in at most so many stretches of equally many rows. */
  private static final int STRETCHES = 32;

  /** Counts from here up have frequencies that a cubic follows. */
  private static final int SMOOTH_FROM = 4;

  private final double[] values;
  private final int[] counts;
  private final double[] widths;
  private final double[] spread;
  private final double clumping;
  private final double step;

  /**
   * The ties that a family cannot account for: those among exact values, and heaps among counts.
   */
  static Ties of(Design design, Family family) {
    double[] response = design.response();
    if (family.direct()) {
      return new Ties(response);
    }
    int[] exact =
        IntStream.range(0, response.length)
            .filter(row -> family.exact(family.prepare(response[row]), design.known(row)))
            .toArray();
    Ties among =
        new Ties(
            exact.length == 0
                ? new double[1]
                : Arrays.stream(exact).mapToDouble(row -> response[row]).toArray());
    double[] spread = response.clone();
    for (int at = 0; at < exact.length; at++) {
      spread[exact[at]] = among.spread[at];
    }
    return new Ties(
        among, spread, family.ruler().isPresent() ? roughness(design, family) : among.clumping);
  }

  private Ties(Ties among, double[] spread, double clumping) {
    values = among.values;
    counts = among.counts;
    widths = among.widths;
    step = among.step;
    this.spread = spread;
    this.clumping = clumping;
  }

  /**
   * How many times more the rows on each whole number stray from a cubic through its neighbours
   * than independent rows do once in 10,000 tables, or else 1. The lowest counts may rise as they
   * please.
   */
  private static double roughness(Design design, Family family) {
    double[] sorted =
        IntStream.range(0, design.rows())
            .filter(row -> !family.heaped(design.response()[row], design.known(row)))
            .mapToDouble(row -> design.response()[row])
            .sorted()
            .toArray();
    DoubleUnaryOperator rows =
        value -> Quantiles.below(sorted, value + 0.5) - Quantiles.below(sorted, value - 0.5);
    double sum = 0;
    double weights = 0;
    double squares = 0;
    for (double value :
        Arrays.stream(sorted).distinct().filter(one -> one >= SMOOTH_FROM).toArray()) {
      double here = rows.applyAsDouble(value);
      double near = rows.applyAsDouble(value - 1) + rows.applyAsDouble(value + 1);
      double far = rows.applyAsDouble(value - 2) + rows.applyAsDouble(value + 2);
      if (value + 2 <= sorted[sorted.length - 1]) {
        double around = (here + near + far) / 5;
        sum += Math.pow(here - (4 * near - far) / 6, 2) / (70.0 / 36);
        weights += around;
        squares += around * around;
      }
    }
    // Neighbouring cubics share most of their rows. The bound is that of a chi-square's mean.
    double freedom = weights * weights / squares / 2.5;
    return weights > 0
        ? Math.max(1, sum / weights / (1 + 5.3 / Math.sqrt(freedom) + 10 / freedom))
        : 1;
  }

  /** Takes responses in an order that does not depend on the table's. */
  public Ties(double[] response) {
    double[] sorted = Quantiles.sorted(response);
    values = new double[Quantiles.distinct(sorted)];
    counts = new int[values.length];
    for (int i = 0, at = -1; i < sorted.length; i++) {
      at += i == 0 || sorted[i] > sorted[i - 1] ? 1 : 0;
      values[at] = sorted[i];
      counts[at]++;
    }
    widths = new double[values.length];
    if (values.length == 1 || values.length == response.length) {
      spread = response;
      clumping = 1;
      step = 0;
      return;
    }
    double[] gaps = new double[values.length - 1];
    Arrays.setAll(gaps, at -> values[at + 1] - values[at]);
    double usualGap = Quantiles.at(Quantiles.sorted(gaps), 0.25);
    Arrays.setAll(widths, at -> counts[at] > 1 ? width(at, usualGap, response.length) : 0);
    spread = response.clone();
    int[] seen = new int[values.length];
    for (int row = 0; row < spread.length; row++) {
      int at = Quantiles.below(values, response[row]);
      spread[row] += widths[at] * ((at * Math.PI + seen[at]++ * GOLDEN_RATIO) % 1 - 0.5);
    }
    step = 2 * values.length <= response.length ? usualGap : 0;
    clumping = clumping(Quantiles.sorted(spread));
  }

  private double width(int at, double usualGap, int rows) {
    int below = at - 1;
    int above = at + 1;
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    double width = 0;
    for (int passed = 0; passed < NEIGHBOURS * (rows - counts[at]); ) {
      // Rounding must not decide between two neighbours that are equally near.
      boolean down =
          above == values.length
              || (below >= 0
                  && values[at] - values[below] < (values[above] - values[at]) * (1 + 1e-6));
      int next = down ? below-- : above++;
      low = Math.min(low, values[next]);
      high = Math.max(high, values[next]);
      width = Math.max(high - low, usualGap);
      if (RARER * counts[next] >= counts[at]) {
        double distance = Math.abs(values[next] - values[at]);
        width = distance <= 2 * width || RARER * counts[at] < rows * NEIGHBOURS ? distance : width;
        break;
      }
      passed += counts[next];
    }
    // A positive response stays positive, for the sake of its logarithm.
    return values[0] > 0 ? Math.min(width, values[at]) : width;
  }

  /**
   * How many times more the density jumps between neighbouring stretches than independent rows
   * would make it. The median ignores real valleys, and no more counts than the ties can explain.
   */
  private double clumping(double[] sorted) {
    int stretches = Math.min(STRETCHES, sorted.length / 5);
    if (stretches < 4) {
      return 1;
    }
    int size = (sorted.length - 1) / stretches;
    double[] logs = new double[stretches];
    Arrays.setAll(
        logs, at -> Math.log(sorted[(at + 1) * size] - sorted[at * size] + Double.MIN_NORMAL));
    double[] jumps = new double[stretches - 2];
    Arrays.setAll(jumps, at -> Math.abs(logs[at] - 2 * logs[at + 1] + logs[at + 2]));
    double deviation = Quantiles.median(jumps) / 0.6745;
    double company = 0;
    for (int count : counts) {
      company += (double) count * count / sorted.length;
    }
    return Math.max(
        1,
        Math.min(
            Math.min(company, (double) sorted.length / values.length),
            deviation * deviation * size / 6));
  }

  /** The responses with their ties undone. */
  public double[] spread() {
    return spread;
  }

  /** How many rows count as one; 1 for a response without ties. */
  public double clumping() {
    return clumping;
  }

  /** The usual distance between neighbouring values; 0 for a response without a visible grid. */
  public double step() {
    return step;
  }

  /** The finest difference that the response shows: its step, or else its smallest gap. */
  public double resolution() {
    return step > 0
        ? step
        : IntStream.range(1, values.length)
            .mapToDouble(at -> values[at] - values[at - 1])
            .min()
            .orElse(0);
  }

  /** The number of different values. */
  public int distinct() {
    return values.length;
  }

  /** The most frequent value. */
  public double commonest() {
    return values[
        IntStream.range(0, counts.length)
            .reduce((a, b) -> counts[b] > counts[a] ? b : a)
            .orElseThrow()];
  }

  /** The share of the rows on that value. */
  public double commonestShare() {
    return Arrays.stream(counts).max().orElseThrow() / (double) spread.length;
  }
}
