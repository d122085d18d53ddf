package org.concavefusion.core.family;

import java.util.List;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * How likely a response is, given a group's linear predictors: its location and, where the family
 * has them, the log of its spread and its shape. The search, the intervals, the Predictor and the
 * Group Test know a distribution through this interface alone.
 *
 * <p>Densities, means and draws are on the family's own scale, that of {@link #prepare}. Methods
 * that take stretches of rows get the predictors as {@code at[predictor][row]}.
 */
public interface Family {
  /** The index of the predictor that the covariates' effects act on. */
  int LOCATION = 0;

  /** The index of the log of the spread. */
  int SPREAD = 1;

  /** The index of a shape that all rows share. */
  int SHAPE = 2;

  /** The name that model files store; it never changes. */
  String name();

  /** The number of predictors, from 1 to 3. */
  int predictors();

  /** A response on the family's own scale; not finite for one that cannot occur. */
  default double prepare(double response) {
    return response;
  }

  /** The log of the slope of {@link #prepare}, which makes likelihoods on two scales comparable. */
  default double logJacobian(double response) {
    return 0;
  }

  /** Overwrites {@code density} with each row's log density. */
  void logDensity(double[] response, double[][] at, int length, double[] density);

  /**
   * Overwrites {@code score[a]} with the log density's derivative by each predictor, and {@code
   * curvature[a][b]}, for b up to a, with minus its second derivative: as observed, or else its
   * expectation.
   */
  void differentiate(
      double[] response,
      double[][] at,
      int length,
      boolean observed,
      double[][] score,
      double[][][] curvature);

  /** Whether the expected curvature between two different predictors is zero. */
  default boolean orthogonal() {
    return predictors() <= SHAPE;
  }

  /** The mean on the family's own scale. */
  double mean(double[] at);

  /** The variance on the family's own scale. */
  double variance(double[] at);

  /** The response to expect, in its own units. */
  default double expected(double[] at) {
    return mean(at);
  }

  /** Whether the expected response is the location, so that effects are the coefficients. */
  default boolean additive() {
    return false;
  }

  /** A random response. */
  double draw(double[] at, UniformRandomProvider random);

  /** The relative that is fitted first, because it reaches its maximum from any start. */
  default Family plain() {
    return this;
  }

  /** The other families on the same scale that this one may be exchanged for. */
  default List<Family> relatives() {
    return List.of();
  }

  /** Whether the family's own scale is the log of the response. */
  default boolean logScale() {
    return traits().contains(Trait.LOG);
  }

  /** What sets it apart from its plain relative. */
  default Set<Trait> traits() {
    return Set.of();
  }

  /**
   * Draws responses of one group that resemble the given ones, whose predictors are {@code
   * at[row]}. A family whose shape is a mere convenience draws from the rows' own shape instead.
   */
  default Sampler resembling(double[] response, double[][] at) {
    return this::draw;
  }

  /** A source of random responses. */
  interface Sampler {
    /** A response for a row with these predictors. */
    double draw(double[] at, UniformRandomProvider random);
  }

  /** A way to depart from normal errors on the response's own scale. */
  enum Trait {
    LOG,
    HEAVY,
    SKEWED,
    FLAT
  }
}
