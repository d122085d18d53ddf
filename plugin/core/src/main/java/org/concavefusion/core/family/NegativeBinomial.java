package org.concavefusion.core.family;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;

/**
 * Poisson counts whose rates differ from row to row. The spread is the rates' coefficient of
 * variation, so R's theta is one over its square.
 */
final class NegativeBinomial extends Count {
  @Override
  public String name() {
    return "negative-binomial";
  }

  @Override
  public int predictors() {
    return 2;
  }

  @Override
  public void logDensity(double[] response, double[][] at, int length, double[] density) {
    double size = 0;
    for (int i = 0; i < length; i++) {
      size = i > 0 && at[SPREAD][i] == at[SPREAD][i - 1] ? size : Math.exp(-2 * at[SPREAD][i]);
      double mean = rate(at[LOCATION][i]) * at[KNOWN][i];
      double count = response[i];
      density[i] =
          Gammas.rising(size, count)
              - Gammas.logFactorial(count)
              + count * Math.log(mean)
              - (count + size) * Math.log1p(mean / size);
    }
  }

  @Override
  public void differentiate(
      double[] response,
      double[][] at,
      int length,
      boolean observed,
      double[][] score,
      double[][][] curvature) {
    double[] rising = new double[2];
    double size = 0;
    for (int i = 0; i < length; i++) {
      size = i > 0 && at[SPREAD][i] == at[SPREAD][i - 1] ? size : Math.exp(-2 * at[SPREAD][i]);
      double mean = rate(at[LOCATION][i]) * at[KNOWN][i];
      double count = response[i];
      double excess = mean / (mean + size);
      double rest = size / (mean + size);
      double log = size * Math.log1p(mean / size);
      Gammas.differentiate(size, count, rising);
      score[LOCATION][i] = (count - mean) * rest;
      score[SPREAD][i] = 2 * (rising[0] + log - (count + size) * excess);
      curvature[LOCATION][LOCATION][i] = observed ? (count + size) * excess * rest : mean * rest;
      curvature[SPREAD][LOCATION][i] = observed ? 2 * score[LOCATION][i] * excess : 0;
      curvature[SPREAD][SPREAD][i] =
          observed
              ? 4 * (log - rising[1] + excess * ((count + size) * rest - 2 * size))
              : score[SPREAD][i] * score[SPREAD][i];
    }
  }

  @Override
  public double variance(double[] at) {
    return mean(at) * (1 + mean(at) * Math.exp(2 * at[SPREAD]));
  }

  @Override
  public double draw(double[] at, UniformRandomProvider random) {
    double size = Math.exp(-2 * at[SPREAD]);
    return poisson(
        mean(at) * AhrensDieterMarsagliaTsangGammaSampler.of(random, size, 1 / size).sample(),
        random);
  }
}
