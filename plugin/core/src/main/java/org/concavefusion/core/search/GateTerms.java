package org.concavefusion.core.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.linear.Vectors;

/**
 * Picks the terms that membership depends on, by forward selection on the score statistic. A gate
 * on every term would cost so many parameters that a table with many covariates could never afford
 * one.
 */
final class GateTerms {
  /** A term is tried if its statistic reaches this share of what the criterion will charge. */
  private static final double WORTH_TRYING = 0.7;

  /** The bulk's rows, and each term on them, centred and of length 1 (or 0 if it is constant). */
  private final int[] rows;

  private final double[][] columns;
  private final double[][] correlations;

  GateTerms(Ground ground) {
    rows = ground.bulk().rows();
    int terms = ground.sample().terms();
    columns = new double[terms][];
    correlations = new double[terms][terms];
    Design bulk = ground.sample().select(rows);
    for (int term = 0; term < terms; term++) {
      columns[term] = Vectors.standardised(bulk.column(term));
      Vectors.standardise(
          columns[term], 0, 0, 1 / Math.sqrt(rows.length), columns[term], rows.length);
      for (int other = 0; other <= term; other++) {
        correlations[term][other] = Vectors.dot(columns[term], columns[other], rows.length);
        correlations[other][term] = correlations[term][other];
      }
    }
  }

  /** At most so many features that tell the labels apart, in rising order. */
  List<Integer> select(int[] labels, int groups, int most) {
    double[][] sums = groupSums(labels, groups);
    double[] left = new double[columns.length];
    for (int term = 0; term < left.length; term++) {
      left[term] = correlations[term][term];
    }
    List<Integer> features = new ArrayList<>();
    List<double[]> directions = new ArrayList<>();
    while (features.size() < most) {
      int best = -1;
      double strongest = WORTH_TRYING * (groups - 1) * Math.log(rows.length) / rows.length;
      for (int term = 0; term < left.length; term++) {
        double share =
            left[term] > 1e-6 ? Vectors.dot(sums[term], sums[term], groups) / left[term] : 0;
        if (share > strongest) {
          best = term;
          strongest = share;
        }
      }
      if (best < 0) {
        break;
      }
      features.add(best + 1);
      directions.add(sweep(best, directions, sums, left));
    }
    Collections.sort(features);
    return features;
  }

  /** By term and group: the term's sum over the group, over the root of the group's size. */
  private double[][] groupSums(int[] labels, int groups) {
    double[][] sums = new double[columns.length][groups];
    double[] member = new double[rows.length];
    for (int group = 0; group < groups; group++) {
      int size = 0;
      for (int i = 0; i < rows.length; i++) {
        member[i] = labels[rows[i]] == group ? 1 : 0;
        size += labels[rows[i]] == group ? 1 : 0;
      }
      for (int term = 0; size > 0 && term < columns.length; term++) {
        sums[term][group] = Vectors.dot(member, columns[term], rows.length) / Math.sqrt(size);
      }
    }
    return sums;
  }

  /**
   * Takes a picked term out of the others, overwriting their sums and lengths; one Cholesky step.
   */
  private double[] sweep(int picked, List<double[]> earlier, double[][] sums, double[] left) {
    double[] direction = correlations[picked].clone();
    for (double[] before : earlier) {
      Vectors.addScaled(-before[picked], before, direction, direction.length);
    }
    double length = Math.sqrt(left[picked]);
    double[] pickedSums = sums[picked].clone();
    for (int term = 0; term < direction.length; term++) {
      direction[term] /= length;
      left[term] -= direction[term] * direction[term];
      Vectors.addScaled(-direction[term] / length, pickedSums, sums[term], pickedSums.length);
    }
    return direction;
  }
}
