package org.concavefusion.core.family;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import org.concavefusion.core.linear.Vectors;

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

  /**
   * More blur finds more subgroups, and takes more small tables with uniform errors for subgroups.
   */
  private static final double BLUR = 0.6;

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
    double peak = kernel.logPeak - (skewed ? Math.log(0.5 * (left + 1 / left)) : 0);
    double[] location = at[LOCATION];
    double[] logSpread = at[SPREAD];
    sharpen(response, at, length, density);
    for (int i = 0; i < length; i++) {
      double z = (response[i] - location[i]) * density[i];
      density[i] = peak - logSpread[i] - kernel.fall(z * z);
    }
  }

  /** Overwrites {@code sharpness} with one over each row's spread, on the side where it lies. */
  private void sharpen(double[] response, double[][] at, int length, double[] sharpness) {
    double[] logSpread = at[SPREAD];
    if (Arrays.equals(logSpread, 0, length - 1, logSpread, 1, length)) {
      Arrays.fill(sharpness, 0, length, Math.exp(-logSpread[0]));
    } else {
      for (int i = 0; i < length; i++) {
        sharpness[i] = Math.exp(-logSpread[i]);
      }
    }
    if (skewed) {
      double mean = Math.cosh(at[SHAPE][0]);
      double lean = Math.sinh(at[SHAPE][0]);
      double[] location = at[LOCATION];
      for (int i = 0; i < length; i++) {
        sharpness[i] *= mean - lean * Math.copySign(1.0, response[i] - location[i]);
      }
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
    double[] location = at[LOCATION];
    double[] byLocation = score[LOCATION];
    double[] bySpread = score[SPREAD];
    // Holds each row's sharpness until its curvature is known.
    double[] onLocation = curvature[LOCATION][LOCATION];
    sharpen(response, at, length, onLocation);
    for (int i = 0; i < length; i++) {
      double z = (response[i] - location[i]) * onLocation[i];
      z = Math.abs(z) < FURTHEST ? z : FURTHEST;
      double pull = kernel.weight(z * z) * z;
      byLocation[i] = pull * onLocation[i];
      bySpread[i] = pull * z - 1;
    }
    double lean = skewed ? Math.tanh(at[SHAPE][0]) : 0;
    for (int i = 0; skewed && i < length; i++) {
      score[SHAPE][i] = Math.copySign(bySpread[i] + 1, byLocation[i]) - lean;
    }
    if (observed) {
      observe(response, location, length, lean, curvature);
    } else {
      expect(byLocation, length, skewed ? at[SHAPE][0] : 0, curvature);
    }
  }

  private void observe(
      double[] response, double[] location, int length, double lean, double[][][] curvature) {
    double[] onLocation = curvature[LOCATION][LOCATION];
    double[] onBoth = curvature[SPREAD][LOCATION];
    double[] onSpread = curvature[SPREAD][SPREAD];
    for (int i = 0; i < length; i++) {
      double sharpness = onLocation[i];
      double z = (response[i] - location[i]) * sharpness;
      z = Math.abs(z) < FURTHEST ? z : FURTHEST;
      double weight = kernel.weight(z * z);
      double bend = weight * kernel.bend(z * z);
      onLocation[i] = bend * sharpness * sharpness;
      onBoth[i] = (weight + bend) * z * sharpness;
      onSpread[i] = (weight + bend) * z * z;
      if (skewed) {
        double side = Math.copySign(1.0, z);
        curvature[SHAPE][LOCATION][i] = side * onBoth[i];
        curvature[SHAPE][SPREAD][i] = side * onSpread[i];
        curvature[SHAPE][SHAPE][i] = onSpread[i] + 1 - lean * lean;
      }
    }
  }

  private void expect(double[] sides, int length, double shape, double[][][] curvature) {
    double[] onLocation = curvature[LOCATION][LOCATION];
    if (skewed) {
      double mean = Math.cosh(shape);
      double lean = Math.tanh(shape);
      double[] onShape = curvature[SHAPE][LOCATION];
      for (int i = 0; i < length; i++) {
        onLocation[i] *= mean * (1 + lean * Math.copySign(1.0, sides[i]));
      }
      Vectors.standardise(onLocation, 0, 0, kernel.onBoth / mean, onShape, length);
      Arrays.fill(curvature[SHAPE][SPREAD], 0, length, lean * kernel.onSpread);
      Arrays.fill(curvature[SHAPE][SHAPE], 0, length, kernel.onSpread + 1 - lean * lean);
    }
    double information = kernel.onLocation;
    for (int i = 0; i < length; i++) {
      onLocation[i] *= information * onLocation[i];
    }
    Arrays.fill(curvature[SPREAD][LOCATION], 0, length, 0);
    Arrays.fill(curvature[SPREAD][SPREAD], 0, length, kernel.onSpread);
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
    SinglePeak peak = SinglePeak.of(errors, BLUR);
    return (row, random) -> row[LOCATION] + Math.exp(row[SPREAD]) * peak.draw(random);
  }
}
