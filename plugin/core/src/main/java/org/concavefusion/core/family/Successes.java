package org.concavefusion.core.family;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.concavefusion.core.settings.ResponseKind;

/** Successes out of a known number of trials. The location is the log odds of a success. */
abstract class Successes extends WholeNumbers {

  Successes() {}

  /** The log of the number of ways; minus infinity for more successes than trials. */
  static double ways(double successes, double trials) {
    return successes > trials
        ? Double.NEGATIVE_INFINITY
        : Gammas.logFactorial(trials)
            - Gammas.logFactorial(successes)
            - Gammas.logFactorial(trials - successes);
  }

  static double binomial(double trials, double chance, UniformRandomProvider random) {
    if (trials > 100) {
      return BinomialDistribution.of((int) trials, chance).createSampler(random).sample();
    }
    int successes = 0;
    for (int trial = 0; trial < trials; trial++) {
      successes += random.nextDouble() < chance ? 1 : 0;
    }
    return successes;
  }

  @Override
  public ResponseKind kind() {
    return ResponseKind.YES_NO;
  }

  @Override
  public Link link() {
    return Link.LOGIT;
  }

  @Override
  public double working(double response, double known) {
    return Math.log((response + 0.5) / (known - response + 0.5));
  }

  @Override
  public double noise(double response, double known) {
    return 1 / (response + 0.5) + 1 / (known - response + 0.5);
  }

  @Override
  public boolean heaped(double response, double known) {
    return response == 0 || response == known;
  }

  @Override
  public double mean(double[] at) {
    return at[KNOWN] * Odds.chance(at[LOCATION]);
  }

  @Override
  public double place(double response, double known) {
    return Math.sqrt(known) * Math.asin(Math.sqrt(Math.min(1, response / known)));
  }

  @Override
  public double response(double place, double known) {
    return known * Math.pow(Math.sin(place / Math.sqrt(known)), 2);
  }

  @Override
  public double highest(double known) {
    return known - 1;
  }

  @Override
  public Family plain() {
    return Families.TRIALS;
  }

  @Override
  public List<Family> relatives() {
    return Families.SUCCESSES;
  }
}
