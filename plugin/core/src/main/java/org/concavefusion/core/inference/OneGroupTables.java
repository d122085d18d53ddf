package org.concavefusion.core.inference;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.linear.Vectors;

/**
 * Tables that are as like the real one as a table without subgroups can be: its covariates, its
 * least-squares line, and new errors from the single-peaked density closest to its residuals.
 */
final class OneGroupTables {
  /**
   * The fitted density has cliffs, which real errors lack, so it is blurred by this many standard
   * deviations times rows^(-1/5). More blur finds more subgroups, and takes more small tables with
   * uniform errors for subgroups.
   */
  private static final double BLUR = 1;

  private final WildRows.Tamed real;
  private final SinglePeak errors;
  private final double blur;

  OneGroupTables(WildRows.Tamed real) {
    this.real = real;
    errors = SinglePeak.of(real.residuals());
    double[] sorted = Quantiles.sorted(real.residuals());
    double quartiles = Quantiles.at(sorted, 0.75) - Quantiles.at(sorted, 0.25);
    double deviation = Math.min(Vectors.deviation(sorted), quartiles / 1.349);
    blur = BLUR * deviation * Math.pow(sorted.length, -0.2);
  }

  Design draw(long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    double[] response = real.design().response().clone();
    for (int row = 0; row < response.length; row++) {
      response[row] += errors.draw(random) + blur * normal.sample() - real.residuals()[row];
    }
    return real.design().withResponse(response);
  }
}
