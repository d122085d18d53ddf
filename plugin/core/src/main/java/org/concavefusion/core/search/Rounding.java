package org.concavefusion.core.search;

import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.LeastSquares;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.mixture.Frame;

/**
 * The grid that a response was recorded on. Rows piled on a few values look like groups without
 * noise, so the search sees each pile spread evenly over the interval that rounds to it.
 *
 * @param step the distance between neighbouring values; 0 for a response without a visible grid
 * @param distinct the number of different values
 * @param pile the most frequent value
 * @param pileShare its share of the rows
 */
record Rounding(double step, int distinct, double pile, double pileShare) {
  /** Its multiples fill an interval more evenly than random numbers do. */
  private static final double GOLDEN_RATIO = 0.6180339887498949;

  /** A pile holds at least this share of the rows, and so many times as many as the usual value. */
  private static final double PILE = 0.15;

  private static final double PILE_OVER_USUAL = 6;

  static Rounding of(double[] response) {
    double[] sorted = Quantiles.sorted(response);
    int distinct = Quantiles.distinct(sorted);
    double[] gaps = new double[distinct - 1];
    int gap = 0;
    int run = 1;
    int longest = 1;
    double pile = sorted[0];
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] > sorted[i - 1]) {
        gaps[gap++] = sorted[i] - sorted[i - 1];
        run = 1;
      } else if (++run > longest) {
        longest = run;
        pile = sorted[i];
      }
    }
    boolean grid = distinct > 1 && distinct <= sorted.length / 2;
    double step = grid ? Quantiles.at(Quantiles.sorted(gaps), 0.25) : 0;
    return new Rounding(step, distinct, pile, (double) longest / sorted.length);
  }

  /** Whether one value is far more frequent than rounding explains: a floor, a cap or a code. */
  boolean piled() {
    return pileShare > PILE && pileShare * distinct > PILE_OVER_USUAL;
  }

  /**
   * The rows with the rounding undone at random, in effect, and a pile as wide as the other rows.
   */
  Design spread(Design sample, Job job) {
    if (step == 0 && !piled()) {
      return sample;
    }
    double[] recorded = sample.response();
    double pileWidth = step;
    if (piled()) {
      double sigma =
          LeastSquares.fit(sample, row -> recorded[row] == pile ? 0 : 1, job).baseline().sigma();
      pileWidth = Math.max(step, Math.sqrt(12) * Math.min(sigma, Frame.unit(recorded, pile)));
    }
    double[] response = recorded.clone();
    for (int row = 0; row < response.length; row++) {
      response[row] +=
          (recorded[row] == pile ? pileWidth : step) * ((row + 1) * GOLDEN_RATIO % 1 - 0.5);
    }
    return sample.withResponse(response);
  }
}
