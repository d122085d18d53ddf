package org.concavefusion.core.family;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;

/**
 * Trials whose chance differs from row to row, by a beta distribution. The square of the spread is
 * one over the sum of its two parameters.
 */
final class BetaBinomial extends Successes {
  @Override
  public String name() {
    return "beta-binomial";
  }

  @Override
  public int predictors() {
    return 2;
  }

  @Override
  public void logDensity(double[] response, double[][] at, int length, double[] density) {
    for (int i = 0; i < length; i++) {
      double size = Math.exp(-2 * at[SPREAD][i]);
      double yes = Odds.chance(at[LOCATION][i]);
      double no = Odds.chance(-at[LOCATION][i]);
      double failures = at[KNOWN][i] - response[i];
      density[i] =
          ways(response[i], at[KNOWN][i])
              + response[i] * Math.log(yes)
              + failures * Math.log(no)
              + Gammas.rising(size * yes, response[i])
              + Gammas.rising(size * no, failures)
              - Gammas.rising(size, at[KNOWN][i]);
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
    double[] won = new double[2];
    double[] lost = new double[2];
    double[] all = new double[2];
    for (int i = 0; i < length; i++) {
      double size = Math.exp(-2 * at[SPREAD][i]);
      double yes = Odds.chance(at[LOCATION][i]);
      double no = Odds.chance(-at[LOCATION][i]);
      double trials = at[KNOWN][i];
      Gammas.differentiate(size * yes, response[i], won);
      Gammas.differentiate(size * no, trials - response[i], lost);
      Gammas.differentiate(size, trials, all);
      score[LOCATION][i] = (response[i] - won[0]) * no - (trials - response[i] - lost[0]) * yes;
      score[SPREAD][i] = 2 * (won[0] + lost[0] - all[0]);
      curvature[LOCATION][LOCATION][i] =
          observed
              ? yes * no * (trials - won[0] - lost[0]) - won[1] * no * no - lost[1] * yes * yes
              : trials * yes * no / inflation(trials, size);
      curvature[SPREAD][LOCATION][i] = observed ? 2 * (won[1] * no - lost[1] * yes) : 0;
      curvature[SPREAD][SPREAD][i] =
          observed ? 4 * (all[1] - won[1] - lost[1]) : score[SPREAD][i] * score[SPREAD][i];
    }
  }

  private static double inflation(double trials, double size) {
    return (size + trials) / (size + 1);
  }

  @Override
  public boolean rough() {
    return true;
  }

  @Override
  public double variance(double[] at) {
    return mean(at) * Odds.chance(-at[LOCATION]) * inflation(at[KNOWN], Math.exp(-2 * at[SPREAD]));
  }

  @Override
  public double draw(double[] at, UniformRandomProvider random) {
    double size = Math.exp(-2 * at[SPREAD]);
    double chance =
        ChengBetaSampler.of(
                random, size * Odds.chance(at[LOCATION]), size * Odds.chance(-at[LOCATION]))
            .sample();
    return binomial(at[KNOWN], chance, random);
  }
}
