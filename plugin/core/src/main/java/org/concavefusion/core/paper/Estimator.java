package org.concavefusion.core.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.model.ErrorShape;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.FusedGroups;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.path.Coordinates;
import org.concavefusion.core.path.Order;
import org.concavefusion.core.path.Trace;

/** Turns fused groups into solutions, with the paper's standard errors and criterion. */
final class Estimator {
  /** Residuals below this share of the response's size are rounding: the fit is exact. */
  private static final double ROUNDING = 1e-13;

  private final Coordinates coordinates;
  private final Design design;
  private final double bicConstant;
  private final double totalSquares;
  private final double exactSquares;

  /** A solution, and each row's group in it. */
  record Fit(Solution solution, IntUnaryOperator groupOfRow) {}

  Estimator(Coordinates coordinates, double bicConstant) {
    this.coordinates = coordinates;
    this.bicConstant = bicConstant;
    design = coordinates.design();
    double mean = Vectors.mean(design.response());
    double deviation = Vectors.deviation(design.response());
    double noise = ROUNDING * (Math.abs(mean) + deviation);
    totalSquares = design.rows() * deviation * deviation;
    exactSquares = Math.max(Double.MIN_NORMAL, design.rows() * noise * noise);
  }

  /**
   * Whether the penalty leaves a point's groups alone. ADMM then tends to least squares on them, by
   * one part in n per iteration, so that limit is taken directly. MCP and SCAD always get there:
   * their pull grows as two groups near, so groups that stay apart end up beyond its reach.
   */
  static boolean unshrunk(Trace trace, int point) {
    if (trace.penalty(point).tapers()) {
      return true;
    }
    double reach = trace.penalty(point).reach();
    Encoding encoding = trace.coordinates().design().encoding();
    double[][] own = trace.coefficients(point);
    for (int group = 0; group < own.length; group++) {
      for (int other = 0; other < group; other++) {
        if (encoding.distance(own[group], own[other]) < reach) {
          return false;
        }
      }
    }
    return true;
  }

  /** The solution at a point of a path over this design. */
  Fit at(Trace trace, int point, Job job) {
    IntUnaryOperator fused = row -> trace.groupOf(point, row);
    Lines lines = new Lines(trace.coefficients(point), trace.common(point));
    GroupedRegression regression = new GroupedRegression(coordinates, fused, lines, job);
    boolean refit = unshrunk(trace, point);
    Lines estimates = refit ? regression.refit() : lines;
    Lines centroids = refit ? estimates : regression.centroids();
    int[] places = Order.byFirst(estimates.own());
    IntUnaryOperator groupOfRow = row -> places[trace.groupOf(point, row)];
    FusedGroups rule =
        trace.binned()
            ? Assignment.byCuts(trace, point, places)
            : Assignment.byNearestLine(design, groupOfRow, estimates.moved(places), job);
    Scatter scatter = Scatter.of(design, fused, estimates, centroids, job);
    double criterion = criterion(Math.max(scatter.squares(), exactSquares), places.length);
    return new Fit(solution(regression, estimates, places, scatter, criterion, rule), groupOfRow);
  }

  /** The solution with the given groups and lines, under the criterion that it was chosen by. */
  Fit of(int[] labels, Lines lines, double criterion, Job job) {
    IntUnaryOperator given = row -> labels[row];
    GroupedRegression regression = new GroupedRegression(coordinates, given, lines, job);
    int[] places = Order.byFirst(lines.own());
    IntUnaryOperator groupOfRow = row -> places[labels[row]];
    FusedGroups rule = Assignment.byNearestLine(design, groupOfRow, lines.moved(places), job);
    Scatter scatter = Scatter.of(design, given, lines, regression.centroids(), job);
    return new Fit(solution(regression, lines, places, scatter, criterion, rule), groupOfRow);
  }

  private Solution solution(
      GroupedRegression regression,
      Lines lines,
      int[] places,
      Scatter scatter,
      double criterion,
      FusedGroups rule) {
    int rows = design.rows();
    int freedom = rows - regression.rank();
    boolean exact = freedom < 1 || scatter.squares() <= exactSquares;
    double squares = Math.max(scatter.squares(), exactSquares);
    double variance = squares / Math.max(1, freedom);
    double sigma = Math.sqrt(variance);
    GroupedRegression.Loadings loadings = regression.loadings();
    int[] order = new int[places.length];
    for (int group = 0; group < places.length; group++) {
      order[places[group]] = group;
    }
    double known = freedom < 1 ? Double.NaN : variance;
    List<Group> groups = new ArrayList<>();
    for (int group : order) {
      List<Estimate> own = new ArrayList<>();
      for (int c = 0; c < lines.own()[group].length; c++) {
        double factor =
            regression.determines(group) ? loadings.covariance(group, c, group, c) : Double.NaN;
        own.add(new Estimate(lines.own()[group][c], Math.sqrt(known * factor)));
      }
      int size = regression.size(group);
      groups.add(new Group(size, own, sigma, List.of(Math.log((double) size / rows))));
    }
    List<Estimate> common = new ArrayList<>();
    for (int j = 0; j < lines.common().length; j++) {
      double factor = regression.determinesCommon(j) ? loadings.commonVariance(j) : Double.NaN;
      common.add(new Estimate(lines.common()[j], Math.sqrt(known * factor)));
    }
    return new Solution(
        groups,
        common,
        ErrorShape.NORMAL,
        covariance(regression, loadings, order, known),
        Math.max(1, freedom),
        sigma,
        criterion,
        rows,
        totalSquares > 0 ? Math.max(0, 1 - scatter.squares() / totalSquares) : 1,
        scatter.daviesBouldin(),
        exact && groups.size() > 1
            ? Optional.of("it fits every row exactly, which leaves nothing to judge it by")
            : Optional.empty(),
        Optional.of(rule));
  }

  private List<Double> covariance(
      GroupedRegression regression,
      GroupedRegression.Loadings loadings,
      int[] order,
      double variance) {
    int ownCount = design.encoding().ownCount();
    int size = order.length * ownCount;
    List<Double> covariance = new ArrayList<>();
    for (int i = 0; size <= Solution.COVARIANCE_LIMIT && i < size; i++) {
      for (int j = 0; j < size; j++) {
        int group = order[i / ownCount];
        int other = order[j / ownCount];
        covariance.add(
            regression.determines(group) && regression.determines(other)
                ? variance * loadings.covariance(group, i % ownCount, other, j % ownCount)
                : Double.NaN);
      }
    }
    return covariance;
  }

  /** The modified BIC, {@code log(RSS/n) + C (log n / n) (Kq + p)}, with each model's own C. */
  private double criterion(double squares, int groups) {
    return Math.log(squares / design.rows())
        + charge(design.encoding(), design.rows(), groups, bicConstant);
  }

  /** The criterion's second term, for n units. */
  static double charge(Encoding encoding, double units, int groups, double bicConstant) {
    double dimension = Math.log(units * encoding.ownCount() + encoding.commonCount());
    double weight = encoding.differing() > 0 ? dimension : bicConstant * Math.log(dimension);
    double coefficients = (double) groups * encoding.ownCount() + encoding.commonCount();
    return weight * Math.log(units) / units * coefficients;
  }
}
