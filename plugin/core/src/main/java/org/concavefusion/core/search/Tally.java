package org.concavefusion.core.search;

import java.util.ArrayList;
import java.util.List;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Chunks;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.prediction.Prediction;
import org.concavefusion.core.prediction.Scorer;

/** Assigns every row as a prediction will, and counts and measures the groups that result. */
final class Tally {
  private final Solution solution;
  private final Design design;
  private final boolean[] wild;
  private final int groups;

  /** By group: rows, tame rows, absolute residuals. Then: squared residuals, wild rows. */
  private final double[] sums;

  Tally(Design design, Solution solution, double wildDistance, Job job) {
    this.solution = solution;
    this.design = design;
    groups = solution.groups().size();
    wild = new boolean[design.rows()];
    sums = Chunks.sum(design.rows(), job, (from, to) -> sum(from, to, wildDistance));
  }

  private double[] sum(int from, int to, double wildDistance) {
    Scorer scorer = Scorer.of(design.encoding(), solution, wildDistance);
    double[] partial = new double[3 * groups + 2];
    double[] terms = new double[design.terms()];
    for (int row = from; row < to; row++) {
      design.loadRow(row, terms);
      Prediction prediction = scorer.score(design.response()[row], terms);
      int at = 3 * prediction.group();
      partial[at]++;
      wild[row] = prediction.wild();
      if (wild[row]) {
        partial[3 * groups + 1]++;
      } else {
        partial[at + 1]++;
        partial[at + 2] += Math.abs(prediction.residual());
        partial[3 * groups] += prediction.residual() * prediction.residual();
      }
    }
    return partial;
  }

  int wildRows() {
    return (int) sums[3 * groups + 1];
  }

  boolean isWild(int row) {
    return wild[row];
  }

  boolean hasEmptyGroup() {
    for (int group = 0; group < groups; group++) {
      if (sums[3 * group + 1] == 0) {
        return true;
      }
    }
    return false;
  }

  /** The solution with its sizes, R squared and Davies-Bouldin index. Wild rows only count. */
  Solution measured() {
    List<Group> sized = new ArrayList<>();

    for (int index = 0; index < groups; index++) {
      Group group = solution.groups().get(index);
      sized.add(new Group((int) sums[3 * index], group.own(), group.scale(), group.membership()));
    }
    double total = totalSquares();
    return new Solution(
        sized,
        solution.common(),
        solution.errors(),
        solution.covariance(),
        solution.degreesOfFreedom(),
        solution.sigma(),
        solution.criterion(),
        design.rows(),
        total > 0 ? 1 - sums[3 * groups] / total : 1,
        daviesBouldin(),
        solution.rejection(),
        solution.fused(),
        solution.doubts());
  }

  private double totalSquares() {
    double[] response = design.response();
    double mean = 0;
    for (int row = 0; row < response.length; row++) {
      mean += wild[row] ? 0 : response[row];
    }
    mean /= response.length - wildRows();
    double squares = 0;
    for (int row = 0; row < response.length; row++) {
      squares += wild[row] ? 0 : (response[row] - mean) * (response[row] - mean);
    }
    return squares;
  }

  private double daviesBouldin() {
    double sum = 0;
    for (int group = 0; group < groups; group++) {
      double worst = 0;
      for (int other = 0; other < groups; other++) {
        if (other != group) {
          double gap = design.encoding().distance(own(group), own(other));
          worst = Math.max(worst, (scatter(group) + scatter(other)) / gap);
        }
      }
      sum += worst;
    }
    return groups > 1 && Double.isFinite(sum) ? sum / groups : Double.NaN;
  }

  private double scatter(int group) {
    return sums[3 * group + 2] / Math.max(1, sums[3 * group + 1]);
  }

  private double[] own(int group) {
    return Estimate.values(solution.groups().get(group).own());
  }
}
