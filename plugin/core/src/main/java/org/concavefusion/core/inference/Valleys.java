package org.concavefusion.core.inference;

import java.util.Arrays;

/**
 * A mixture's density beside the same density with its valleys filled in. The log of their ratio at
 * a row is that row's evidence for the valleys: positive near a peak that the filling levels,
 * negative in a valley, and zero where the two agree, as they do in the tails. Not thread-safe.
 */
final class Valleys {
  private static final int MOST_CELLS = 256;
  private static final double CELLS_PER_SCALE = 3;
  private static final double MARGIN_IN_SCALES = 4;

  /** This share of the rows may ignore the valleys, which bounds the harm of one stray row. */
  private static final double DOUBT = 0.05;

  private final double[] density = new double[MOST_CELLS + 1];
  private final double[] filled = new double[MOST_CELLS + 1];
  private final Blocks blocks = new Blocks(MOST_CELLS + 1);
  private double start;
  private double step;
  private int cells;

  /** Takes the groups' centres, standard deviations and shares. */
  void set(double[] centres, double[] scales, double[] shares) {
    start = Double.POSITIVE_INFINITY;
    double end = Double.NEGATIVE_INFINITY;
    double narrowest = Double.POSITIVE_INFINITY;
    for (int group = 0; group < centres.length; group++) {
      start = Math.min(start, centres[group] - MARGIN_IN_SCALES * scales[group]);
      end = Math.max(end, centres[group] + MARGIN_IN_SCALES * scales[group]);
      narrowest = Math.min(narrowest, scales[group]);
    }
    step = Math.max(narrowest / CELLS_PER_SCALE, (end - start) / (MOST_CELLS - 1));
    cells = Math.min(MOST_CELLS, (int) ((end - start) / step) + 1) + 1;
    Arrays.fill(density, 0, cells, 0);
    for (int group = 0; group < centres.length; group++) {
      // A group too narrow for the grid is widened, which only understates the evidence.
      addBell((centres[group] - start) / step, Math.max(scales[group] / step, 1), shares[group]);
    }
    fill();
  }

  /** Adds a normal density, in cells; the ratio of neighbours changes by a constant factor. */
  private void addBell(double centre, double scale, double share) {
    int first = Math.max(0, (int) (centre - 8 * scale));
    int last = Math.min(cells - 1, (int) (centre + 8 * scale));
    double precision = 1 / (scale * scale);
    double offset = first - centre;
    double value = share / scale * Math.exp(-0.5 * offset * offset * precision);
    double ratio = Math.exp(-(offset + 0.5) * precision);
    double change = Math.exp(-precision);
    for (int cell = first; cell <= last; cell++) {
      density[cell] += value;
      value *= ratio;
      ratio *= change;
    }
  }

  private void fill() {
    int peak = 0;
    for (int cell = 1; cell < cells; cell++) {
      if (density[cell] > density[peak]) {
        peak = cell;
      }
    }
    blocks.clear();
    for (int cell = 0; cell < peak; cell++) {
      blocks.add(density[cell], 1);
    }
    blocks.write(filled, 0, 1);
    blocks.clear();
    for (int cell = cells - 1; cell >= peak; cell--) {
      blocks.add(density[cell], 1);
    }
    blocks.write(filled, cells - 1, -1);
  }

  /** The evidence of a row with this value. */
  double evidence(double value) {
    double position = (value - start) / step;
    if (!(position >= 0 && position < cells - 1)) {
      return 0;
    }
    int cell = (int) position;
    double part = position - cell;
    double with = density[cell] + part * (density[cell + 1] - density[cell]);
    double without = filled[cell] + part * (filled[cell + 1] - filled[cell]);
    return without > 0 ? Math.log1p((1 - DOUBT) * (with / without - 1)) : 0;
  }
}
