package org.concavefusion.core.mixture;

import java.util.ArrayList;
import java.util.List;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.engine.Feature;
import org.concavefusion.core.engine.Rows;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.family.Measurement;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.model.Basis;
import org.concavefusion.core.model.ErrorShape;

/**
 * The units in which mixtures are fitted. A <em>feature</em> is the constant 1 (number 0) or a
 * standardised term (from 1 up); the response is measured in spreads of the one-group residuals.
 * Centres and units are quantiles, so a wild value does not move them.
 *
 * @deprecated a front for the engine; use {@code Learner.fit}
 */
@Deprecated
public final class Frame {
  private final List<Feature> features;
  private final Rows.Scale scale;
  private final int differing;
  private final boolean ownIntercept;

  private Frame(Frame other, List<Feature> features) {
    this.features = features;
    scale = other.scale;
    differing = other.differing;
    ownIntercept = false;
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
    features = new ArrayList<>(List.of(Feature.CONSTANT));
    for (int term = 0; term < sample.terms(); term++) {
      Feature feature = Feature.of(Basis.of(Basis.Kind.STRAIGHT, term), sample);
      features.add(term < differing && !ownIntercept ? feature.zeroAt(0) : feature);
    }
    scale =
        new Rows.Scale(
            Quantiles.median(sample.response()), spread, Rows.LEAST_SPREAD * spread, rows);
  }

  /** A positive measure of spread around a centre that ignores the most distant 5% where it can. */
  public static double unit(double[] values, double centre) {
    return Quantiles.spread(values, centre);
  }

  /** The frame in which the groups' lines meet where the differing terms take the given values. */
  Frame meetingAt(double[] values) {
    List<Feature> moved = new ArrayList<>(features);
    for (int term = 0; term < differing; term++) {
      moved.set(term + 1, features.get(term + 1).zeroAt(values[term]));
    }
    return new Frame(this, moved);
  }

  /** The number of features. */
  public int features() {
    return features.size();
  }

  /** The number of each group's own coefficients. */
  public int ownCount() {
    return differing + (ownIntercept ? 1 : 0);
  }

  /** The feature behind an own coefficient. */
  public int ownFeature(int index) {
    return ownIntercept ? index : index + 1;
  }

  /** The number of terms whose effect differs. */
  public int differing() {
    return differing;
  }

  Feature feature(int index) {
    return features.get(index);
  }

  Rows rows(Design design) {
    return new Rows(design, scale);
  }

  double responseCentre() {
    return scale.centre();
  }

  static Family family(ErrorShape shape) {
    return shape == ErrorShape.NORMAL ? Measurement.NORMAL : Measurement.HEAVY;
  }

  /** The response's unit, in the table's units. */
  public double responseUnit() {
    return scale.unit();
  }

  /**
   * The density that every model gives to any row however far it lies. A row for which this is the
   * likeliest explanation is wild: it costs a fixed amount, and pulls on no estimate.
   */
  public double wildDensity() {
    return scale.wildDensity();
  }

  /** The smallest error scale allowed. */
  public double leastScale() {
    return Rows.LEAST_SPREAD;
  }

  /** The residual beyond which a row is wild, for even groups of a scale; in the table's units. */
  public double wildDistance(ErrorShape shape, double scale, int groups) {
    return scale * this.scale.reach(family(shape), scale, 0, groups);
  }

  /** Overwrites {@code target} with a feature on a stretch of rows. */
  public void loadFeature(Design design, int feature, int from, int length, double[] target) {
    features.get(feature).load(design, from, length, target);
  }
}
