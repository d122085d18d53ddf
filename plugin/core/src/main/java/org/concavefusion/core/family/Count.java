package org.concavefusion.core.family;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.concavefusion.core.settings.ResponseKind;

/** How often something happened. The location is the log of the rate for one unit of exposure. */
abstract class Count extends WholeNumbers {

  /** Far beyond any count; keeps products of derivatives finite. */
  private static final double LARGEST_LOG = 60;

  Count() {}

  static double rate(double location) {
    return Math.exp(Math.max(-LARGEST_LOG, Math.min(LARGEST_LOG, location)));
  }

  static double poisson(double mean, UniformRandomProvider random) {
    // The sampler counts in ints; so large a mean leaves no noise to speak of.
    return mean > 1e9 ? Math.rint(mean) : mean > 0 ? PoissonSampler.of(random, mean).sample() : 0;
  }

  @Override
  public ResponseKind kind() {
    return ResponseKind.COUNT;
  }

  @Override
  public Link link() {
    return Link.LOG;
  }

  @Override
  public double working(double response, double known) {
    return Math.log((response + 0.5) / known);
  }

  @Override
  public double noise(double response, double known) {
    return 1 / (response + 0.5);
  }

  @Override
  public boolean heaped(double response, double known) {
    return response == 0;
  }

  @Override
  public double mean(double[] at) {
    return rate(at[LOCATION]) * at[KNOWN];
  }

  @Override
  public double place(double response, double known) {
    return Math.sqrt(response);
  }

  @Override
  public double response(double place, double known) {
    return place * place;
  }

  @Override
  public double highest(double known) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public Family plain() {
    return Families.COUNT;
  }

  @Override
  public List<Family> relatives() {
    return Families.COUNTS;
  }
}
