package org.concavefusion.core.family;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A measured response: the location plus an error with one peak. A skewed error has the halves of
 * its kernel stretched by {@code exp(-shape)} on the left and {@code exp(shape)} on the right.
 */
public final class Measurement implements Family {
  /** Normal errors. */
  public static final Family NORMAL = new Measurement("normal", Kernel.NORMAL);

  /** Student's t with four degrees of freedom. */
  public static final Family HEAVY = new Measurement("heavy-tailed", Kernel.HEAVY, Trait.HEAVY);

  static final List<Family> ALL =
      List.of(
          NORMAL,
          HEAVY,
          new Measurement("skewed", Kernel.NORMAL, Trait.SKEWED),
          new Measurement("skewed-heavy-tailed", Kernel.HEAVY, Trait.SKEWED, Trait.HEAVY),
          new Measurement("flat", Kernel.FLAT, Trait.FLAT));

  /** Far beyond any row that has a say; keeps products of derivatives finite. */
  private static final double FURTHEST = 1e8;

  private final String name;
  private final Kernel kernel;
  private final Set<Trait> traits;
  private final boolean skewed;

  private Measurement(String name, Kernel kernel, Trait... traits) {
    this.name = name;
    this.kernel = kernel;
    this.traits = Set.of(traits);
    skewed = this.traits.contains(Trait.SKEWED);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int predictors() {
    return skewed ? 3 : 2;
  }

  @Override
  public void logDensity(double[] response, double[][] at, int length, double[] density) {
    double left = skewed ? Math.exp(at[SHAPE][0]) : 1;
    double right = 1 / left;
    double peak = kernel.logPeak - (skewed ? Math.log(0.5 * (left + right)) : 0);
    double[] location = at[LOCATION];
    double[] logSpread = at[SPREAD];
    double inverse = 0;
    for (int i = 0; i < length; i++) {
      if (i == 0 || logSpread[i] != logSpread[i - 1]) {
        inverse = Math.exp(-logSpread[i]);
      }
      double z = (response[i] - location[i]) * inverse;
      if (skewed) {
        z *= z < 0 ? left : right;
      }
      density[i] = peak - logSpread[i] - kernel.fall(z * z);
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
    double left = skewed ? Math.exp(at[SHAPE][0]) : 1;
    double right = 1 / left;
    double lean = (left - right) / (left + right);
    double[] location = at[LOCATION];
    double[] logSpread = at[SPREAD];
    double[] byLocation = score[LOCATION];
    double[] bySpread = score[SPREAD];
    double[] onLocation = curvature[LOCATION][LOCATION];
    double[] onBoth = curvature[SPREAD][LOCATION];
    double[] onSpread = curvature[SPREAD][SPREAD];
    double inverse = 0;
    for (int i = 0; i < length; i++) {
      if (i == 0 || logSpread[i] != logSpread[i - 1]) {
        inverse = Math.exp(-logSpread[i]);
      }
      double residual = response[i] - location[i];
      double sharpness = skewed ? inverse * (residual < 0 ? left : right) : inverse;
      double z = residual * sharpness;
      z = Math.abs(z) < FURTHEST ? z : FURTHEST;
      double weight = kernel.weight(z * z);
      byLocation[i] = weight * z * sharpness;
      bySpread[i] = weight * z * z - 1;
      if (observed) {
        double bend = kernel.bend(z * z);
        onLocation[i] = bend * sharpness * sharpness;
        onBoth[i] = (weight + bend) * z * sharpness;
        onSpread[i] = (weight + bend) * z * z;
      } else {
        onLocation[i] = kernel.onLocation * inverse * inverse;
        onBoth[i] = 0;
        onSpread[i] = kernel.onSpread;
      }
      if (skewed) {
        double side = residual < 0 ? -1 : 1;
        score[SHAPE][i] = side * (bySpread[i] + 1) - lean;
        curvature[SHAPE][LOCATION][i] =
            observed ? side * onBoth[i] : kernel.onBoth * inverse * 2 / (left + right);
        curvature[SHAPE][SPREAD][i] = (observed ? side : lean) * onSpread[i];
        curvature[SHAPE][SHAPE][i] = onSpread[i] + 1 - lean * lean;
      }
    }
  }

  @Override
  public double mean(double[] at) {
    return skewed ? at[LOCATION] + Math.exp(at[SPREAD]) * offset(at) : at[LOCATION];
  }

  /** The mean's distance from the peak, in spreads. */
  private double offset(double[] at) {
    return skewed ? 2 * kernel.meanDistance * Math.sinh(at[SHAPE]) : 0;
  }

  @Override
  public boolean additive() {
    return !skewed;
  }

  @Override
  public double variance(double[] at) {
    double stretch = skewed ? 2 * Math.cosh(2 * at[SHAPE]) - 1 : 1;
    return Math.exp(2 * at[SPREAD]) * (kernel.variance * stretch - offset(at) * offset(at));
  }

  @Override
  public double draw(double[] at, UniformRandomProvider random) {
    double shape = skewed ? at[SHAPE] : 0;
    double side = 2 * random.nextDouble() - 1 < Math.tanh(shape) ? 1 : -1;
    double size = Math.abs(kernel.draw(random));
    return at[LOCATION] + side * size * Math.exp(at[SPREAD] + side * shape);
  }

  @Override
  public Family plain() {
    return NORMAL;
  }

  @Override
  public List<Family> relatives() {
    return ALL;
  }

  @Override
  public Set<Trait> traits() {
    return traits;
  }

  @Override
  public Sampler resembling(double[] response, double[][] at) {
    double[] errors = new double[response.length];
    Arrays.setAll(errors, row -> (response[row] - at[row][LOCATION]) / Math.exp(at[row][SPREAD]));
    SinglePeak peak = SinglePeak.of(errors);
    return (row, random) -> row[LOCATION] + Math.exp(row[SPREAD]) * peak.draw(random);
  }
}
