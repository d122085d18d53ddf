package org.concavefusion.core.family;

import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;

/** Counts whose variance is their mean. */
final class Poisson extends Count {
  @Override
  public String name() {
    return "poisson";
  }

  @Override
  public int predictors() {
    return 1;
  }

  @Override
  public void logDensity(double[] response, double[][] at, int length, double[] density) {
    for (int i = 0; i < length; i++) {
      double mean = rate(at[LOCATION][i]) * at[KNOWN][i];
      density[i] = response[i] * Math.log(mean) - mean - Gammas.logFactorial(response[i]);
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
    for (int i = 0; i < length; i++) {
      double mean = rate(at[LOCATION][i]) * at[KNOWN][i];
      score[LOCATION][i] = response[i] - mean;
      curvature[LOCATION][LOCATION][i] = mean;
    }
  }

  @Override
  public double variance(double[] at) {
    return mean(at);
  }

  @Override
  public double draw(double[] at, UniformRandomProvider random) {
    return poisson(mean(at), random);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.TIGHT);
  }
}
