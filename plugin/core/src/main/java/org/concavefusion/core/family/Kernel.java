package org.concavefusion.core.family;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.TSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The symmetric, single-peaked densities that the errors of a measurement are made from. */
enum Kernel {
  /** The standard normal. */
  NORMAL(-0.5 * Math.log(2 * Math.PI), 1, Math.sqrt(2 / Math.PI), 1, Math.sqrt(8 / Math.PI), 2) {
    @Override
    double fall(double square) {
      return 0.5 * square;
    }

    @Override
    double weight(double square) {
      return 1;
    }

    @Override
    double bend(double square) {
      return 1;
    }

    @Override
    double draw(UniformRandomProvider random) {
      return ZigguratSampler.NormalizedGaussian.of(random).sample();
    }
  },

  /** Student's t with four degrees of freedom. */
  HEAVY(Math.log(0.375), 2, 1, 5.0 / 7, 15.0 / 14, 8.0 / 7) {
    @Override
    double fall(double square) {
      return 2.5 * Math.log(1 + 0.25 * square);
    }

    @Override
    double weight(double square) {
      return 5 / (4 + square);
    }

    @Override
    double bend(double square) {
      return 5 * (4 - square) / ((4 + square) * (4 + square));
    }

    @Override
    double draw(UniformRandomProvider random) {
      return TSampler.of(random, 4).sample();
    }
  },

  /** Proportional to {@code exp(-z^8)}; its constants are ratios of gamma functions at eighths. */
  FLAT(-0.6331239964, 0.3146342659, 0.4812367949, 8.0994166487, 8.4948893167, 8) {
    @Override
    double fall(double square) {
      return square * square * square * square;
    }

    @Override
    double weight(double square) {
      return 8 * square * square * square;
    }

    @Override
    double bend(double square) {
      return 56 * square * square * square;
    }

    @Override
    double draw(UniformRandomProvider random) {
      double size = AhrensDieterMarsagliaTsangGammaSampler.of(random, 0.125, 1).sample();
      return Math.pow(size, 0.125) * (random.nextBoolean() ? 1 : -1);
    }
  };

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

  /** How far the log density lies below its peak, at a squared standardised residual. */
  abstract double fall(double square);

  /** The slope of the fall, over the residual. */
  abstract double weight(double square);

  /** The second derivative of the fall. */
  abstract double bend(double square);

  abstract double draw(UniformRandomProvider random);
}
