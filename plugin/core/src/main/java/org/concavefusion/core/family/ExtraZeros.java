package org.concavefusion.core.family;

import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import org.concavefusion.core.linear.Vectors;

/** Negative binomial counts, of which a share is zero regardless. The shape is its log odds. */
final class ExtraZeros extends Count {
  private final Count inner = new NegativeBinomial();

  @Override
  public String name() {
    return "zero-inflated-negative-binomial";
  }

  @Override
  public int predictors() {
    return 3;
  }

  @Override
  public void logDensity(double[] response, double[][] at, int length, double[] density) {
    inner.logDensity(response, at, length, density);
    double counted = 0;
    for (int i = 0; i < length; i++) {
      counted = i > 0 && at[SHAPE][i] == at[SHAPE][i - 1] ? counted : Odds.logChance(-at[SHAPE][i]);
      density[i] =
          counted
              + (response[i] > 0
                  ? density[i]
                  : at[SHAPE][i] - Odds.logChance(at[SHAPE][i] - density[i]));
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
    // Holds each row's inner density until its own score is known.
    inner.logDensity(response, at, length, score[SHAPE]);
    inner.differentiate(response, at, length, observed, score, curvature);
    for (int i = 0; i < length; i++) {
      double share = Odds.chance(at[SHAPE][i]);
      double extra = response[i] > 0 ? 0 : Odds.chance(at[SHAPE][i] - score[SHAPE][i]);
      double doubt = extra * (1 - extra);
      for (int a = 0; observed && a < SHAPE; a++) {
        for (int b = 0; b <= a; b++) {
          curvature[a][b][i] = (1 - extra) * curvature[a][b][i] - doubt * score[a][i] * score[b][i];
        }
        curvature[SHAPE][a][i] = doubt * score[a][i];
      }
      curvature[SHAPE][SHAPE][i] = share * (1 - share) - doubt;
      score[LOCATION][i] *= 1 - extra;
      score[SPREAD][i] *= 1 - extra;
      score[SHAPE][i] = extra - share;
    }
    for (int a = 0; !observed && a <= SHAPE; a++) {
      for (int b = 0; b <= a; b++) {
        Vectors.multiply(score[a], score[b], curvature[a][b], length);
      }
    }
  }

  @Override
  public boolean rough() {
    return true;
  }

  @Override
  public double mean(double[] at) {
    return Odds.chance(-at[SHAPE]) * inner.mean(at);
  }

  @Override
  public double variance(double[] at) {
    return Odds.chance(-at[SHAPE]) * inner.variance(at) + mean(at) * (inner.mean(at) - mean(at));
  }

  @Override
  public double draw(double[] at, UniformRandomProvider random) {
    return random.nextDouble() < Odds.chance(at[SHAPE]) ? 0 : inner.draw(at, random);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.EXTRA_ZEROS);
  }
}
