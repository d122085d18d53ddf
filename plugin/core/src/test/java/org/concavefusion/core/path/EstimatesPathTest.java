package org.concavefusion.core.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.concavefusion.core.job.Job;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.PenaltyKind;
import org.junit.jupiter.api.Test;

/** Two units with two estimates each, five apart, for which L1 has a closed form. */
class EstimatesPathTest {
  private static double[][] fused(double lambda) {
    FitSettings settings =
        FitSettings.of("y").penalty(PenaltyKind.L1).lambda(lambda).tolerance(1e-7).build();
    double[][] estimates = {{4, 1}, {6, 2}};
    return FusionPath.ofEstimates(
            "", estimates, new double[] {0.5, 1.5}, settings.fusion(), Job.silent())
        .coefficients(0);
  }

  @Test
  void eachMovesTowardsTheOtherByLambdaTimesTheOthersPrecision() {
    double[][] lines = fused(1);
    assertThat(lines[0]).containsExactly(new double[] {1 + 0.5 * 0.6, 2 + 0.5 * 0.8}, within(1e-5));
    assertThat(lines[1]).containsExactly(new double[] {4 - 1.5 * 0.6, 6 - 1.5 * 0.8}, within(1e-5));
  }

  @Test
  void theyMeetAtTheirWeightedMean() {
    double[][] lines = fused(3);
    assertThat(lines.length).isEqualTo(1);
    assertThat(lines[0]).containsExactly(new double[] {1.75, 3}, within(1e-5));
  }
}
