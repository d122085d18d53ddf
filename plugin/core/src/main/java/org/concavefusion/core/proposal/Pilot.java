package org.concavefusion.core.proposal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.engine.Feature;
import org.concavefusion.core.engine.Form;
import org.concavefusion.core.engine.Mixture;
import org.concavefusion.core.engine.Slot;
import org.concavefusion.core.engine.Subjects;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.form.Ground;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.model.Basis;

/**
 * What a fusion path starts from: a line, and a direction in which the groups leave it. A row with
 * residual r, where the direction is d, estimates its group's distance as r/d, with precision d².
 *
 * @param form that the path's groups are first fitted in
 * @param line its first group is the line
 * @param direction the share of each feature in d, whose root mean square is 1
 */
public record Pilot(
    String name, Ground ground, Form form, Mixture line, Map<Feature, Double> direction) {
  /** Groups that differ in their intercept. */
  static final Map<Feature, Double> LEVEL = Map.of(Feature.CONSTANT, 1.0);

  /** Each row's r and then its d. */
  double[][] evidence() {
    return ground.rows() instanceof Subjects subjects
        ? SubjectPilots.evidence(subjects.place(line), direction)
        : weighted(residuals(), along());
  }

  /** Scales both by the root of each working value's precision, which is 1 on average. */
  private double[][] weighted(double[] residuals, double[] along) {
    Family family = ground.family();
    if (!family.direct()) {
      Design design = ground.rows().design();
      double shared = Math.pow(ground.rows().unit(), 2) / 2;
      double[] roots = new double[along.length];
      Arrays.setAll(
          roots,
          row ->
              ground.rows().tells(family, row)
                  ? 1 / (shared + family.noise(design.response()[row], design.known(row)))
                  : 0);
      double usual = Arrays.stream(roots).filter(precision -> precision > 0).average().orElse(1);
      Arrays.setAll(roots, row -> Math.sqrt(roots[row] / usual));
      Vectors.multiply(residuals, roots, residuals, roots.length);
      Vectors.multiply(along, roots, along, roots.length);
    }
    return new double[][] {residuals, along};
  }

  /** Each row's residual, in a new array. */
  double[] residuals() {
    double[] residuals = ground.rows().working(ground.family()).design().response().clone();
    for (Slot slot : line.form().location()) {
      Vectors.addScaled(
          -line.coefficient(slot, 0),
          ground.rows().values(slot.feature()),
          residuals,
          residuals.length);
    }
    return residuals;
  }

  /** Each row's d, in a new array. */
  double[] along() {
    double[] along = new double[ground.rows().count()];
    for (Slot slot : form.location()) {
      Vectors.addScaled(
          direction.getOrDefault(slot.feature(), 0.0),
          ground.rows().values(slot.feature()),
          along,
          along.length);
    }
    return along;
  }

  /** Whether the direction holds only coefficients that the encoding has for each group. */
  boolean named() {
    int differing = ground.recorded().encoding().differing();
    return direction.keySet().stream().allMatch(feature -> feature.basis().term() < differing);
  }

  /**
   * The encoding's own coefficients, on the family's scale, of the line that lies at a distance.
   * Where the direction is an effect that the encoding does not name, the intercept shows it.
   */
  List<Double> coefficients(double distance) {
    Encoding encoding = ground.recorded().encoding();
    boolean named = named();
    double[] byTerm = new double[encoding.differing() + 1];
    byTerm[0] = named ? 0 : distance;
    for (Slot slot : line.form().location()) {
      Feature feature = slot.feature();
      double value =
          (line.coefficient(slot, 0)
                  + (named ? distance * direction.getOrDefault(feature, 0.0) : 0))
              / feature.unit();
      byTerm[0] -= value * feature.centre();
      if (slot.term() < encoding.differing() && feature.basis().kind() != Basis.Kind.SPLINE) {
        byTerm[slot.term() + 1] += value;
      }
    }
    return IntStream.range(0, encoding.ownCount())
        .mapToObj(own -> byTerm[encoding.ownTerm(own) + 1])
        .toList();
  }
}
