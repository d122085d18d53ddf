package org.concavefusion.core.family;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.concavefusion.core.settings.ResponseKind;

/**
 * Zero, or a positive value whose logarithm is normal. The shape is the log odds of a positive
 * value, and follows the covariates as the location does.
 */
public final class Amount implements Family {
  /** The one family of amounts. */
  public static final Family LOG_NORMAL = new Amount();

  /** Stands for the logarithm of zero: it is below that of every other number. */
  static final double ZERO = -1000;

  private Amount() {}

  @Override
  public String name() {
    return "zero-or-log-normal";
  }

  @Override
  public ResponseKind kind() {
    return ResponseKind.AMOUNT;
  }

  @Override
  public int predictors() {
    return 3;
  }

  @Override
  public boolean direct() {
    return false;
  }

  @Override
  public boolean logScale() {
    return true;
  }

  @Override
  public boolean corrected() {
    return true;
  }

  @Override
  public boolean orthogonal() {
    return true;
  }

  @Override
  public boolean follows(int predictor) {
    return predictor != SPREAD;
  }

  @Override
  public double prepare(double response) {
    return response == 0 ? ZERO : Math.log(response);
  }

  @Override
  public double logJacobian(double response) {
    return -Math.log(response);
  }

  @Override
  public double working(double response, double known) {
    return response == ZERO ? Double.NaN : response;
  }

  @Override
  public boolean exact(double response, double known) {
    return response != ZERO;
  }

  @Override
  public Family errors() {
    return Measurement.NORMAL;
  }

  @Override
  public void logDensity(double[] response, double[][] at, int length, double[] density) {
    errors().logDensity(response, at, length, density);
    for (int i = 0; i < length; i++) {
      density[i] =
          response[i] == ZERO
              ? Odds.logChance(-at[SHAPE][i])
              : Odds.logChance(at[SHAPE][i]) + density[i];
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
    errors().differentiate(response, at, length, observed, score, curvature);
    for (int i = 0; i < length; i++) {
      double positive = response[i] == ZERO ? 0 : 1;
      for (int a = 0; a < SHAPE; a++) {
        score[a][i] *= positive;
        curvature[SHAPE][a][i] = 0;
        for (int b = 0; b <= a; b++) {
          curvature[a][b][i] *= positive;
        }
      }
      double chance = Odds.chance(at[SHAPE][i]);
      score[SHAPE][i] = positive - chance;
      curvature[SHAPE][SHAPE][i] = chance * (1 - chance);
    }
  }

  @Override
  public double mean(double[] at) {
    return at[LOCATION];
  }

  @Override
  public double variance(double[] at) {
    return Math.exp(2 * at[SPREAD]);
  }

  @Override
  public double expected(double[] at) {
    return Odds.chance(at[SHAPE]) * Math.exp(mean(at) + variance(at) / 2);
  }

  @Override
  public double draw(double[] at, UniformRandomProvider random) {
    return orZero(errors()::draw).draw(at, random);
  }

  @Override
  public Sampler resembling(double[] response, double[][] at) {
    int[] positive = IntStream.range(0, at.length).filter(row -> response[row] != ZERO).toArray();
    return positive.length < 3
        ? this::draw
        : orZero(
            errors()
                .resembling(
                    Arrays.stream(positive).mapToDouble(row -> response[row]).toArray(),
                    Arrays.stream(positive).mapToObj(row -> at[row]).toArray(double[][]::new)));
  }

  private static Sampler orZero(Sampler positive) {
    return (at, random) ->
        random.nextDouble() < Odds.chance(at[SHAPE]) ? positive.draw(at, random) : ZERO;
  }

  @Override
  public List<Family> relatives() {
    return List.of(this);
  }
}
