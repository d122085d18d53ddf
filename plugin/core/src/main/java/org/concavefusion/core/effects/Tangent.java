package org.concavefusion.core.effects;

import org.concavefusion.core.family.Family;
import org.concavefusion.core.family.OwnLevel;

/**
 * The score and the curvature of a row's likelihood by its location, averaged over the hidden
 * groups. With them, weighted least squares takes a Newton step in any family. It serves one
 * thread.
 */
final class Tangent {
  /** Subjects whose levels differ by fewer units than this count as alike. */
  private static final double ALIKE = 0.05;

  /** Keeps a working residual finite where a likelihood is flat, or bends the wrong way. */
  private static final double FLATTEST = 1e-4;

  private final Family family;
  private final OwnLevel level;
  private final double[] response = new double[1];
  private final double[][] stretch = new double[Family.WIDTH][1];
  private final double[][] scores;
  private final double[][][] curvatures;
  private double score;
  private double curvature;

  Tangent(Family family) {
    this.family = family;
    level = new OwnLevel(family, 1);
    scores = new double[family.predictors()][1];
    curvatures = new double[family.predictors()][family.predictors()][1];
  }

  /** A distance in the location over which the row's curvature changes markedly. */
  double unit(Case row) {
    return family.ruler().isPresent() ? 1 : Math.exp(row.at()[0][Family.SPREAD]);
  }

  /** Turns to a row, with the location of every group moved by an offset. */
  void turnTo(Case row, double offset) {
    response[0] = family.prepare(row.response());
    score = 0;
    curvature = 0;
    for (int group = 0; group < row.shares().length; group++) {
      double share = row.shares()[group];
      if (share > 0) {
        double[] at = moved(row, group, offset);
        if (Math.abs(row.between()) > ALIKE * unit(row)) {
          addIntegrated(at, row.between(), share);
        } else if (family.ruler().isPresent()) {
          addByMoments(at, share);
        } else {
          family.differentiate(response, stretched(at), 1, false, scores, curvatures);
          score += share * scores[Family.LOCATION][0];
          curvature += share * curvatures[Family.LOCATION][Family.LOCATION][0];
        }
      }
    }
    curvature = Math.max(curvature, Math.max(1e-100, FLATTEST * score * score));
  }

  /** Whole numbers get the score of their mean and variance, whose curvature is never negative. */
  private void addByMoments(double[] at, double share) {
    double mean = family.mean(at);
    double slope = family.link() == Family.Link.LOGIT ? mean * (1 - mean / at[Family.KNOWN]) : mean;
    double pull = slope > 0 ? share * slope / family.variance(at) : 0;
    score += pull * (response[0] - mean);
    curvature += pull * slope;
  }

  /**
   * The row alone, over all levels that its subject may have: the subject's fitted level would have
   * absorbed a part of every effect. Both follow from the level's mean and variance given the row.
   */
  private void addIntegrated(double[] at, double between, double share) {
    level.integrate(response, stretched(at), 1, between);
    double mean = 0;
    double squares = 0;
    for (int place = 0; place < level.numbers().length; place++) {
      double number = level.numbers()[place];
      mean += level.shares()[place] * number;
      squares += level.shares()[place] * number * number;
    }
    score += share * mean / between;
    curvature += share * (1 - squares + mean * mean) / (between * between);
  }

  private double[][] stretched(double[] at) {
    for (int predictor = 0; predictor < at.length; predictor++) {
      stretch[predictor][0] = at[predictor];
    }
    return stretch;
  }

  private static double[] moved(Case row, int group, double offset) {
    double[] at = row.at()[group].clone();
    at[Family.LOCATION] += offset;
    return at;
  }

  double score() {
    return score;
  }

  /** Always above zero. */
  double curvature() {
    return curvature;
  }

  /** The response to expect of a row for one trial or unit of exposure, were it moved. */
  double expected(Case row, double offset) {
    double sum = 0;
    for (int group = 0; group < row.shares().length; group++) {
      double[] at = moved(row, group, offset);
      at[Family.KNOWN] = 1;
      sum += row.shares()[group] * OwnLevel.expected(family, at, row.between());
    }
    return sum;
  }
}
