package org.concavefusion.benchmarks.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.concavefusion.core.model.PathPoint;
import org.concavefusion.core.simulation.Sample;

/** Runs the paper's method on an example's samples, once for all the tables that show it. */
final class PaperRuns {
  /** Lowest lambdas, in the units of the response, for the grids that are compared. */
  static final List<Double> FLOORS = List.of(0.15, 0.2, 0.25, 0.3);

  /** The L1 penalties converge slowly, so they get the paper's own number of samples. */
  private static final int L1_SAMPLES = 100;

  private final Plan plan;
  private final Map<String, List<List<Recovery>>> bySample = new HashMap<>();

  PaperRuns(Plan plan) {
    this.plan = plan;
  }

  List<Recovery> of(Example example, Estimator estimator, int bicConstant) {
    return byFloor(example, estimator, bicConstant).get(0);
  }

  List<Recovery> ofOracle(Example example) {
    return plan.repeat(
        example.series(), Example.SAMPLES, seed -> Recovery.ofOracle(example.draw(seed)));
  }

  /** The samples' results on the whole grid, and then on its part from each floor up. */
  List<List<Recovery>> byFloor(Example example, Estimator estimator, int bicConstant) {
    int samples = PaperStudy.CONCAVE.contains(estimator) ? Example.SAMPLES : L1_SAMPLES;
    String name = example.name() + ", " + estimator.name() + ", c " + bicConstant;
    List<List<Recovery>> results =
        bySample.computeIfAbsent(
            name,
            key ->
                plan.repeat(
                    example.series(),
                    samples,
                    seed ->
                        run(example.draw(seed), estimator, bicConstant, key + ", seed " + seed)));
    return IntStream.rangeClosed(0, FLOORS.size())
        .mapToObj(floor -> results.stream().map(sample -> sample.get(floor)).toList())
        .toList();
  }

  private static List<Recovery> run(
      Sample sample, Estimator estimator, int bicConstant, String name) {
    var settings = estimator.applyTo(sample.settings()).bicConstant(bicConstant);
    Fit fit = Fit.of(sample.design(), settings, name);
    List<PathPoint> points = fit.findings().paths().get(0).points();
    List<Recovery> results = new ArrayList<>(List.of(Recovery.of(sample, fit)));
    for (double floor : FLOORS) {
      PathPoint best =
          points.stream()
              .filter(point -> point.lambda() >= floor)
              .min(Comparator.comparingDouble(PathPoint::criterion))
              .orElse(points.get(points.size() - 1));
      results.add(Recovery.of(sample, fit.at(best.solution().orElseThrow())));
    }
    return results;
  }
}
