package org.concavefusion.core.inference;

import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.prediction.Prediction;

/**
 * The error variance of the paper's Example 3, where every group but the largest is given the mean
 * of those groups' coefficients. Small groups then cannot make the variance look small.
 */
final class MergedRest {
  private final int groups;
  private final int largest;
  private final int own;
  private final int common;
  private long rows;
  private double squares;
  private double mergedSquares;

  MergedRest(Encoding encoding, Solution solution) {
    own = solution.differingTerms(encoding).size() + (encoding.interceptDiffers() ? 1 : 0);
    common = encoding.terms().size() + 1 - own;
    groups = solution.groups().size();
    largest = Contrasts.bySize(solution).get(0);
  }

  /** Takes a row that has a response, with its weight and the rows that it stands for. */
  void add(Prediction prediction, double weight, long count) {
    if (prediction.wild()) {
      return;
    }
    double merged = prediction.residual();
    if (prediction.group() != largest) {
      merged = prediction.response();
      for (int group = 0; group < groups; group++) {
        merged -= group == largest ? 0 : prediction.predictionUnder(group) / (groups - 1);
      }
    }
    rows += count;
    squares += weight * prediction.residual() * prediction.residual();
    mergedSquares += weight * merged * merged;
  }

  /** That variance over the usual one; NaN where the rows are too few to tell. */
  double inflation() {
    if (groups == 2) {
      return 1;
    }
    return freedom(groups) > 0
        ? (mergedSquares / freedom(2)) / (squares / freedom(groups))
        : Double.NaN;
  }

  private long freedom(int count) {
    return rows - (long) count * own - common;
  }
}
