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
 */
record Estimator(String name, PenaltyKind penalty, double parameter, boolean onResiduals) {
  static final List<Estimator> CONCAVE =
      List.of(
          new Estimator("mcp", PenaltyKind.MCP, 0, false),
          new Estimator("scad", PenaltyKind.SCAD, 0, false));

  static final List<Estimator> WEIGHTED =
      Stream.of(1, 2).map(phi -> new Estimator("phi" + phi, PenaltyKind.L1, phi, false)).toList();

  static final List<Estimator> TRUNCATED =
      Stream.of(0.5, 1.0, 1.5)
          .map(tau -> new Estimator("tau" + tau, PenaltyKind.TRUNCATED_L1, tau, false))
          .toList();

  Estimator withWeightsOnResiduals() {
    return new Estimator(name, penalty, parameter, true);
  }

  /** Sets the paper's method with this penalty. */
  FitSettings.Builder applyTo(FitSettings.Builder settings) {
    settings.method(Method.PAPER).penalty(penalty);
    return switch (penalty) {
      case MCP, SCAD -> settings;
      case L1 -> settings.weightDecay(parameter);
      case TRUNCATED_L1 -> settings.truncation(parameter);
    };
  }
}
