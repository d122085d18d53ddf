package org.concavefusion.core.family;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;

/** A positive response whose logarithm follows another family. */
public record LogScale(Family inner) implements Family {
  @Override
  public String name() {
    return "log-" + inner.name();
  }

  @Override
  public int predictors() {
    return inner.predictors();
  }

  @Override
  public double prepare(double response) {
    return Math.log(response);
  }

  @Override
  public double logJacobian(double response) {
    return -Math.log(response);
  }

  @Override
  public void logDensity(double[] response, double[][] at, int length, double[] density) {
    inner.logDensity(response, at, length, density);
  }

  @Override
  public void differentiate(
      double[] response,
      double[][] at,
      int length,
      boolean observed,
      double[][] score,
      double[][][] curvature) {
    inner.differentiate(response, at, length, observed, score, curvature);
  }

  @Override
  public double mean(double[] at) {
    return inner.mean(at);
  }

  @Override
  public double variance(double[] at) {
    return inner.variance(at);
  }

  /** Exact for normal errors. A model corrects it, for each group, by the rows' own mean. */
  @Override
  public double expected(double[] at) {
    return Math.exp(inner.mean(at) + inner.variance(at) / 2);
  }

  @Override
  public double draw(double[] at, UniformRandomProvider random) {
    return inner.draw(at, random);
  }

  @Override
  public Family plain() {
    return new LogScale(inner.plain());
  }

  @Override
  public List<Family> relatives() {
    return inner.relatives().stream().<Family>map(LogScale::new).toList();
  }

  @Override
  public Set<Trait> traits() {
    Set<Trait> traits = EnumSet.of(Trait.LOG);
    traits.addAll(inner.traits());
    return traits;
  }

  @Override
  public Sampler resembling(double[] response, double[][] at) {
    return inner.resembling(response, at);
  }
}
