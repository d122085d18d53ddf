package org.concavefusion.core.selection;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Outcome;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.family.Isotonic;
import org.concavefusion.core.linear.Vectors;

/**
 * Two groups' joint density beside the closest density with one peak. The log of their ratio at a
 * row is that row's evidence for a valley: positive near a peak that the filling levels, negative
 * in the valley, and zero where the two agree, as they do in the tails. The first group lies at 0
 * with a spread of 1.
 */
final class Valley {
  private static final int CELLS = 80;
  private static final double MARGIN_IN_SPREADS = 3.5;

  /** This share of the rows may ignore the valley, which bounds the harm of one stray row. */
  private static final double DOUBT = 0.05;

  private final double gap;
  private final double start;
  private final double step;
  private final double[] evidence = new double[CELLS];
  private final double depth;

  /** The two densities, for the rows that were cut off. */
  private final double[] density = new double[CELLS];

  private final double[] filled;

  /** Takes the second group's location, spread and log odds, and the family's shape. */
  Valley(Family family, double gap, double spread, double shape, double logOdds) {
    this.gap = gap;
    double margin = MARGIN_IN_SPREADS * Math.exp(Math.abs(shape));
    start = Math.min(-margin, gap - margin * spread);
    step = (Math.max(margin, gap + margin * spread) - start) / (CELLS - 1);
    double[] grid = new double[CELLS];
    Arrays.setAll(grid, cell -> start + cell * step);
    double[] part = new double[CELLS];
    double[][] at = new double[Family.WIDTH][CELLS];
    Arrays.fill(at[Family.KNOWN], Outcome.SEEN);
    Arrays.fill(at[Family.SHAPE], shape);
    for (int group = 0; group < 2; group++) {
      Arrays.fill(at[Family.LOCATION], group * gap);
      // A group too narrow for the grid is widened, which only understates the evidence.
      Arrays.fill(at[Family.SPREAD], Math.log(Math.max(step, group == 0 ? 1 : spread)));
      family.logDensity(grid, at, CELLS, part);
      for (int cell = 0; cell < CELLS; cell++) {
        density[cell] += Math.exp(part[cell] + (group - 0.5) * logOdds);
      }
    }
    int peak =
        IntStream.range(0, CELLS).reduce((a, b) -> density[b] > density[a] ? b : a).orElseThrow();
    Arrays.fill(part, 1);
    filled = Isotonic.singlePeaked(density, part, peak);
    Arrays.setAll(evidence, cell -> evidence(density[cell], filled[cell]));
    depth = Vectors.dot(density, evidence, CELLS) / Vectors.dot(density, part, CELLS);
  }

  /** The evidence of a row where the density and the filled one have these values. */
  static double evidence(double density, double filled) {
    return filled > 0 ? Math.log1p((1 - DOUBT) * (density / filled - 1)) : 0;
  }

  /** The evidence of a row that is only known to lie above a position, or else below it. */
  double evidenceBeyond(double position, boolean above) {
    double place = (position * gap - start) / step;
    double mass = 0;
    double level = 0;
    for (int cell = 0; cell < CELLS; cell++) {
      double share = Math.max(0, Math.min(1, 0.5 + (above ? cell - place : place - cell)));
      mass += share * density[cell];
      level += share * filled[cell];
    }
    return evidence(mass, level);
  }

  /** The evidence of a row at a position, from 0 at the first group to 1 at the second. */
  double evidence(double position) {
    double place = (position * gap - start) / step;
    if (!(place >= 0 && place < CELLS - 1)) {
      return 0;
    }
    int cell = (int) place;
    return evidence[cell] + (place - cell) * (evidence[cell + 1] - evidence[cell]);
  }

  /** The evidence to expect of a row, were the fit true; 0 where it has one peak. */
  double depth() {
    return depth;
  }
}
