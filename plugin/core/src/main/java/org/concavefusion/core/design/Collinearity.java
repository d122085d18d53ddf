package org.concavefusion.core.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.concavefusion.core.job.Job;

/**
 * Finds the terms that earlier terms determine, by a Cholesky factor of their correlations. Each
 * pivot is judged by the regression behind it, which no library's factorisation allows.
 */
final class Collinearity {
  /**
   * A term is determined when the others leave less than this share of its variance unexplained.
   * That catches a sum written with six digits, and spares a year beside its square.
   */
  private static final double UNEXPLAINED = 1e-10;

  /** A term is named as a cause when its standardised weight exceeds this. */
  private static final double NOTICEABLE = 1e-4;

  /** The most variance that coarse storage may excuse as unexplained. */
  private static final double MOST_ROUNDING = 1e-4;

  /** Rows a block: with 100 terms, a block stays in the second-level cache. */
  private static final int BLOCK = 256;

  private final List<double[]> columns;
  private final List<Moments> moments;
  private final double[][] factor;
  private final List<List<Integer>> causes = new ArrayList<>();

  Collinearity(List<double[]> columns, List<Moments> moments, Job job) {
    this.columns = columns;
    this.moments = moments;
    this.factor = correlations(columns, moments, job);
    int terms = columns.size();
    for (int term = 0; term < terms; term++) {
      job.checkCancelled();
      double[] row = factor[term];
      double unexplained = row[term];
      for (int earlier = 0; earlier < term; earlier++) {
        double pivot = factor[earlier][earlier];
        row[earlier] = pivot == 0 ? 0 : (row[earlier] - dot(row, factor[earlier], earlier)) / pivot;
        unexplained -= row[earlier] * row[earlier];
      }
      double[] weights = weights(row, term);
      // A column with a huge offset is stored coarsely, and its copy differs by that rounding.
      double rounding = rounding(moments.get(term), 1);
      List<Integer> named = new ArrayList<>();
      for (int earlier = 0; earlier < term; earlier++) {
        rounding += rounding(moments.get(earlier), weights[earlier]);
        if (Math.abs(weights[earlier]) > NOTICEABLE) {
          named.add(earlier);
        }
      }
      boolean determined =
          !named.isEmpty() && unexplained < UNEXPLAINED + Math.min(rounding, MOST_ROUNDING);
      row[term] = determined ? 0 : Math.sqrt(unexplained);
      causes.add(determined ? named : List.of());
    }
  }

  /** For each term, the earlier terms that determine it; empty for a term that is kept. */
  List<List<Integer>> causes() {
    return causes;
  }

  /** What least squares on the terms that are kept leaves of a response. The factor is reused. */
  double[] residuals(double[] response) {
    int terms = columns.size();
    double mean = Moments.of(response).mean();
    double[] residuals = new double[response.length];
    Arrays.setAll(residuals, row -> response[row] - mean);
    double[] solved = new double[terms];
    for (int term = 0; term < terms; term++) {
      double[] column = columns.get(term);
      double centre = moments.get(term).mean();
      double product = 0;
      for (int row = 0; row < column.length; row++) {
        product += (column[row] - centre) * residuals[row];
      }
      product /= moments.get(term).spread() * (column.length - 1);
      double pivot = factor[term][term];
      solved[term] = pivot == 0 ? 0 : (product - dot(solved, factor[term], term)) / pivot;
    }
    double[] weights = weights(solved, terms);
    for (int term = 0; term < terms; term++) {
      double[] column = columns.get(term);
      double centre = moments.get(term).mean();
      double slope = weights[term] / moments.get(term).spread();
      for (int row = 0; row < column.length; row++) {
        residuals[row] -= slope * (column[row] - centre);
      }
    }
    return residuals;
  }

  private static double rounding(Moments moments, double weight) {
    double step = weight * moments.resolution() / moments.spread();
    return step * step;
  }

  /** The regression on the kept terms before {@code term}, from a row that extends the factor. */
  private double[] weights(double[] row, int term) {
    double[] weights = Arrays.copyOf(row, term);
    for (int at = term - 1; at >= 0; at--) {
      weights[at] = factor[at][at] == 0 ? 0 : weights[at] / factor[at][at];
      for (int earlier = 0; earlier < at; earlier++) {
        weights[earlier] -= weights[at] * factor[at][earlier];
      }
    }
    return weights;
  }

  /** The lower triangle. */
  private static double[][] correlations(List<double[]> columns, List<Moments> moments, Job job) {
    int terms = columns.size();
    int rows = terms == 0 ? 0 : columns.get(0).length;
    double[][] products = new double[terms][terms];
    double[] sums = new double[terms];
    double[][] block = new double[terms][BLOCK];
    for (int from = 0; from < rows; from += BLOCK) {
      if (from % (16 * BLOCK) == 0) {
        job.progress(from / (double) rows, "Checking the covariates");
      }
      int length = Math.min(BLOCK, rows - from);
      for (int term = 0; term < terms; term++) {
        sums[term] += standardise(columns.get(term), from, length, moments.get(term), block[term]);
        for (int other = 0; other <= term; other++) {
          products[term][other] += dot(block[term], block[other], length);
        }
      }
    }
    for (int term = 0; term < terms; term++) {
      for (int other = 0; other <= term; other++) {
        products[term][other] =
            (products[term][other] - sums[term] * sums[other] / rows) / (rows - 1);
      }
    }
    return products;
  }

  /** Overwrites {@code into} and returns its sum, which shows the rounding of the mean. */
  private static double standardise(
      double[] column, int from, int length, Moments moments, double[] into) {
    double mean = moments.mean();
    double perSpread = 1 / moments.spread();
    double sum = 0;
    for (int at = 0; at < length; at++) {
      into[at] = (column[from + at] - mean) * perSpread;
      sum += into[at];
    }
    return sum;
  }

  /** Four sums, so that no addition waits for the one before it. */
  private static double dot(double[] a, double[] b, int length) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int at = 0;
    for (; at + 3 < length; at += 4) {
      first += a[at] * b[at];
      second += a[at + 1] * b[at + 1];
      third += a[at + 2] * b[at + 2];
      fourth += a[at + 3] * b[at + 3];
    }
    for (; at < length; at++) {
      first += a[at] * b[at];
    }
    return (first + second) + (third + fourth);
  }
}
