package org.concavefusion.core.paper;

import java.util.function.IntUnaryOperator;
import org.concavefusion.core.admm.Cholesky;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.path.Coordinates;

/**
 * The regression in which every row's group is known: the paper's oracle estimator, and the
 * variances of its Corollary 1. Each group's own coefficients are eliminated first, so the time is
 * linear in the groups. It solves for a correction to given lines, and what the rows leave open
 * stays as it was.
 */
final class GroupedRegression {
  /** What is left of a unit-length direction once the groups explain it up to rounding. */
  private static final double EXPLAINED = 1e-9;

  private final Coordinates coordinates;
  private final Lines lines;
  private final int ownCount;
  private final int commonCount;
  private final int[] sizes;

  /** By group, the factor L of its own terms' Gram matrix Z'Z. */
  private final Cholesky[] blocks;

  /** By group and own term, {@code inverse(L) Z'U}. */
  private final double[][][] crosses;

  /** By group, {@code inverse(L) Z'e} for the given lines' residuals e. */
  private final double[][] ownScores;

  private final double[] commonScore;

  /** The factor of the basis's Gram matrix once the own terms are taken out. */
  private final Cholesky reduced;

  GroupedRegression(Coordinates coordinates, IntUnaryOperator groupOfRow, Lines lines, Job job) {
    this.coordinates = coordinates;
    this.lines = lines;
    ownCount = lines.own()[0].length;
    commonCount = lines.common().length;
    sizes = new int[lines.groups()];
    blocks = new Cholesky[sizes.length];
    crosses = new double[sizes.length][ownCount][commonCount];
    ownScores = new double[sizes.length][ownCount];
    commonScore = new double[commonCount];
    double[][][] grams = sum(groupOfRow, job);
    coordinates.toBasis(commonScore);
    double[][] matrix = new double[commonCount][commonCount];
    for (int j = 0; j < commonCount; j++) {
      matrix[j][j] = 1;
    }
    for (int group = 0; group < sizes.length; group++) {
      job.checkCancelled();
      blocks[group] = Cholesky.of(grams[group]);
      eliminate(group, matrix);
    }
    reduced = Cholesky.of(matrix, EXPLAINED);
  }

  private double[][][] sum(IntUnaryOperator groupOfRow, Job job) {
    Design design = coordinates.design();
    double[][][] grams = new double[sizes.length][ownCount][ownCount];
    double[] own = new double[ownCount];
    double[] common = new double[commonCount];
    for (int row = 0; row < design.rows(); row++) {
      if ((row & 0xFFF) == 0) {
        job.checkCancelled();
      }
      int group = groupOfRow.applyAsInt(row);
      double residual = lines.residual(design, row, group);
      sizes[group]++;
      for (int j = 0; j < commonCount; j++) {
        common[j] = coordinates.common(j, row);
        commonScore[j] += common[j] * residual;
      }
      for (int c = 0; c < ownCount; c++) {
        own[c] = coordinates.own(c, row);
        ownScores[group][c] += own[c] * residual;
        Vectors.addScaled(own[c], common, crosses[group][c], common.length);
        for (int d = 0; d <= c; d++) {
          grams[group][c][d] += own[c] * own[d];
        }
      }
    }
    return grams;
  }

  private void eliminate(int group, double[][] matrix) {
    double[][] cross = crosses[group];
    for (double[] sum : cross) {
      coordinates.toBasis(sum);
    }
    double[] column = new double[ownCount];
    for (int j = 0; j < commonCount; j++) {
      for (int c = 0; c < ownCount; c++) {
        column[c] = cross[c][j];
      }
      blocks[group].forward(column);
      for (int c = 0; c < ownCount; c++) {
        cross[c][j] = column[c];
      }
    }
    blocks[group].forward(ownScores[group]);
    for (int c = 0; c < ownCount; c++) {
      Vectors.addScaled(-ownScores[group][c], cross[c], commonScore, cross[c].length);
      for (int j = 0; j < commonCount; j++) {
        Vectors.addScaled(-cross[c][j], cross[c], matrix[j], cross[c].length);
      }
    }
  }

  int size(int group) {
    return sizes[group];
  }

  /** The number of coefficients that the rows determine. */
  int rank() {
    int rank = reduced.rank();
    for (Cholesky block : blocks) {
      rank += block.rank();
    }
    return rank;
  }

  /** Whether a group's rows determine all its own coefficients. */
  boolean determines(int group) {
    return blocks[group].rank() == ownCount;
  }

  /** Whether the groups leave a common term any variation of its own. */
  boolean determinesCommon(int index) {
    return !reduced.dropped(index);
  }

  /** The least-squares lines. */
  Lines refit() {
    return corrected(reduced.solve(commonScore.clone()));
  }

  /** The least-squares lines under the given common slopes: the groups' centroids. */
  Lines centroids() {
    return corrected(new double[commonCount]);
  }

  private Lines corrected(double[] inBasis) {
    double[] common = coordinates.commonInTable(inBasis);
    double[][] own = new double[sizes.length][];
    for (int group = 0; group < own.length; group++) {
      own[group] = ownChange(group, ownScores[group].clone(), inBasis, common);
      Vectors.addScaled(1, lines.own()[group], own[group], own[group].length);
    }
    Vectors.addScaled(1, lines.common(), common, common.length);
    return new Lines(own, common);
  }

  private double[] ownChange(int group, double[] score, double[] inBasis, double[] common) {
    for (int c = 0; c < ownCount; c++) {
      score[c] -= Vectors.dot(crosses[group][c], inBasis, inBasis.length);
    }
    return coordinates.ownInTable(blocks[group].backward(score), common);
  }

  /**
   * The estimates as linear maps of independent errors of variance one, in the table's units. A
   * covariance is the inner product of two coefficients' loadings.
   *
   * @param ownAlone by group and coefficient, on the errors that touch that group alone
   * @param ownShared by group and coefficient, on the errors of the common coefficients
   * @param common by coefficient, on those same errors
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared; the loops need bare arrays.
  record Loadings(double[][][] ownAlone, double[][][] ownShared, double[][] common) {
    double covariance(int group, int index, int otherGroup, int otherIndex) {
      return Vectors.dot(
              ownShared[group][index],
              ownShared[otherGroup][otherIndex],
              ownShared[group][index].length)
          + (group == otherGroup
              ? Vectors.dot(
                  ownAlone[group][index],
                  ownAlone[group][otherIndex],
                  ownAlone[group][index].length)
              : 0);
    }

    double commonVariance(int index) {
      return Vectors.dot(common[index], common[index], common[index].length);
    }
  }

  Loadings loadings() {
    double[][][] alone = new double[sizes.length][ownCount][ownCount];
    double[][][] shared = new double[sizes.length][ownCount][commonCount];
    double[][] common = new double[commonCount][commonCount];
    for (int source = 0; source < commonCount; source++) {
      double[] inBasis = reduced.backward(unit(commonCount, source));
      double[] inTable = coordinates.commonInTable(inBasis);
      setColumn(common, source, inTable);
      for (int group = 0; group < sizes.length; group++) {
        setColumn(shared[group], source, ownChange(group, new double[ownCount], inBasis, inTable));
      }
    }
    double[] none = new double[commonCount];
    for (int source = 0; source < ownCount; source++) {
      for (int group = 0; group < sizes.length; group++) {
        setColumn(alone[group], source, ownChange(group, unit(ownCount, source), none, none));
      }
    }
    return new Loadings(alone, shared, common);
  }

  private static double[] unit(int size, int index) {
    double[] vector = new double[size];
    vector[index] = 1;
    return vector;
  }

  private static void setColumn(double[][] matrix, int column, double[] values) {
    for (int row = 0; row < values.length; row++) {
      matrix[row][column] = values[row];
    }
  }
}
