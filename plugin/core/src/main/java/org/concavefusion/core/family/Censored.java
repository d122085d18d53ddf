package org.concavefusion.core.family;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.concavefusion.core.design.Outcome;

/** The location plus an error, where some rows only show that their value lies beyond a bound. */
public abstract class Censored implements Family {
  /** Far beyond any row that has a say; keeps products of derivatives finite. */
  private static final double FURTHEST = 1e8;

  private final String name;
  private final Tail tail;
  private final boolean log;

  Censored(String name, Tail tail, boolean log) {
    this.name = name;
    this.tail = tail;
    this.log = log;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int predictors() {
    return 2;
  }

  @Override
  public boolean direct() {
    return false;
  }

  @Override
  public boolean orthogonal() {
    return false;
  }

  @Override
  public boolean logScale() {
    return log;
  }

  @Override
  public boolean additive() {
    return !log;
  }

  @Override
  public double prepare(double response) {
    return log ? Math.log(response) : response;
  }

  @Override
  public double logJacobian(double response) {
    return log ? -Math.log(response) : 0;
  }

  @Override
  public boolean exact(double response, double known) {
    return known == Outcome.SEEN;
  }

  @Override
  public boolean heaped(double response, double known) {
    return known != Outcome.SEEN;
  }

  @Override
  public void logDensity(double[] response, double[][] at, int length, double[] density) {
    for (int i = 0; i < length; i++) {
      double z = (response[i] - at[LOCATION][i]) * Math.exp(-at[SPREAD][i]);
      density[i] = tail.log(z, at[KNOWN][i]) - (at[KNOWN][i] == Outcome.SEEN ? at[SPREAD][i] : 0);
    }
  }

  /** The stand-in leaves out two scores, so at the maximum it adds up to the observed curvature. */
  @Override
  public void differentiate(
      double[] response,
      double[][] at,
      int length,
      boolean observed,
      double[][] score,
      double[][][] curvature) {
    for (int i = 0; i < length; i++) {
      double sharpness = Math.exp(-at[SPREAD][i]);
      double z =
          Math.max(-FURTHEST, Math.min(FURTHEST, (response[i] - at[LOCATION][i]) * sharpness));
      double seen = at[KNOWN][i] == Outcome.SEEN ? 1 : 0;
      double fall = tail.fall(z, at[KNOWN][i]);
      double bend = tail.bend(z, at[KNOWN][i], fall);
      score[LOCATION][i] = fall * sharpness;
      score[SPREAD][i] = fall * z - seen;
      curvature[LOCATION][LOCATION][i] = bend * sharpness * sharpness;
      curvature[SPREAD][LOCATION][i] = bend * z * sharpness + (observed ? score[LOCATION][i] : 0);
      curvature[SPREAD][SPREAD][i] = bend * z * z + seen + (observed ? score[SPREAD][i] : 0);
    }
  }

  @Override
  public double mean(double[] at) {
    return at[LOCATION] + tail.mean * Math.exp(at[SPREAD]);
  }

  @Override
  public double variance(double[] at) {
    return tail.variance * Math.exp(2 * at[SPREAD]);
  }

  /** That of the value itself, were it never cut off. */
  @Override
  public double expected(double[] at) {
    return log ? Math.exp(at[LOCATION] + tail.logMeanOfExp(Math.exp(at[SPREAD]))) : mean(at);
  }

  @Override
  public double draw(double[] at, UniformRandomProvider random) {
    return at[LOCATION] + Math.exp(at[SPREAD]) * tail.draw(random);
  }

  /**
   * Values are cut off at the rows' floor, and above by Kaplan and Meier's curve of their cut-offs.
   */
  @Override
  public Sampler resembling(double[] response, double[][] at) {
    double floor =
        IntStream.range(0, at.length)
            .filter(row -> at[row][KNOWN] == Outcome.BELOW)
            .mapToDouble(row -> response[row])
            .max()
            .orElse(Double.NEGATIVE_INFINITY);
    Survival cutOffs = Survival.of(response, row -> at[row][KNOWN] == Outcome.ABOVE, row -> 1);
    return (row, random) -> {
      double value = draw(row, random);
      double cutOff = cutOffs.timeAt(random.nextDouble());
      row[KNOWN] = value <= floor ? Outcome.BELOW : value >= cutOff ? Outcome.ABOVE : Outcome.SEEN;
      return Math.max(floor, Math.min(cutOff, value));
    };
  }
}
