package org.concavefusion.core.mixture;

import java.util.Arrays;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.model.ErrorShape;

/**
 * The units in which mixtures are fitted. A <em>feature</em> is the constant 1 (number 0) or a
 * standardised term (from 1 up); the response is measured in spreads of the one-group residuals.
 * Centres and units are quantiles, so a wild value does not move them.
 */
public final class Frame {
  /** The 95% point of the absolute value of a standard normal. */
  private static final double NORMAL_95 = 1.96;

  /** With the log of the row count: normal errors pass as wild in about one table of a thousand. */
  private static final double WILD_COST = 6;

  /** A scale below this share of the spread is an exact fit, whose likelihood has no bound. */
  private static final double LEAST_SCALE = 1e-7;

  private final double[] centres;
  private final double[] units;
  private final double responseCentre;
  private final double responseUnit;
  private final int differing;
  private final boolean ownIntercept;
  private final double wildDensity;

  private Frame(Frame other, double[] centres, boolean ownIntercept) {
    this.centres = centres;
    this.ownIntercept = ownIntercept;
    units = other.units;
    responseCentre = other.responseCentre;
    responseUnit = other.responseUnit;
    differing = other.differing;
    wildDensity = other.wildDensity;
  }

  /**
   * Measures a sample.
   *
   * @param spread of the one-group residuals, in the units of the response
   * @param rows the number of rows of the whole table
   */
  public Frame(Design sample, double spread, int rows) {
    differing = sample.encoding().differing();
    ownIntercept = sample.encoding().interceptDiffers();
    centres = new double[sample.terms() + 1];
    units = new double[sample.terms() + 1];
    units[0] = 1;
    for (int term = 0; term < sample.terms(); term++) {
      double median = Quantiles.median(sample.column(term));
      // With a common intercept the groups' lines meet at zero, which must then stay zero.
      centres[term + 1] = term < differing && !ownIntercept ? 0 : median;
      units[term + 1] = unit(sample.column(term), median);
    }
    responseCentre = Quantiles.median(sample.response());
    responseUnit = spread;
    wildDensity = Math.exp(-WILD_COST) / rows;
  }

  /** A positive measure of spread around a centre that ignores the most distant 5% where it can. */
  public static double unit(double[] values, double centre) {
    double[] distances = Quantiles.distances(values, centre);
    double usual = Quantiles.at(distances, 0.95);
    double reach = usual > 0 ? usual : distances[distances.length - 1];
    return reach > 0 ? reach / NORMAL_95 : 1;
  }

  /** The frame in which the groups' lines meet where the differing terms take the given values. */
  Frame meetingAt(double[] values) {
    double[] moved = centres.clone();
    System.arraycopy(values, 0, moved, 1, differing);
    return new Frame(this, moved, false);
  }

  /** The number of features. */
  public int features() {
    return centres.length;
  }

  /** The number of each group's own coefficients. */
  public int ownCount() {
    return differing + (ownIntercept ? 1 : 0);
  }

  int commonCount() {
    return features() - ownCount();
  }

  /** The feature behind an own coefficient. */
  public int ownFeature(int index) {
    return ownIntercept ? index : index + 1;
  }

  int commonFeature(int index) {
    return ownIntercept || index > 0 ? ownCount() + index : 0;
  }

  /** The number of terms whose effect differs. */
  public int differing() {
    return differing;
  }

  double centre(int feature) {
    return centres[feature];
  }

  double unit(int feature) {
    return units[feature];
  }

  double responseCentre() {
    return responseCentre;
  }

  /** The response's unit, in the table's units. */
  public double responseUnit() {
    return responseUnit;
  }

  /**
   * The density that every model gives to any row however far it lies. A row for which this is the
   * likeliest explanation is wild: it costs a fixed amount, and pulls on no estimate.
   */
  public double wildDensity() {
    return wildDensity;
  }

  /** The smallest error scale allowed. */
  public double leastScale() {
    return LEAST_SCALE;
  }

  /** The residual beyond which a row is wild, for even groups of a scale; in the table's units. */
  public double wildDistance(ErrorShape shape, double scale, int groups) {
    double fall =
        Math.max(1, shape.logDensity(0) - Math.log(wildDensity * groups * scale / responseUnit));
    return scale
        * (shape == ErrorShape.NORMAL
            ? Math.sqrt(2 * fall)
            : 2 * Math.sqrt(Math.expm1(fall / 2.5)));
  }

  /** Overwrites {@code target} with a feature on a stretch of rows. */
  public void loadFeature(Design design, int feature, int from, int length, double[] target) {
    if (feature == 0) {
      Arrays.fill(target, 0, length, 1);
      return;
    }
    Vectors.standardise(
        design.column(feature - 1), from, centres[feature], 1 / units[feature], target, length);
  }

  void loadResponse(Design design, int from, int length, double[] target) {
    Vectors.standardise(design.response(), from, responseCentre, 1 / responseUnit, target, length);
  }
}
