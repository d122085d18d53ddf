package org.concavefusion.core.prediction;

/**
 * What a model says of one row. The object is reused, so read it before scoring the next row. Only
 * {@link #usable} means anything for a row that is not usable.
 */
public interface Prediction {
  /** Whether the row has every covariate, and only categories that the model knows. */
  boolean usable();

  /** Whether the row has a response, which then has a say in its group. */
  boolean hasResponse();

  /** The index of the row's group. */
  int group();

  /** The probability of a group, given the covariates and, where there is one, the response. */
  double probability(int group);

  /** The value of the line of the row's group. */
  double fitted();

  /** The response minus the fitted value; NaN without a response. */
  double residual();

  /** Whether the response is far from every group's line. Its group is then the nearest. */
  boolean wild();

  /** The response; NaN where there is none. */
  double response();

  /** The row's terms, in the encoding's order. The array is shared: never write to it. */
  double[] terms();

  /** The response to expect from the covariates alone, whether or not the row has one. */
  double expected();

  /** The value of a group's line. */
  double predictionUnder(int group);

  /**
   * One of the groups' own coefficients, averaged with the row's probabilities. Higher indices go
   * on through the remaining terms. On a curve or a log scale it is the effect at this row.
   */
  double expectedEffect(int own);

  /** The row's sampling weight or frequency, where the model and the table have one; else 1. */
  default double weight() {
    return 1;
  }

  /**
   * The row's exposure, its trials, or how its value was seen, as {@link Outcome} codes it; else 1.
   */
  default double known() {
    return 1;
  }
}
