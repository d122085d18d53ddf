package org.concavefusion.core.path;

import org.concavefusion.core.settings.FusionSettings;
import org.concavefusion.core.settings.PenaltyKind;

/** The lambdas of a path: geometric steps over the range in which its penalty fuses. */
final class LambdaGrid {
  /** The ends for MCP and SCAD, in deviations of the start: from fragments to one group. */
  private static final double LOWEST = 0.06;

  private static final double HIGHEST = 1.5;

  private LambdaGrid() {}

  static double[] of(FusionSettings settings, Layout layout) {
    if (settings.lambda().isPresent()) {
      return new double[] {settings.lambda().getAsDouble()};
    }
    if (layout.scale() == 0) {
      return new double[] {1};
    }
    double low = LOWEST * layout.scale();
    double high = HIGHEST * layout.scale();
    // Under L1 every other row pulls with lambda, so the furthest row gives way at radius / n.
    double collapse = layout.start().length * layout.radius() / (layout.units().rows() - 1);
    if (settings.penalty() == PenaltyKind.L1 && settings.weightDecay() == 0) {
      low = 0.2 * collapse;
      high = 1.05 * collapse;
    } else if (settings.penalty() == PenaltyKind.L1) {
      low = collapse;
      high = Math.max(2 * high, 2 * low);
    } else if (settings.penalty() == PenaltyKind.TRUNCATED_L1) {
      low = Math.min(low, 0.5 * collapse);
    }
    double[] lambdas = new double[settings.steps()];
    for (int step = 0; step < lambdas.length; step++) {
      lambdas[step] = low * StrictMath.pow(high / low, step / (lambdas.length - 1.0));
    }
    return lambdas;
  }
}
