package org.concavefusion.core.search;

import java.util.Arrays;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.mixture.Em;
import org.concavefusion.core.mixture.Form;
import org.concavefusion.core.mixture.Frame;
import org.concavefusion.core.mixture.Mixture;
import org.concavefusion.core.mixture.Placement;

/** The rows that a search works on, prepared once. */
final class Ground {
  /** Residuals below this share of the response's size are rounding error. */
  private static final double EXACT = 1e-10;

  private final Design recorded;
  private final Design sample;
  private final Rounding rounding;
  private final Bulk bulk;
  private final Frame frame;
  private final int leastGroup;
  private final double exactness;

  /**
   * Takes rows in an order that does not depend on the table's, and the size of the whole table.
   */
  Ground(Design recorded, int tableRows, Job job) {
    this.recorded = recorded;
    double[] response = recorded.response();
    double median = Quantiles.median(response);
    exactness = Math.max(EXACT * Frame.unit(response, median), 16 * Math.ulp(median));
    rounding = Rounding.of(response);
    sample = rounding.spread(recorded, job);
    leastGroup = leastGroup(recorded.rows(), tableRows);
    bulk = new Bulk(sample, leastGroup, job);
    double spread = bulk.spread() > exactness ? bulk.spread() : Vectors.deviation(bulk.residuals());
    frame = new Frame(sample, Math.max(spread, exactness), tableRows);
  }

  private Ground(Ground smaller, Design recorded, int tableRows, Job job) {
    this.recorded = recorded;
    exactness = smaller.exactness;
    rounding = smaller.rounding;
    frame = smaller.frame;
    sample = rounding.spread(recorded, job);
    leastGroup = leastGroup(recorded.rows(), tableRows);
    bulk = new Bulk(sample, leastGroup, job);
  }

  /** More rows of the same table, in the same frame. */
  Ground widened(Design rows, int tableRows, Job job) {
    return new Ground(this, rows, tableRows, job);
  }

  /**
   * The smallest subgroup: 5 rows, and 3% of a small table, which a few wild values stay below;
   * from 15 rows up, 0.4% will do. In a sample, its share of that.
   */
  private static int leastGroup(int rows, int tableRows) {
    double least = Math.max(Math.min(0.03 * tableRows, 15), 0.004 * tableRows);
    return Math.max(5, (int) Math.ceil(least * rows / tableRows));
  }

  /** The rows as the table has them. */
  Design recorded() {
    return recorded;
  }

  /** The rows as the search sees them. */
  Design sample() {
    return sample;
  }

  int rows() {
    return sample.rows();
  }

  Rounding rounding() {
    return rounding;
  }

  Bulk bulk() {
    return bulk;
  }

  Frame frame() {
    return frame;
  }

  int leastGroup() {
    return leastGroup;
  }

  /** The size of a residual that is only rounding error. */
  double exactness() {
    return exactness;
  }

  /** Labels for all rows from those of some; the others count as wild. */
  int[] spreadLabels(int[] rows, int[] labels) {
    int[] all = new int[rows()];
    Arrays.fill(all, Placement.WILD);
    for (int i = 0; i < rows.length; i++) {
      all[rows[i]] = labels[i];
    }
    return all;
  }

  /** At most so many of the bulk's rows, evenly spaced. */
  int[] thinned(int size) {
    int[] rows = bulk.rows();
    int[] thinned = new int[Math.min(size, rows.length)];
    for (int i = 0; i < thinned.length; i++) {
      thinned[i] = rows[(int) ((2L * i + 1) * rows.length / (2L * thinned.length))];
    }
    return thinned;
  }

  /** Least squares on the rows that are not plainly wild. */
  Mixture oneGroup(Job job) {
    int[] labels = spreadLabels(bulk.rows(), new int[bulk.rows().length]);
    return new Em(sample, Form.plain(frame, 1), job).fromLabels(labels);
  }

  /** Whether one line passes through every row. */
  boolean exact() {
    return Vectors.deviation(bulk.residuals()) <= exactness;
  }
}
