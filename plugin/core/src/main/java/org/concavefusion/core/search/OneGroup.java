package org.concavefusion.core.search;

import java.util.List;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.LeastSquares;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.model.Baseline;
import org.concavefusion.core.model.ErrorShape;
import org.concavefusion.core.settings.Errors;

/**
 * The answer "no subgroups" at its best, which every candidate has to beat.
 *
 * @param criterion under the best-fitting errors, and with a curved mean where the data have one
 * @param normalCriterion under normal errors and a straight line
 * @param flat whether the residuals have a flat top, as many even groups with blurred slopes do
 * @param flatCriterion under a flat top, without the margin that a small table asks of it
 * @param line a straight line that wild rows do not move
 * @param wildDistance the residual beyond which a row is wild
 */
record OneGroup(
    double criterion,
    double normalCriterion,
    boolean flat,
    double flatCriterion,
    Baseline line,
    double wildDistance) {
  /**
   * A flat top imitates even groups, so in a small table it must win by this much; the margin fades
   * out towards {@link #FLAT_FREE_ROWS}. Tuned on three even groups against uniform errors.
   */
  private static final double FLAT_MARGIN = 32;

  private static final double FLAT_FREE_ROWS = 400;

  /** A curve can imitate groups that lie apart along a covariate, so it must win clearly. */
  private static final double CURVE_MARGIN = 6;

  /**
   * The charge for having the pick of several shapes; small tables need the guard, and pay less.
   */
  private static final double PICK_OF_SHAPES = 2;

  private static final List<Shape> SHAPES = List.of(Shape.values());

  static OneGroup fit(Ground ground, Errors errors, Job job) {
    Design sample = ground.sample();
    double[] start = ground.bulk().residuals();
    if (errors == Errors.NORMAL) {
      ShapeFit normal = new ShapeFit(Shape.NORMAL, sample, start, ground.frame(), job);
      double criterion = criterion(normal, sample);
      return new OneGroup(
          criterion,
          criterion,
          false,
          Double.POSITIVE_INFINITY,
          line(sample, normal, job),
          wildDistance(ground, ErrorShape.NORMAL, normal.scale()));
    }
    List<ShapeFit> fits = fitAll(sample, start, ground, job);
    ShapeFit normal = fits.get(SHAPES.indexOf(Shape.NORMAL));
    ShapeFit heavy = fits.get(SHAPES.indexOf(Shape.HEAVY));
    ShapeFit flat = fits.get(SHAPES.indexOf(Shape.FLAT));
    ShapeFit best = best(fits, sample);
    double pick = PICK_OF_SHAPES * Math.min(1, Math.pow(sample.rows() / 100.0, 2));
    // A long tail is part of the errors, not wild: then only rows beyond a t's reach are.
    boolean tailed = best.shape().heavy() || best.shape().skewed();
    return new OneGroup(
        Math.min(lowest(fits, sample), curved(ground, normal, job)) + pick,
        criterion(normal, sample),
        best.shape() == Shape.FLAT,
        Criterion.of(flat.logLikelihood(), sample.terms() + 2, sample.rows()),
        line(sample, tailed ? heavy : normal, job),
        tailed
            ? wildDistance(ground, ErrorShape.HEAVY_TAILED, Math.max(heavy.scale(), best.scale()))
            : wildDistance(ground, ErrorShape.NORMAL, normal.scale()));
  }

  /** The criterion with a spline wherever the straight fit bends; infinite where it does not. */
  private static double curved(Ground ground, ShapeFit straight, Job job) {
    Design curved = Curves.withCurves(ground.sample(), straight.residuals());
    if (curved.terms() == ground.sample().terms() || curved.rows() <= 3 * curved.terms()) {
      return Double.POSITIVE_INFINITY;
    }
    double[] start = new Bulk(curved, ground.leastGroup(), job).residuals();
    return lowest(fitAll(curved, start, ground, job), curved) + CURVE_MARGIN;
  }

  private static Baseline line(Design sample, ShapeFit fit, Job job) {
    double[] fitted = sample.response().clone();
    Vectors.addScaled(-1, fit.residuals(), fitted, fitted.length);
    return LeastSquares.fit(sample.withResponse(fitted), job).baseline();
  }

  private static double wildDistance(Ground ground, ErrorShape shape, double scale) {
    return Math.max(ground.exactness(), ground.frame().wildDistance(shape, scale, 1));
  }

  private static List<ShapeFit> fitAll(Design sample, double[] start, Ground ground, Job job) {
    return job.map(
        SHAPES.size(),
        index -> new ShapeFit(SHAPES.get(index), sample, start, ground.frame(), job));
  }

  private static double lowest(List<ShapeFit> fits, Design sample) {
    double lowest = Double.POSITIVE_INFINITY;
    for (ShapeFit fit : fits) {
      lowest = Math.min(lowest, criterion(fit, sample));
    }
    return lowest;
  }

  /** The shape that decides which rows are wild. */
  private static ShapeFit best(List<ShapeFit> fits, Design sample) {
    ShapeFit best = fits.get(0);
    for (ShapeFit fit : fits) {
      best =
          criterion(fit, sample) + tails(fit) < criterion(best, sample) + tails(best) ? fit : best;
    }
    return best;
  }

  private static double criterion(ShapeFit fit, Design sample) {
    int parameters = sample.terms() + 2 + (fit.shape().skewed() ? 1 : 0);
    double margin = 0;
    if (fit.shape() == Shape.FLAT) {
      margin = FLAT_MARGIN * Math.max(0, 1 - sample.rows() / FLAT_FREE_ROWS);
    }
    return Criterion.of(fit.logLikelihood(), parameters, sample.rows()) + margin;
  }

  private static double tails(ShapeFit fit) {
    return fit.shape().heavy() ? Criterion.HEAVY_TAILS : 0;
  }
}
