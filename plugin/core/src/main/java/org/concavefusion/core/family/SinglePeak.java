package org.concavefusion.core.family;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.concavefusion.core.linear.Vectors;

/**
 * The single-peaked density that is closest to a sample: a step function that rises to the
 * likeliest mode and falls after it. It keeps skew, heavy tails and a flat top, and fills every
 * valley.
 */
final class SinglePeak {
  /** Two near-equal values would make a spike that draws the mode, so no gap counts as smaller. */
  private static final double LEAST_GAP = 0.05;

  /** The value at each multiple of 1 / gaps of the distribution. */
  private final double[] quantiles;

  /** The steps have cliffs, which real errors lack, so draws are blurred by a normal kernel. */
  private final double blur;

  private SinglePeak(double[] quantiles, double blur) {
    this.blur = blur;
    this.quantiles = quantiles;
  }

  /**
   * Fits values that are not all the same; the blur is in standard deviations times rows^(-1/5).
   */
  static SinglePeak of(double[] values, double blur) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int count = sorted.length - 1;
    double[] gaps = new double[count];
    double middle = sorted[count - count / 4] - sorted[count / 4];
    double least = LEAST_GAP * Math.max(2 * middle, 0.01 * (sorted[count] - sorted[0])) / count;
    for (int i = 0; i < count; i++) {
      gaps[i] = Math.max(sorted[i + 1] - sorted[i], least);
    }
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    double[] densities = Isotonic.singlePeaked(ones, gaps, likeliestMode(gaps));
    double[] quantiles = new double[count + 1];
    quantiles[0] = sorted[0];
    for (int i = 0; i < count; i++) {
      quantiles[i + 1] = quantiles[i] + 1 / densities[i];
    }
    double deviation = Math.min(Vectors.deviation(sorted), middle / 1.349);
    return new SinglePeak(quantiles, blur * deviation * Math.pow(sorted.length, -0.2));
  }

  /** How many of the gaps lie on the rising side. */
  private static int likeliestMode(double[] gaps) {
    double[] rising = logLikelihoods(gaps, 0, 1);
    double[] falling = logLikelihoods(gaps, gaps.length - 1, -1);
    int best = 0;
    for (int mode = 1; mode <= gaps.length; mode++) {
      // The margin keeps rounding, which differs with the units, from deciding a tie.
      if (rising[mode] + falling[gaps.length - mode]
          > rising[best] + falling[gaps.length - best] + 1e-7) {
        best = mode;
      }
    }
    return best;
  }

  /** The log likelihood of a rising density for the first 0, 1, 2... gaps from one end. */
  private static double[] logLikelihoods(double[] gaps, int start, int step) {
    double[] result = new double[gaps.length + 1];
    double[] throughBlock = new double[gaps.length + 1];
    Isotonic blocks = new Isotonic(gaps.length);
    for (int i = 0; i < gaps.length; i++) {
      blocks.add(1, gaps[start + i * step]);
      int last = blocks.count() - 1;
      double mass = blocks.mass(last);
      throughBlock[last + 1] = throughBlock[last] + mass * Math.log(mass / blocks.width(last));
      result[i + 1] = throughBlock[last + 1];
    }
    return result;
  }

  double draw(UniformRandomProvider random) {
    double position = random.nextDouble() * (quantiles.length - 1);
    int gap = Math.min((int) position, quantiles.length - 2);
    return quantiles[gap]
        + (position - gap) * (quantiles[gap + 1] - quantiles[gap])
        + blur * Kernel.NORMAL.draw(random);
  }
}
