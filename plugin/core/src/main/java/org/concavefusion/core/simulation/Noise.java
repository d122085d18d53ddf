package org.concavefusion.core.simulation;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/** The shape of simulated errors. Each has mean 0 and variance 1. */
public enum Noise {
  /** Normal. */
  NORMAL,
  /** Student's t with three degrees of freedom. */
  T3,
  /** Gamma with shape 2. */
  GAMMA,
  /** The exponential of a standard normal. */
  LOGNORMAL,
  /** Uniform. */
  UNIFORM;

  private static final double LOGNORMAL_MEAN = Math.sqrt(Math.E);
  private static final double LOGNORMAL_DEVIATION = Math.sqrt(Math.E * (Math.E - 1));

  double draw(UniformRandomProvider uniform, ContinuousSampler normal) {
    return switch (this) {
      case NORMAL -> normal.sample();
      case T3 -> normal.sample() / Math.sqrt(chiSquare(3, normal));
      case GAMMA -> (chiSquare(4, normal) - 4) / Math.sqrt(8);
      case LOGNORMAL -> (StrictMath.exp(normal.sample()) - LOGNORMAL_MEAN) / LOGNORMAL_DEVIATION;
      case UNIFORM -> (uniform.nextDouble() - 0.5) * Math.sqrt(12);
    };
  }

  private static double chiSquare(int degrees, ContinuousSampler normal) {
    double sum = 0;
    for (int i = 0; i < degrees; i++) {
      double z = normal.sample();
      sum += z * z;
    }
    return sum;
  }
}
