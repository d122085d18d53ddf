package org.concavefusion.core.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.LeastSquares;
import org.concavefusion.core.linear.Symmetric;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.path.Start;

/**
 * Slopes to start the fusion from. Least squares misleads where the groups differ in their
 * covariates, so it is joined by fits through a few rows and by the slopes within clusters.
 */
final class Starts {
  /** The rows on which starts are found and compared. */
  static final int ROWS = 200;

  private static final int TRIES = 300;
  private static final int KEPT = 2;

  /** With more terms, p+1 rows hardly ever come from one group. */
  private static final int MOST_TERMS_TRIED = 12;

  /** Starts whose residuals differ by less than this many spreads lead to the same groups. */
  private static final double ALIKE = 0.15;

  private final Ground ground;
  private final Design rows;
  private final UniformRandomProvider random;
  private final Job job;
  private final List<Start> starts = new ArrayList<>();
  private final List<double[]> seen = new ArrayList<>();

  private Starts(Ground ground, long seed, Job job) {
    this.ground = ground;
    this.rows =
        ground.sample().select(ground.thinned(Math.max(ROWS, 10 * ground.sample().terms())));
    this.random = new SplitMix64(seed);
    this.job = job;
  }

  /** Least squares on the given rows first, then the other starts that differ from it. */
  static List<Start> find(Ground ground, Design pathRows, long seed, Job job) {
    Starts found = new Starts(ground, seed, job);
    found.starts.add(Start.leastSquares());
    found.seen.add(found.residuals(LeastSquares.fit(pathRows, job).slopes()));
    if (pathRows.terms() > 0) {
      if (pathRows.terms() <= MOST_TERMS_TRIED) {
        found.throughFewRows();
      }

      for (int clusters = 2; clusters <= 3; clusters++) {
        int[] labels = Clusters.of(found.rows, clusters, found.random);
        found.offer(
            "Within " + clusters + " clusters",
            Clusters.pooledSlopes(found.rows, labels, clusters, job));
      }
    }
    return found.starts;
  }

  private boolean offer(String name, double[] slopes) {
    double[] residuals = residuals(slopes);
    for (double[] earlier : seen) {
      double[] difference = residuals.clone();
      Vectors.addScaled(-1, earlier, difference, difference.length);
      if (!(Vectors.deviation(difference) > ALIKE * ground.frame().responseUnit())) {
        return false;
      }
    }
    seen.add(residuals);
    starts.add(Start.ofSlopes(name, slopes));
    return true;
  }

  private double[] residuals(double[] slopes) {
    double[] residuals = rows.response().clone();
    for (int term = 0; term < slopes.length; term++) {
      Vectors.addScaled(-slopes[term], rows.column(term), residuals, residuals.length);
    }
    return residuals;
  }

  /**
   * Cuts along the terms where the one-group fit bends most. Where membership follows a term, its
   * lowest and its highest rows are each mostly one group.
   */
  static List<Partition> ends(Ground ground, int count) {
    int[] rows = ground.thinned(Math.max(2 * ROWS, 10 * ground.sample().terms()));
    double[] residuals = new double[rows.length];
    Arrays.setAll(residuals, i -> ground.bulk().residuals()[rows[i]]);
    int[] bulk = ground.bulk().rows();
    List<Partition> partitions = new ArrayList<>();
    for (int term : Curves.mostBent(ground.sample().select(rows), residuals, count)) {
      double[] values = new double[bulk.length];
      Arrays.setAll(values, i -> ground.sample().column(term)[bulk[i]]);
      partitions.add(new Partition(ground.spreadLabels(bulk, Clusters.ends(values))));
    }
    return partitions;
  }

  private void throughFewRows() {
    double[][] slopes = new double[TRIES][];
    double[] entropies = new double[TRIES];
    for (int attempt = 0; attempt < TRIES; attempt++) {
      job.checkCancelled();
      slopes[attempt] = slopesThroughRandomRows();
      entropies[attempt] = entropy(residuals(slopes[attempt]));
    }
    int kept = 0;
    for (int place = 0; place < KEPT; place++) {
      int best = 0;
      for (int attempt = 1; attempt < TRIES; attempt++) {
        best = entropies[attempt] < entropies[best] ? attempt : best;
      }
      kept += offer("Through a few rows " + (kept + 1), slopes[best]) ? 1 : 0;
      entropies[best] = Double.POSITIVE_INFINITY;
    }
  }

  /** The plane through p+1 rows, from the p differences to the first of them. */
  private double[] slopesThroughRandomRows() {
    int terms = rows.terms();
    double[] products = new double[terms * terms];
    double[] right = new double[terms];
    double[] difference = new double[terms];
    int first = random.nextInt(rows.rows());
    for (int drawn = 0; drawn < terms; drawn++) {
      int row = random.nextInt(rows.rows());
      for (int a = 0; a < terms; a++) {
        difference[a] = rows.column(a)[row] - rows.column(a)[first];
        for (int b = 0; b <= a; b++) {
          products[b * terms + a] += difference[a] * difference[b];
        }
      }
      Vectors.addScaled(rows.response()[row] - rows.response()[first], difference, right, terms);
    }
    return Symmetric.factor(products, terms)
        .map(factor -> factor.solve(right))
        .orElse(new double[terms]);
  }

  /** The spacing estimate, up to a constant. It is low where residuals lie in tight clumps. */
  private double entropy(double[] residuals) {
    Arrays.sort(residuals);
    int span = Math.max(1, (int) Math.sqrt(residuals.length));
    double least = 1e-3 * ground.frame().responseUnit();
    double entropy = 0;
    for (int i = 0; i + span < residuals.length; i += 2) {
      entropy += Math.log(residuals[i + span] - residuals[i] + least);
    }
    return entropy;
  }
}
