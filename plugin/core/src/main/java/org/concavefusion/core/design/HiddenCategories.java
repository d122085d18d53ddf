package org.concavefusion.core.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.apache.commons.statistics.distribution.FDistribution;

/**
 * Names the columns of a few whole numbers that act as categories. One line through such a column
 * leaves each value's own effect in the residuals, where it would pass for subgroups.
 */
final class HiddenCategories {
  /** Enough for months, hours or districts. */
  private static final int MOST_LEVELS = 24;

  /** More levels than this, some with a single row, are a count or a measurement. */
  private static final int FEW_LEVELS = 12;

  private static final int LEAST_ROWS_PER_LEVEL = 3;

  /** How often a table gets the warning by chance. */
  private static final double FALSE_ALARMS = 0.001;

  /** Levels that hold less than this share of the residual variance imitate no subgroups. */
  private static final double LEAST_SHARE = 0.1;

  /** Residuals this small, against the response's spread, are rounding error. */
  private static final double EXACT = 1e-6;

  private HiddenCategories() {}

  /** Takes the residuals of one line through all rows, which are computed only if needed. */
  static List<String> warnings(Design design, Supplier<double[]> oneGroup) {
    Map<Integer, double[]> suspects = new TreeMap<>();
    for (int term = 0; term < design.terms(); term++) {
      Covariate covariate = covariate(design, term);
      if (covariate.type().isNumeric() || covariate.dates().isPresent()) {
        double[] levels = levels(design.column(term));
        if (levels.length > 2 && design.rows() >= LEAST_ROWS_PER_LEVEL * levels.length) {
          suspects.put(term, levels);
        }
      }
    }
    List<String> warnings = new ArrayList<>();
    if (suspects.isEmpty()) {
      return warnings;
    }
    double[] residuals = oneGroup.get();
    double spread = Moments.of(residuals).spread();
    if (spread <= EXACT * Moments.of(design.response()).spread()) {
      return warnings;
    }
    double squares = spread * spread * (design.rows() - 1);
    for (Map.Entry<Integer, double[]> suspect : suspects.entrySet()) {
      double share =
          between(design.column(suspect.getKey()), suspect.getValue(), residuals) / squares;
      int extra = suspect.getValue().length - 2;
      int freedom = design.rows() - design.terms() - 1 - extra;
      // The test for lack of fit. The other terms are not refitted, which errs towards silence.
      double ratio = share / extra * freedom / Math.max(1 - share, Double.MIN_NORMAL);
      if (share >= LEAST_SHARE
          && freedom > 0
          && FDistribution.of(extra, freedom).survivalProbability(ratio)
              < FALSE_ALARMS / suspects.size()) {
        warnings.add(warning(design, suspect.getKey(), suspect.getValue().length));
      }
    }
    return warnings;
  }

  private static Covariate covariate(Design design, int term) {
    return design.encoding().covariates().get(design.encoding().terms().get(term).covariate());
  }

  /** The different values in ascending order; none if they are many, or not all whole. */
  private static double[] levels(double[] values) {
    double[] levels = new double[MOST_LEVELS];
    int count = 0;
    for (double value : values) {
      int at = Arrays.binarySearch(levels, 0, count, value + 0.0);
      if (at < 0) {
        if (count == MOST_LEVELS || value != Math.rint(value)) {
          return new double[0];
        }
        System.arraycopy(levels, -at - 1, levels, -at, count++ + at + 1);
        levels[-at - 1] = value + 0.0;
      }
    }
    return Arrays.copyOf(levels, count);
  }

  /** The sum of squares that a mean for each level takes from the residuals; 0 for a count. */
  private static double between(double[] values, double[] levels, double[] residuals) {
    double[] sums = new double[levels.length];
    int[] counts = new int[levels.length];
    for (int row = 0; row < values.length; row++) {
      // Adding zero turns -0.0 into 0.0, which the search would tell apart.
      int level = Arrays.binarySearch(levels, values[row] + 0.0);
      sums[level] += residuals[row];
      counts[level]++;
    }
    double squares = 0;
    for (int level = 0; level < levels.length; level++) {
      if (counts[level] == 1 && levels.length > FEW_LEVELS) {
        return 0;
      }
      // A row alone at its level is an outlier at most.
      squares += counts[level] > 1 ? sums[level] * sums[level] / counts[level] : 0;
    }
    return squares;
  }

  private static String warning(Design design, int term, int levels) {
    Covariate covariate = covariate(design, term);
    boolean dates = covariate.dates().isPresent();
    return "Column "
        + Quoted.name(covariate.name())
        + " has only "
        + levels
        + (dates ? " different dates or times" : " different whole numbers")
        + ", and "
        + Quoted.name(design.encoding().response())
        + " does not follow them in a straight line. If they stand for categories, have the column used as categories; otherwise their differences can pass for subgroups.";
  }
}
