package org.concavefusion.core.prediction;

import org.concavefusion.core.linear.Factors;

/**
 * What a subject's rows have shown of it.
 *
 * @param effects by group, the number to expect for each factor
 * @param doubt the covariance of these numbers
 * @param wild whether the subject as a whole is far from every group
 * @param own what is left of the effects beside those that vary with known columns
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Standing(
    int group,
    double[] probabilities,
    double[][] effects,
    double[][] doubt,
    boolean wild,
    double[][] own) {
  Standing(int group, double[] probabilities, double[][] effects, double[][] doubt, boolean wild) {
    this(group, probabilities, effects, doubt, wild, effects);
  }

  Standing withOwn(double[][] others) {
    return new Standing(group, probabilities, effects, doubt, wild, others);
  }

  /** How far a row with these factors lies from a group's line. */
  double shift(int other, double[] factors) {
    return Factors.dot(effects[other], factors);
  }

  /** The variance of that. */
  double variance(double[] factors) {
    double variance = 0;
    for (int factor = 0; factor < factors.length; factor++) {
      variance += factors[factor] * Factors.dot(doubt[factor], factors);
    }
    return Math.max(0, variance);
  }
}
