package org.concavefusion.core.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Baseline;
import org.concavefusion.core.simulation.Scenario;
import org.junit.jupiter.api.Test;

class LeastSquaresTest {
  private static final double[] X = {1, 2, 3, 4, 5};
  private static final double[] Y = {2, 4, 5, 4, 5};

  private static Design design(double[] response, double[]... columns) {
    return new Design(Scenario.twoGroups(1).draw(20, 1).design().encoding(), response, columns);
  }

  @Test
  void matchesTheTextbookFormulas() {
    Baseline fit = LeastSquares.fit(design(Y, X), Job.silent()).baseline();
    assertThat(fit.coefficients().get(0).value()).isCloseTo(2.2, within(1e-10));
    assertThat(fit.coefficients().get(1).value()).isCloseTo(0.6, within(1e-10));
    assertThat(fit.coefficients().get(0).standardError()).isCloseTo(Math.sqrt(0.88), within(1e-10));
    assertThat(fit.coefficients().get(1).standardError()).isCloseTo(Math.sqrt(0.08), within(1e-10));
    assertThat(fit.rSquared()).isCloseTo(0.6, within(1e-10));
  }

  @Test
  void constantAndDuplicatedTermsLeaveTheResidualsAlone() {
    assertThat(
            LeastSquares.fit(design(Y, X, X, new double[] {7, 7, 7, 7, 7}), Job.silent())
                .residuals())
        .containsExactly(new double[] {-0.8, 0.6, 1, -0.6, -0.2}, within(1e-8));
  }

  @Test
  void aRowOfWeightZeroHasNoSay() {
    Design design = design(new double[] {2, 4, 5, 4, 5, 1e9}, new double[] {1, 2, 3, 4, 5, 6});
    assertThat(LeastSquares.fit(design, row -> row < 5 ? 1 : 0, Job.silent()).coefficients())
        .containsExactly(new double[] {2.2, 0.6}, within(1e-10));
  }
}
