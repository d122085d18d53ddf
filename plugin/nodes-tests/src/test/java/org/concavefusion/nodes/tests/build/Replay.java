package org.concavefusion.nodes.tests.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.stream.Stream;
import org.concavefusion.nodes.tests.launch.Outcome;
import org.junit.jupiter.api.DynamicTest;

/** Turns what happened inside KNIME into tests of this process, which the build counts. */
final class Replay {
  private Replay() {}

  static Stream<DynamicTest> of(List<Outcome> outcomes) {
    assertThat(outcomes).as("tests that ran inside KNIME").isNotEmpty();
    return outcomes.stream().map(outcome -> dynamicTest(outcome.name(), () -> replay(outcome)));
  }

  private static void replay(Outcome outcome) {
    if (outcome.status() == Outcome.Status.FAILED) {
      fail(outcome.name() + "\n" + outcome.detail());
    }
    if (outcome.status() == Outcome.Status.SKIPPED) {
      System.out.println("Skipped " + outcome.name() + ": " + outcome.detail());
      abort(outcome.detail());
    }
  }
}
