package org.concavefusion.core.family;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.concavefusion.core.design.Outcome;

/** Standardised errors whose tails have a log probability, as values that were cut off need. */
enum Tail {
  /** The standard normal. */
  NORMAL(0, 1) {
    @Override
    double log(double z, double seen) {
      if (seen == Outcome.SEEN) {
        return Kernel.NORMAL.logPeak - z * z / 2;
      }
      double out = (seen == Outcome.ABOVE ? z : -z) / Math.sqrt(2);
      return out > 0 ? Math.log(Erfcx.value(out) / 2) - out * out : Math.log(Erfc.value(out) / 2);
    }

    @Override
    double fall(double z, double seen) {
      double side = seen == Outcome.ABOVE ? 1 : -1;
      return seen == Outcome.SEEN
          ? z
          : side * Math.sqrt(2 / Math.PI) / Erfcx.value(side * z / Math.sqrt(2));
    }

    @Override
    double bend(double z, double seen, double fall) {
      return seen == Outcome.SEEN ? 1 : Math.max(0, Math.min(1, fall * (fall - z)));
    }

    @Override
    double logMeanOfExp(double spread) {
      return spread * spread / 2;
    }

    @Override
    double draw(UniformRandomProvider random) {
      return Kernel.NORMAL.draw(random);
    }
  },

  /** The logarithm of an exponential time. It is only ever cut off above. */
  EXTREME(-0.5772156649015329, Math.PI * Math.PI / 6) {
    @Override
    double log(double z, double seen) {
      return seen * z - hazard(z);
    }

    @Override
    double fall(double z, double seen) {
      return hazard(z) - seen;
    }

    @Override
    double bend(double z, double seen, double fall) {
      return hazard(z);
    }

    @Override
    double logMeanOfExp(double spread) {
      return LogGamma.value(1 + spread);
    }

    @Override
    double draw(UniformRandomProvider random) {
      return Math.log(ZigguratSampler.Exponential.of(random).sample() + Double.MIN_NORMAL);
    }
  };

  final double mean;
  final double variance;

  Tail(double mean, double variance) {
    this.mean = mean;
    this.variance = variance;
  }

  /** Bounded, far beyond any row that has a say, to keep products of derivatives finite. */
  static double hazard(double z) {
    return Math.exp(Math.min(60, z));
  }

  /** The log density at z, or the log probability beyond it. */
  abstract double log(double z, double seen);

  /** Minus the slope of that. */
  abstract double fall(double z, double seen);

  /** The slope of the fall. */
  abstract double bend(double z, double seen, double fall);

  /** The log of the mean of {@code exp(spread * z)}. */
  abstract double logMeanOfExp(double spread);

  abstract double draw(UniformRandomProvider random);
}
