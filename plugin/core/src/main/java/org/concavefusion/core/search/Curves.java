package org.concavefusion.core.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.LeastSquares;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.mixture.Frame;

/** Looks along each term for a pattern that a regression has left in its residuals. */
final class Curves {
  /** Stands for the fitted value, along which a pattern involves several terms. */
  static final int FITTED = -1;

  /** Twice the log likelihood ratio that a pattern needs; noise reaches it once in 100,000. */
  private static final double EVIDENCE = 30;

  /** And the share of the variance that it must explain to matter. */
  private static final double SHARE = 0.03;

  /** In spreads; values are clipped here so that a few rows cannot make a pattern. */
  private static final double CLIP = 4;

  private static final int LEAST_DISTINCT = 3;

  private Curves() {}

  /**
   * The terms along which the residuals' mean bends; else {@link #FITTED} if it does along that.
   */
  static List<Integer> bent(Design sample, double[] residuals) {
    return patterned(sample, residuals, clipped(residuals), LEAST_DISTINCT);
  }

  /** At most so many terms with more than two values, by how much the residuals bend along them. */
  static List<Integer> mostBent(Design sample, double[] residuals, int count) {
    double[] target = clipped(residuals);
    double[] left = new double[sample.terms()];
    List<Integer> terms = new ArrayList<>();
    for (int term = 0; term < left.length; term++) {
      List<double[]> spline = spline(sample.column(term), LEAST_DISTINCT);
      if (!spline.isEmpty()) {
        left[term] = unexplained(sample, spline, target);
        terms.add(term);
      }
    }
    terms.sort(Comparator.comparingDouble(term -> left[term]));
    return terms.subList(0, Math.min(count, terms.size()));
  }

  /** As {@link #bent}, for the residuals' spread. */
  static List<Integer> fanned(Design sample, double[] residuals) {
    double[] sizes = clipped(residuals);
    for (int row = 0; row < sizes.length; row++) {
      sizes[row] = Math.abs(sizes[row]);
    }
    return patterned(sample, residuals, sizes, 2);
  }

  /** The design with a cubic spline added along everything that is {@link #bent}. */
  static Design withCurves(Design sample, double[] residuals) {
    List<double[]> columns = new ArrayList<>();
    for (int term = 0; term < sample.terms(); term++) {
      columns.add(sample.column(term));
    }
    for (int term : bent(sample, residuals)) {
      List<double[]> spline = spline(along(sample, residuals, term), LEAST_DISTINCT);
      columns.addAll(spline.subList(1, spline.size()));
    }
    return new Design(sample.encoding(), sample.response(), columns.toArray(new double[0][]));
  }

  private static List<Integer> patterned(
      Design sample, double[] residuals, double[] target, int leastDistinct) {
    List<Integer> terms = new ArrayList<>();
    for (int term = 0; term < sample.terms(); term++) {
      if (explains(sample, spline(sample.column(term), leastDistinct), target)) {
        terms.add(term);
      }
    }
    if (terms.isEmpty()
        && sample.terms() > 1
        && explains(sample, spline(along(sample, residuals, FITTED), leastDistinct), target)) {
      terms.add(FITTED);
    }
    return terms;
  }

  /** A term, or for {@link #FITTED} the part of the fitted value that is linear in the terms. */
  private static double[] along(Design sample, double[] residuals, int term) {
    if (term != FITTED) {
      return sample.column(term);
    }
    double[] fitted = sample.response().clone();
    Vectors.addScaled(-1, residuals, fitted, fitted.length);
    double[] rest = LeastSquares.fit(sample.withResponse(fitted), Job.silent()).residuals();
    Vectors.addScaled(-1, rest, fitted, fitted.length);
    return fitted;
  }

  private static boolean explains(Design sample, List<double[]> spline, double[] target) {
    if (spline.isEmpty()) {
      return false;
    }
    double left = unexplained(sample, spline, target);
    return 1 - left > SHARE && -(target.length - spline.size() - 1) * Math.log(left) > EVIDENCE;
  }

  /**
   * The clipped values, then as many of four cubic spline terms as they have distinct values for.
   */
  private static List<double[]> spline(double[] values, int leastDistinct) {
    double[] line = clipped(values);
    double[] sorted = Quantiles.sorted(line);
    int distinct = Quantiles.distinct(sorted);
    if (distinct < leastDistinct) {
      return List.of();
    }
    double[][] basis = {
      line,
      new double[line.length],
      new double[line.length],
      new double[line.length],
      new double[line.length]
    };
    Vectors.multiply(line, line, basis[1], line.length);
    Vectors.multiply(line, basis[1], basis[2], line.length);
    for (int knot = 1; knot <= 2; knot++) {
      double at = Quantiles.at(sorted, knot / 3.0);
      for (int row = 0; row < line.length; row++) {
        double past = Math.max(0, line[row] - at);
        basis[2 + knot][row] = past * past * past;
      }
    }
    return List.of(basis).subList(0, Math.min(basis.length, distinct - 1));
  }

  private static double[] clipped(double[] values) {
    double median = Quantiles.median(values);
    double unit = Frame.unit(values, median);
    double[] clipped = new double[values.length];
    for (int row = 0; row < values.length; row++) {
      clipped[row] = Math.max(-CLIP, Math.min(CLIP, (values[row] - median) / unit));
    }
    return clipped;
  }

  private static double unexplained(Design sample, List<double[]> spline, double[] target) {
    Design design = new Design(sample.encoding(), target, spline.toArray(new double[0][]));
    double deviation = Vectors.deviation(target);
    return LeastSquares.fit(design, Job.silent()).residualSquares()
        / (target.length * deviation * deviation);
  }
}
