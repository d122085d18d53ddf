package org.concavefusion.benchmarks.study;

import java.util.List;
import java.util.stream.Stream;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.Method;
import org.concavefusion.core.settings.PenaltyKind;

/**
 * One of the penalties that the paper compares.
 *
 * @param parameter phi for the weighted L1 penalty, tau for the truncated one
 * @param onResiduals whether the weights come from the least-squares residuals, not the response
 * @param stopsEarly whether ADMM stops after {@link #FEW_ITERATIONS}, converged or not
 */
record Estimator(
    String name, PenaltyKind penalty, double parameter, boolean onResiduals, boolean stopsEarly) {
  static final int FEW_ITERATIONS = 50;

  static final List<Estimator> CONCAVE =
      List.of(of("mcp", PenaltyKind.MCP, 0), of("scad", PenaltyKind.SCAD, 0));

  static final List<Estimator> WEIGHTED =
      Stream.of(1, 2).map(phi -> of("phi" + phi, PenaltyKind.L1, phi)).toList();

  static final List<Estimator> TRUNCATED =
      Stream.of(0.5, 1.0, 1.5).map(tau -> of("tau" + tau, PenaltyKind.TRUNCATED_L1, tau)).toList();

  private static Estimator of(String name, PenaltyKind penalty, double parameter) {
    return new Estimator(name, penalty, parameter, false, false);
  }

  Estimator withWeightsOnResiduals() {
    return new Estimator(name, penalty, parameter, true, stopsEarly);
  }

  Estimator stoppedEarly() {
    return new Estimator(name, penalty, parameter, onResiduals, true);
  }

  /** Sets the paper's method with this penalty. */
  FitSettings.Builder applyTo(FitSettings.Builder settings) {
    settings.method(Method.PAPER).penalty(penalty);
    if (stopsEarly) {
      settings.maxIterations(FEW_ITERATIONS);
    }
    return switch (penalty) {
      case MCP, SCAD -> settings;
      case L1 -> settings.weightDecay(parameter);
      case TRUNCATED_L1 -> settings.truncation(parameter);
    };
  }
}
