package org.concavefusion.benchmarks.study;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.LeastSquares;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.model.PathPoint;
import org.concavefusion.core.simulation.Sample;

/** Runs the paper's method on an example's samples, once for all the tables that show it. */
final class PaperRuns {
  /** The L1 penalties converge slowly, so they get the paper's own number of samples. */
  private static final int L1_SAMPLES = 100;

  /** The part of the lambda grid that the criterion chooses from, in the units of the response. */
  enum Grid {
    WHOLE(0, Double.POSITIVE_INFINITY),
    FROM_015(0.15, Double.POSITIVE_INFINITY),
    FROM_020(0.2, Double.POSITIVE_INFINITY),
    FROM_025(0.25, Double.POSITIVE_INFINITY),
    FROM_030(0.3, Double.POSITIVE_INFINITY),
    UP_TO_050(0, 0.5);

    private final double lowest;
    private final double highest;

    Grid(double lowest, double highest) {
      this.lowest = lowest;
      this.highest = highest;
    }

    private Fit choose(Fit fit) {
      if (this == WHOLE) {
        return fit;
      }
      List<PathPoint> points = fit.findings().paths().get(0).points();
      PathPoint best =
          points.stream()
              .filter(point -> point.lambda() >= lowest && point.lambda() <= highest)
              .min(Comparator.comparingDouble(PathPoint::criterion))
              .orElse(points.get(points.size() - 1));
      return fit.at(best.solution().orElseThrow());
    }
  }

  private record Setup(String example, Estimator estimator, int bicConstant) {}

  private final Plan plan;
  private final Map<Setup, List<Map<Grid, Recovery>>> done = new HashMap<>();

  PaperRuns(Plan plan) {
    this.plan = plan;
  }

  List<Recovery> of(Example example, Estimator estimator, int bicConstant) {
    return of(example, estimator, bicConstant, Grid.WHOLE);
  }

  List<Recovery> of(Example example, Estimator estimator, int bicConstant, Grid grid) {
    int samples = Estimator.CONCAVE.contains(estimator) ? Example.SAMPLES : L1_SAMPLES;
    List<Map<Grid, Recovery>> results =
        done.computeIfAbsent(
            new Setup(example.name(), estimator, bicConstant),
            setup -> plan.repeat(example.series(), samples, seed -> run(example, setup, seed)));
    return results.stream().map(byGrid -> byGrid.get(grid)).toList();
  }

  List<Recovery> ofOracle(Example example) {
    return plan.repeat(
        example.series(), Example.SAMPLES, seed -> Recovery.ofOracle(example.draw(seed)));
  }

  private static Map<Grid, Recovery> run(Example example, Setup setup, long seed) {
    Sample sample = example.draw(seed);
    Design design = sample.design();
    double[] slopes = sample.common();
    if (setup.estimator().onResiduals()) {
      // Taking a multiple of each term from the response changes the weights, and no intercept.
      double[] removed = LeastSquares.fit(design, Job.silent()).slopes();
      double[] response = design.response().clone();
      for (int term = 0; term < removed.length; term++) {
        Vectors.addScaled(-removed[term], design.column(term), response, response.length);
        slopes[term] -= removed[term];
      }
      design = design.withResponse(response);
    }
    var settings = setup.estimator().applyTo(sample.settings()).bicConstant(setup.bicConstant());
    Fit fit = Fit.of(design, settings, setup + ", seed " + seed);
    Map<Grid, Recovery> byGrid = new EnumMap<>(Grid.class);
    for (Grid grid : Grid.values()) {
      byGrid.put(grid, Recovery.of(sample, slopes, grid.choose(fit)));
    }
    return byGrid;
  }
}
