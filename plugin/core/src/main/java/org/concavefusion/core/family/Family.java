package org.concavefusion.core.family;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import org.concavefusion.core.settings.ResponseKind;

/**
 * How likely a response is, given a group's linear predictors: its location and, where the family
 * has them, the log of its spread and its shape. The search, the intervals, the Predictor and the
 * Group Test know a distribution through this interface alone.
 *
 * <p>Densities, means and draws are on the family's own scale, that of {@link #prepare}. Methods
 * that take stretches of rows get the predictors as {@code at[predictor][row]}. The defaults
 * describe a measurement.
 */
public interface Family {
  /** The index of the predictor that the covariates' effects act on. */
  int LOCATION = 0;

  /** The index of the log of the spread. */
  int SPREAD = 1;

  /** The index of a shape, such as the skew or the log odds of a zero. */
  int SHAPE = 2;

  /**
   * The index, beside the predictors, of what is known of a row and not fitted: its exposure, its
   * trials, or how its value was seen, as {@link Outcome} codes it. It is 1 where there is nothing
   * to know, and a {@link #direct} family never reads it.
   */
  int KNOWN = 3;

  /** The length of an array of predictors that has room for all of these. */
  int WIDTH = 4;

  /** The name that model files store; it never changes. */
  String name();

  /** The kind of response that it describes. */
  default ResponseKind kind() {
    return ResponseKind.MEASUREMENT;
  }

  /** Whether each response is the location plus an error, and is seen in full. */
  default boolean direct() {
    return true;
  }

  /** How the response depends on the location. */
  default Link link() {
    return logScale() ? Link.LOG : Link.IDENTITY;
  }

  /** Whether every term acts on a predictor from the outset. */
  default boolean follows(int predictor) {
    return predictor == LOCATION;
  }

  /** Whether single rows can show hidden groups at all. */
  default boolean separable() {
    return true;
  }

  /** A row's own estimate of its location; NaN for a row that tells nothing of it. */
  default double working(double response, double known) {
    return response;
  }

  /** The variance that a working value has however small the spread is. */
  default double noise(double response, double known) {
    return 0;
  }

  /** Whether a response has a density, rather than a probability. */
  default boolean exact(double response, double known) {
    return true;
  }

  /** Whether a response lies where rows of every group gather: at zero, a limit or a cut-off. */
  default boolean heaped(double response, double known) {
    return false;
  }

  /** What turns a row's log density into that for a given stretch of the working values. */
  default double logStretch(double response, double known, double stretch) {
    return exact(response, known) ? Math.log(stretch) : 0;
  }

  /** For whole numbers, the scale on which valleys are judged. */
  default Optional<Ruler> ruler() {
    return Optional.empty();
  }

  /** For other responses, the family of the working values, among which valleys are judged. */
  default Family errors() {
    return this;
  }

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
   * curvature[a][b]}, for b up to a, with minus its second derivative: as observed, or else a
   * stand-in that is never negative and has the same expectation.
   */
  void differentiate(
      double[] response,
      double[][] at,
      int length,
      boolean observed,
      double[][] score,
      double[][][] curvature);

  /** Whether the stand-in only guides the steps, so that standard errors need the observed. */
  default boolean rough() {
    return false;
  }

  /** Whether the stand-in's curvature between two different predictors is zero. */
  default boolean orthogonal() {
    return predictors() <= SHAPE;
  }

  /** The mean on the family's own scale, of the rows that have a working value. */
  double mean(double[] at);

  /** The variance on the family's own scale. */
  double variance(double[] at);

  /** The response to expect, in its own units. */
  default double expected(double[] at) {
    return mean(at);
  }

  /** The figure by which analysts know a group: the expected response, or for times the median. */
  default double typical(double[] at) {
    return expected(at);
  }

  /** Whether a model corrects {@link #expected}, for each group, by the rows' own mean. */
  default boolean corrected() {
    return logScale() && direct();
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
    /** A response for a row with these predictors, of which it may overwrite {@code KNOWN}. */
    double draw(double[] at, UniformRandomProvider random);
  }

  /** What the location is of the response. */
  enum Link {
    IDENTITY,
    LOG,
    LOGIT
  }

  /** A way to depart from normal errors on the response's own scale, or from a plain relative. */
  enum Trait {
    LOG,
    HEAVY,
    SKEWED,
    FLAT,
    /** No more spread than counting itself gives. */
    TIGHT,
    EXTRA_ZEROS,
    /** The extreme-value errors of a Weibull time. */
    EXTREME
  }
}
