package org.concavefusion.core.family;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.TSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The symmetric, single-peaked densities that the errors of a measurement are made from. */
enum Kernel {
  /** The standard normal. */
  NORMAL(-0.5 * Math.log(2 * Math.PI), 1, Math.sqrt(2 / Math.PI), 1, Math.sqrt(8 / Math.PI), 2),

  /** Student's t with four degrees of freedom. */
  HEAVY(Math.log(0.375), 2, 1, 5.0 / 7, 15.0 / 14, 8.0 / 7),

  /** Proportional to {@code exp(-z^8)}; its constants are ratios of gamma functions at eighths. */
  FLAT(-0.6331239964, 0.3146342659, 0.4812367949, 8.0994166487, 8.4948893167, 8);

  final double logPeak;
  final double variance;
  final double meanDistance;

  /** Fisher's information on the location, between it and the skew, and on the log spread. */
  final double onLocation;

  final double onBoth;
  final double onSpread;

  Kernel(
      double logPeak,
      double variance,
      double meanDistance,
      double onLocation,
      double onBoth,
      double onSpread) {
    this.logPeak = logPeak;
    this.variance = variance;
    this.meanDistance = meanDistance;
    this.onLocation = onLocation;
    this.onBoth = onBoth;
    this.onSpread = onSpread;
  }

  // These branch rather than override: a call to one of three classes would not be inlined.

  /** How far the log density lies below its peak, at a squared standardised residual. */
  double fall(double square) {
    return this == NORMAL ? 0.5 * square : tailedFall(square);
  }

  private double tailedFall(double square) {
    return this == HEAVY ? 2.5 * Math.log(1 + 0.25 * square) : square * square * square * square;
  }

  /** The slope of the fall, over the residual. */
  double weight(double square) {
    return this == NORMAL ? 1 : tailedWeight(square);
  }

  private double tailedWeight(double square) {
    return this == HEAVY ? 5 / (4 + square) : 8 * square * square * square;
  }

  /** The second derivative of the fall, over the weight. */
  double bend(double square) {
    return this == NORMAL ? 1 : this == HEAVY ? (4 - square) / (4 + square) : 7;
  }

  double draw(UniformRandomProvider random) {
    return switch (this) {
      case NORMAL -> ZigguratSampler.NormalizedGaussian.of(random).sample();
      case HEAVY -> TSampler.of(random, 4).sample();
      case FLAT ->
          Math.pow(AhrensDieterMarsagliaTsangGammaSampler.of(random, 0.125, 1).sample(), 0.125)
              * (random.nextBoolean() ? 1 : -1);
    };
  }
}
