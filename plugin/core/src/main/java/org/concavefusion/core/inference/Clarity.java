package org.concavefusion.core.inference;

import java.util.Arrays;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.model.ErrorShape;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.prediction.Prediction;
import org.concavefusion.core.prediction.Scorer;
import org.concavefusion.core.search.QuickSearch;

/**
 * The overall test's statistic: how clearly the best split of a table stands out. It is the log
 * likelihood that a fitted mixture loses when its valleys are filled in. A mixture that only mimics
 * skew or heavy tails has no valley to lose, or has rows in it.
 */
final class Clarity {
  /** Each group past the second brings another valley that chance can deepen. */
  private static final double COST_OF_GROUP = 1.5;

  /** Less than this is no valley at all, whatever the last digits say. */
  private static final double ROUNDING = 1e-6;

  private final Design design;
  private final Solution solution;
  private final Scorer scorer;
  private final int groups;
  private final double[] terms;
  private final double[] centres;
  private final double[] scales;
  private final double[] shares;
  private final Valleys valleys = new Valleys();

  private Clarity(Design design, Solution solution) {
    this.design = design;
    this.solution = solution;
    scorer = Scorer.of(design.encoding(), solution);
    groups = solution.groups().size();
    terms = new double[design.terms()];
    centres = new double[groups];
    shares = new double[groups];
    scales = solution.groups().stream().mapToDouble(Group::scale).toArray();
  }

  /**
   * For each number of groups up to the most, the highest clarity with no more groups, from 0 up.
   */
  static double[] search(WildRows.Tamed table, int mostGroups, long seed, Job job) {
    double[] best = new double[mostGroups + 1];
    for (Solution solution : QuickSearch.fitUpTo(table.design(), mostGroups, seed, job)) {
      int groups = solution.groups().size();
      double clarity = groups < 2 ? 0 : of(table, solution) - COST_OF_GROUP * (groups - 2);
      if (clarity > Math.max(ROUNDING, best[groups])) {
        Arrays.fill(best, groups, best.length, clarity);
      }
    }
    return best;
  }

  /** The clarity of one solution with normal errors; negative where rows fill its valleys. */
  private static double of(WildRows.Tamed table, Solution solution) {
    Clarity clarity = new Clarity(table.design(), solution);
    return table.design().encoding().differing() > 0
        ? clarity.rowByRow()
        : clarity.alongAdjustedResponse(Vectors.deviation(table.residuals()));
  }

  /**
   * Where effects differ, so does the distance between the lines, and each row has its own valleys.
   * A bent line, whose pieces never hold at the same covariates, has none.
   */
  private double rowByRow() {
    double evidence = 0;
    for (int row = 0; row < design.rows(); row++) {
      load(row);
      valleys.set(centres, scales, shares);
      evidence += valleys.evidence(design.response()[row]);
    }
    return evidence;
  }

  /**
   * Parallel lines have the same valleys in every row. But a covariate with two clusters makes a
   * valley under any wrong slope, so no more counts than the mixture gains over the single line.
   */
  private double alongAdjustedResponse(double lineDeviation) {
    int rows = design.rows();
    double[] adjusted = new double[rows];
    double[] meanShares = new double[groups];
    int parameters = (groups - 1) * (1 + solution.groups().get(0).membership().size());
    double gain = rows * (Math.log(lineDeviation) - ErrorShape.NORMAL.logDensity(1)) - parameters;
    for (int row = 0; row < rows; row++) {
      load(row);
      double response = design.response()[row];
      adjusted[row] = response - centres[0];
      double density = Double.MIN_NORMAL;
      for (int group = 0; group < groups; group++) {
        double z = (response - centres[group]) / scales[group];
        density += shares[group] / scales[group] * Math.exp(ErrorShape.NORMAL.logDensity(z));
      }
      gain += Math.log(density);
      Vectors.addScaled(1.0 / rows, shares, meanShares, groups);
    }
    for (int group = groups - 1; group >= 0; group--) {
      centres[group] -= centres[0];
    }
    valleys.set(centres, scales, meanShares);
    double evidence = 0;
    for (double value : adjusted) {
      evidence += valleys.evidence(value);
    }
    return Math.min(evidence, gain);
  }

  /** Overwrites the centres and shares with a row's, before its response is seen. */
  private void load(int row) {
    for (int term = 0; term < terms.length; term++) {
      terms[term] = design.column(term)[row];
    }
    Prediction prediction = scorer.score(Double.NaN, terms);
    for (int group = 0; group < groups; group++) {
      centres[group] = prediction.predictionUnder(group);
      shares[group] = prediction.probability(group);
    }
  }
}
