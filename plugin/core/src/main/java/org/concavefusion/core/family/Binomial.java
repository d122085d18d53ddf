package org.concavefusion.core.family;

import java.util.List;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;

/** Trials that all have the same chance: logistic regression. */
final class Binomial extends Successes {

  private final boolean repeated;

  Binomial(boolean repeated) {
    this.repeated = repeated;
  }

  @Override
  public String name() {
    return repeated ? "binomial" : "bernoulli";
  }

  @Override
  public int predictors() {
    return 1;
  }

  @Override
  public boolean separable() {
    return repeated;
  }

  @Override
  public void logDensity(double[] response, double[][] at, int length, double[] density) {
    for (int i = 0; i < length; i++) {
      double odds = at[LOCATION][i];
      density[i] =
          ways(response[i], at[KNOWN][i])
              + response[i] * odds
              + at[KNOWN][i] * Odds.logChance(-odds);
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
      double chance = Odds.chance(at[LOCATION][i]);
      score[LOCATION][i] = response[i] - at[KNOWN][i] * chance;
      curvature[LOCATION][LOCATION][i] = at[KNOWN][i] * chance * (1 - chance);
    }
  }

  @Override
  public double variance(double[] at) {
    return mean(at) * Odds.chance(-at[LOCATION]);
  }

  @Override
  public double draw(double[] at, UniformRandomProvider random) {
    return binomial(at[KNOWN], Odds.chance(at[LOCATION]), random);
  }

  @Override
  public Family plain() {
    return repeated ? super.plain() : this;
  }

  @Override
  public List<Family> relatives() {
    return repeated ? super.relatives() : List.of(this);
  }

  @Override
  public Set<Trait> traits() {
    return repeated ? Set.of(Trait.TIGHT) : Set.of();
  }
}
