package org.concavefusion.core.penalty;

import org.concavefusion.core.settings.PenaltyKind;

/**
 * A penalty at one lambda, in the form that ADMM needs.
 *
 * <p>The paper's rules split a pair's {@code delta} into a kept difference {@code eta} and the
 * scaled dual {@code u = delta - eta}. For every penalty, {@code u} is {@code delta} cut to a
 * length of at most {@code cap}, and for MCP and SCAD of at most {@code taper (reach - |delta|)}.
 * The pair is fused where nothing had to be cut.
 *
 * @param stepWeight the paper's theta
 * @param cap the longest dual, {@code lambda / theta}
 * @param reach the distance beyond which a pair feels no pull; infinite for L1
 * @param taper how fast the limit falls towards the reach; zero for the L1 kinds
 */
public record Penalty(PenaltyKind kind, double stepWeight, double cap, double reach, double taper) {

  /** Takes the paper's lambda, gamma, theta and tau; each kind ignores what it does not use. */
  public static Penalty of(
      PenaltyKind kind, double lambda, double concavity, double stepWeight, double truncation) {
    double cap = lambda / stepWeight;
    if (kind == PenaltyKind.L1 || kind == PenaltyKind.TRUNCATED_L1) {
      double reach = kind == PenaltyKind.L1 ? Double.POSITIVE_INFINITY : truncation;
      return new Penalty(kind, stepWeight, cap, reach, 0);
    }
    double curvature = kind == PenaltyKind.MCP ? concavity : concavity - 1;
    return new Penalty(kind, stepWeight, cap, concavity * lambda, 1 / (curvature * stepWeight - 1));
  }

  /** Whether the pull fades with distance, as for MCP and SCAD. */
  public boolean tapers() {
    return taper > 0;
  }
}
