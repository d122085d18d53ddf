package org.concavefusion.benchmarks.study;

import java.util.List;
import org.concavefusion.core.simulation.Sample;
import org.concavefusion.core.simulation.Scenario;

/** One of the paper's designs. All estimators see the same samples of it. */
record Example(String name, Scenario scenario) {
  static final int ROWS = 100;
  static final int SAMPLES = 200;

  static final List<Double> ALPHAS = List.of(1.0, 1.5, 2.0);

  static final List<Example> THREE_GROUPS =
      List.of(
          new Example("three", Scenario.threeGroups()),
          new Example("uneven", Scenario.threeGroups(0.2, 0.3)),
          new Example("lopsided", Scenario.threeGroups(0.1, 0.3)));

  static Example twoGroups(double alpha) {
    return new Example("alpha-" + alpha, Scenario.twoGroups(alpha));
  }

  String series() {
    return "paper-" + name;
  }

  Sample draw(long seed) {
    return scenario.draw(ROWS, seed);
  }
}
