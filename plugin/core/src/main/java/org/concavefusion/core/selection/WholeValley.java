package org.concavefusion.core.selection;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.family.Isotonic;
import org.concavefusion.core.family.Ruler;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.linear.Vectors;

/**
 * A {@link Valley} between two groups of whole numbers. It is judged on the family's ruler, where
 * neither group is flattened by its own mean, and without the heaps at the ends, which any group
 * may have.
 */
final class WholeValley {
  private static final int CELLS = 80;
  private static final double MARGIN_IN_SPREADS = 4;

  private final double[] values;
  private final double[] evidence;
  private double depth;

  /** Takes each group's predictors at a row, and the second group's log odds. */
  WholeValley(Family family, double[] first, double[] second, double logOdds) {
    Ruler ruler = family.ruler().orElseThrow();
    double known = first[Family.KNOWN];
    values = values(family, first, second);
    int cells = values.length;
    evidence = new double[cells];
    if (cells < 3) {
      return;
    }
    double[] masses = new double[cells];
    double[] part = new double[cells];
    double[][] at = new double[Family.WIDTH][cells];
    for (int group = 0; group < 2; group++) {
      for (int predictor = 0; predictor < at.length; predictor++) {
        Arrays.fill(at[predictor], (group == 0 ? first : second)[predictor]);
      }
      family.logDensity(values, at, cells, part);
      double share = 1 / (1 + Math.exp(group == 0 ? logOdds : -logOdds));
      Arrays.setAll(masses, cell -> masses[cell] + share * Math.exp(part[cell]));
    }
    double[] widths = new double[cells];
    int peak = 0;
    for (int cell = 0; cell < cells; cell++) {
      double from = cell == 0 ? values[0] - 0.5 : (values[cell - 1] + values[cell]) / 2;
      double to = cell == cells - 1 ? values[cell] + 0.5 : (values[cell] + values[cell + 1]) / 2;
      masses[cell] *= to - from;
      widths[cell] = ruler.place(to, known) - ruler.place(from, known);
      peak = masses[cell] / widths[cell] > masses[peak] / widths[peak] ? cell : peak;
    }
    double[] filled = Isotonic.singlePeaked(masses, widths, peak);
    Arrays.setAll(evidence, cell -> Valley.evidence(masses[cell] / widths[cell], filled[cell]));
    depth = Vectors.dot(masses, evidence, cells);
  }

  /** The whole numbers that the groups reach, or as many of them as lie evenly on the ruler. */
  private static double[] values(Family family, double[] first, double[] second) {
    Ruler ruler = family.ruler().orElseThrow();
    double known = first[Family.KNOWN];
    double low = Math.max(1, Math.floor(Math.min(end(family, first, -1), end(family, second, -1))));
    double high =
        Math.min(
            ruler.highest(known),
            Math.ceil(Math.max(end(family, first, 1), end(family, second, 1))));
    if (!(high - low >= CELLS)) {
      return IntStream.rangeClosed(0, high >= low ? (int) (high - low) : -1)
          .mapToDouble(step -> low + step)
          .toArray();
    }
    double from = ruler.place(low, known);
    double step = (ruler.place(high, known) - from) / (CELLS - 1);
    return IntStream.range(0, CELLS)
        .mapToDouble(cell -> Math.rint(ruler.response(from + cell * step, known)))
        .distinct()
        .toArray();
  }

  private static double end(Family family, double[] at, int side) {
    return family.mean(at) + side * MARGIN_IN_SPREADS * Math.sqrt(family.variance(at));
  }

  /** The evidence of a row with this response. */
  double evidence(double response) {
    if (values.length < 3 || response < values[0] || response > values[values.length - 1]) {
      return 0;
    }
    int above = Math.max(1, Quantiles.below(values, response));
    double share = (response - values[above - 1]) / (values[above] - values[above - 1]);
    return evidence[above - 1] + share * (evidence[above] - evidence[above - 1]);
  }

  /** The evidence to expect of a row, were the fit true; 0 where it has one peak. */
  double depth() {
    return depth;
  }
}
