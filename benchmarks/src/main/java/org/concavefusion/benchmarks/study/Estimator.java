package org.concavefusion.benchmarks.study;

import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.Method;
import org.concavefusion.core.settings.PenaltyKind;

/**
 * One of the penalties that the paper compares.
 *
 * @param parameter phi for the weighted L1 penalty, tau for the truncated one
 */
record Estimator(String name, PenaltyKind penalty, double parameter) {
  static final Estimator MCP = new Estimator("mcp", PenaltyKind.MCP, 0);
  static final Estimator SCAD = new Estimator("scad", PenaltyKind.SCAD, 0);

  static Estimator weighted(int phi) {
    return new Estimator("phi" + phi, PenaltyKind.L1, phi);
  }

  static Estimator truncated(double tau) {
    return new Estimator("tau" + tau, PenaltyKind.TRUNCATED_L1, tau);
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
