package org.concavefusion.core.proposal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.concavefusion.core.engine.Feature;
import org.concavefusion.core.engine.Form;
import org.concavefusion.core.engine.Placement;
import org.concavefusion.core.engine.Rows;
import org.concavefusion.core.engine.Slot;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.linear.Symmetric;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.model.Basis;

/**
 * The direction in which a line's residuals fan out. Lines that differ by a multiple of d(x) leave
 * squared residuals that grow with d(x)², so d is the combination of features that maximises {@code
 * sum of r² d²} for a given {@code sum of d²}.
 */
final class Fan {
  /** The most effects that are tried as differing unasked, before the search adds any. */
  private static final int MOST_UNASKED = 3;

  /** The features that a direction is first sought among; each costs as much as all before it. */
  private static final int MOST_SEARCHED = 20;

  /** The score statistic that an unasked direction needs: noise in ten features seldom has it. */
  private static final double EVIDENCE = 10;

  private static final int POWER_STEPS = 40;

  private final Rows rows;
  private final double[] tame;
  private final double[] squares;

  private Fan(Placement line) {
    rows = line.rows();
    tame = line.posterior(0);
    squares = line.residuals(0);
    // Cut off, so that a few rows far out cannot choose the direction.
    Arrays.setAll(squares, row -> tame[row] * Math.min(9, Math.pow(squares[row] / rows.unit(), 2)));
  }

  /** The direction among the form's own features and, if {@code unasked}, its other slopes. */
  static Optional<Map<Feature, Double>> of(Placement line, boolean unasked, double clumping) {
    Fan fan = new Fan(line);
    Form form = line.mixture().form();
    List<Feature> own = form.own().stream().map(Slot::feature).toList();
    if (!form.parallel()) {
      return Optional.of(fan.direction(own));
    }
    List<Feature> others =
        form.slopes(Family.LOCATION).stream()
            .map(Slot::feature)
            .filter(feature -> unasked && feature.basis().kind() != Basis.Kind.SPLINE)
            .toList();
    if (others.isEmpty()) {
      return Optional.empty();
    }
    if (others.size() > MOST_SEARCHED) {
      others =
          strongest(
              others,
              feature -> fan.evidence(fan.direction(List.of(Feature.CONSTANT, feature))),
              MOST_SEARCHED);
    }
    Map<Feature, Double> full = fan.direction(withConstant(others));
    List<Feature> few = strongest(others, feature -> Math.abs(full.get(feature)), MOST_UNASKED);
    double least = Math.abs(full.get(few.get(0))) / 3;
    Map<Feature, Double> direction =
        fan.direction(
            withConstant(
                few.stream().filter(feature -> Math.abs(full.get(feature)) >= least).toList()));
    return Optional.of(direction).filter(found -> fan.evidence(found) > EVIDENCE * clumping);
  }

  private static List<Feature> withConstant(List<Feature> features) {
    return Stream.concat(Stream.of(Feature.CONSTANT), features.stream()).toList();
  }

  private static List<Feature> strongest(
      List<Feature> features, ToDoubleFunction<Feature> strength, int count) {
    Map<Feature, Double> known = new HashMap<>();
    features.forEach(feature -> known.put(feature, -strength.applyAsDouble(feature)));
    return features.stream().sorted(Comparator.comparingDouble(known::get)).limit(count).toList();
  }

  /** By the power method, from the feature that does best alone. */
  private Map<Feature, Double> direction(List<Feature> features) {
    int size = features.size();
    double[] plain = products(features, tame);
    double[] weighted = products(features, squares);
    Optional<Symmetric> factor = Symmetric.factor(plain, size);
    double[] direction = new double[size];
    Arrays.setAll(
        direction, at -> Math.pow(weighted[at * size + at] / (plain[at * size + at] + 1e-9), 4));
    for (int step = 0; step < POWER_STEPS && factor.isPresent(); step++) {
      direction = factor.get().solve(times(weighted, direction));
      double length =
          Math.sqrt(Vectors.dot(direction, times(plain, direction), size) / tame.length);
      Vectors.standardise(direction, 0, 0, length > 0 ? 1 / length : 0, direction, size);
    }
    Map<Feature, Double> shares = new HashMap<>();
    for (int at = 0; at < size; at++) {
      shares.put(features.get(at), direction[at]);
    }
    return shares;
  }

  private static double[] times(double[] matrix, double[] vector) {
    double[] product = new double[vector.length];
    Arrays.setAll(
        product,
        at ->
            Vectors.dot(
                Arrays.copyOfRange(matrix, at * vector.length, (at + 1) * vector.length),
                vector,
                vector.length));
    return product;
  }

  private double[] products(List<Feature> features, double[] weights) {
    int size = features.size();
    double[] products = new double[size * size];
    double[] weighted = new double[weights.length];
    for (int a = 0; a < size; a++) {
      Vectors.multiply(weights, rows.values(features.get(a)), weighted, weighted.length);
      for (int b = a; b < size; b++) {
        products[a * size + b] =
            Vectors.dot(weighted, rows.values(features.get(b)), weighted.length);
        products[b * size + a] = products[a * size + b];
      }
    }
    return products;
  }

  /** The rows times the squared correlation between r² and the size of d. */
  private double evidence(Map<Feature, Double> direction) {
    double[] along = new double[squares.length];
    direction.entrySet().stream()
        .sorted(Comparator.comparingInt(share -> share.getKey().basis().term()))
        .forEach(
            share ->
                Vectors.addScaled(
                    share.getValue(), rows.values(share.getKey()), along, along.length));
    Arrays.setAll(along, row -> Math.min(3, Math.abs(along[row])));
    double sum =
        Vectors.dot(Vectors.standardised(along), Vectors.standardised(squares), along.length);
    return sum * Math.abs(sum) / along.length;
  }
}
