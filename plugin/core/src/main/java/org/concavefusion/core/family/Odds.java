package org.concavefusion.core.family;

/** Probabilities from log odds, without overflow. */
final class Odds {
  /** Log odds beyond this are certainty; it keeps products of derivatives finite. */
  private static final double CERTAIN = 40;

  private Odds() {}

  static double chance(double logOdds) {
    return 1 / (1 + Math.exp(-Math.max(-CERTAIN, Math.min(CERTAIN, logOdds))));
  }

  static double logChance(double logOdds) {
    return Math.min(0, logOdds) - Math.log1p(Math.exp(-Math.abs(logOdds)));
  }
}
