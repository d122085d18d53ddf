package org.concavefusion.core.search;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.LeastSquares;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.linear.Vectors;

/** K-means on the standardised response and terms together. */
final class Clusters {
  private static final int RESTARTS = 3;
  private static final int ITERATIONS = 8;

  private final double[][] columns;
  private final int rows;
  private final int clusters;

  private Clusters(Design design, int clusters) {
    this.rows = design.rows();
    this.clusters = clusters;
    columns = new double[design.terms() + 1][];
    for (int index = 0; index < columns.length; index++) {
      columns[index] = Vectors.standardised(column(design, index));
    }
  }

  private static double[] column(Design design, int index) {
    return index == 0 ? design.response() : design.column(index - 1);
  }

  /** Each row's cluster, from the tightest of a few runs. */
  static int[] of(Design design, int clusters, UniformRandomProvider random) {
    Clusters means = new Clusters(design, clusters);
    int[] best = new int[design.rows()];
    double tightest = Double.POSITIVE_INFINITY;
    for (int restart = 0; restart < RESTARTS; restart++) {
      int[] labels = new int[design.rows()];
      Arrays.fill(labels, -1);
      for (int cluster = 0; cluster < clusters; cluster++) {
        labels[random.nextInt(labels.length)] = cluster;
      }
      double squares = 0;
      for (int iteration = 0; iteration < ITERATIONS; iteration++) {
        squares = means.reassign(labels);
      }
      if (squares < tightest * (1 - 1e-9)) {
        tightest = squares;
        best = labels;
      }
    }
    return best;
  }

  /**
   * Overwrites the labels with the nearest cluster mean, and returns the squared distances' sum.
   */
  private double reassign(int[] labels) {
    double[][] centres = new double[columns.length][];
    Arrays.setAll(centres, index -> means(columns[index], labels, clusters));
    double[] nearest = new double[rows];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    double[] distance = new double[rows];
    double[] offset = new double[rows];
    for (int cluster = 0; cluster < clusters; cluster++) {
      Arrays.fill(distance, 0);
      for (int index = 0; index < columns.length; index++) {
        Vectors.standardise(columns[index], 0, centres[index][cluster], 1, offset, rows);
        Vectors.addProduct(1, offset, offset, distance, rows);
      }
      claim(cluster, distance, nearest, labels);
    }
    return Vectors.mean(nearest) * rows;
  }

  private static void claim(int cluster, double[] distance, double[] nearest, int[] labels) {
    for (int row = 0; row < labels.length; row++) {
      // Rounding must not decide between two clusters that are equally near.
      if (distance[row] < nearest[row] - 1e-9) {
        nearest[row] = distance[row];
        labels[row] = cluster;
      }
    }
  }

  private static double[] means(double[] values, int[] labels, int clusters) {
    double[] means = new double[clusters];
    int[] sizes = new int[clusters];
    for (int row = 0; row < values.length; row++) {
      if (labels[row] >= 0) {
        means[labels[row]] += values[row];
        sizes[labels[row]]++;
      }
    }
    Arrays.setAll(means, cluster -> means[cluster] / Math.max(1, sizes[cluster]));
    return means;
  }

  /** Labels 0 and 1 for the lowest and the highest third of the values, and -1 between them. */
  static int[] ends(double[] values) {
    double[] sorted = Quantiles.sorted(values);
    double low = Quantiles.at(sorted, 1.0 / 3);
    double high = Quantiles.at(sorted, 2.0 / 3);
    int[] labels = new int[values.length];
    for (int row = 0; row < labels.length; row++) {
      labels[row] = values[row] <= low ? 0 : (values[row] >= high ? 1 : -1);
    }
    return labels;
  }

  /** The slopes of least squares with an intercept for each cluster. */
  static double[] pooledSlopes(Design design, int[] labels, int clusters, Job job) {
    double[][] columns = new double[design.terms() + clusters - 1][];
    Arrays.setAll(
        columns,
        index -> index < design.terms() ? design.column(index) : new double[labels.length]);
    for (int row = 0; row < labels.length; row++) {
      if (labels[row] > 0) {
        columns[design.terms() + labels[row] - 1][row] = 1;
      }
    }
    double[] slopes =
        LeastSquares.fit(new Design(design.encoding(), design.response(), columns), job).slopes();
    return Arrays.copyOf(slopes, design.terms());
  }
}
