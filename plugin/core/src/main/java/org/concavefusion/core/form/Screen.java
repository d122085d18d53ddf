package org.concavefusion.core.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Term;
import org.concavefusion.core.engine.Feature;
import org.concavefusion.core.engine.Placement;
import org.concavefusion.core.engine.Slot;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.linear.Vectors;

/**
 * Score statistics: about what twice the log likelihood would gain from a further column, without
 * fitting it. Their variance is the rows' own, so a few wild rows cannot make one large.
 */
public final class Screen {
  /** Interactions are sought among so many terms: those along which the spread changes most. */
  private static final int MOST_PAIRED = 25;

  private final Ground ground;
  private final int rows;

  /** By group and predictor; a last group holds the sum of all. */
  private final double[][][] scores;

  private final double[] product;

  /** Prepares to screen the changes to a placed mixture. */
  public Screen(Ground ground, Placement placement) {
    this.ground = ground;
    rows = ground.rows().count();
    int groups = placement.mixture().groups();
    scores = new double[groups + 1][][];
    scores[groups] = new double[Family.SHAPE][rows];
    for (int group = 0; group < groups; group++) {
      scores[group] = placement.scores(group);
      for (int predictor = 0; predictor < Family.SHAPE; predictor++) {
        Vectors.addScaled(1, scores[group][predictor], scores[groups][predictor], rows);
      }
    }
    product = new double[rows];
  }

  /** For a new slot, or for a common one that becomes each group's own. */
  public double of(Slot slot) {
    double[] column = ground.rows().values(slot.feature());
    int groups = scores.length - 1;
    if (!slot.own()) {
      return statistic(scores[groups][slot.predictor()], column, true);
    }
    double sum = 0;
    for (int group = 0; group < groups; group++) {
      sum += statistic(scores[group][slot.predictor()], column, !slot.constant());
    }
    return slot.predictor() == Slot.MEMBERSHIP ? sum * (groups - 1) / groups : sum;
  }

  /** For a curve that all groups share. */
  double of(Curves.Curve curve) {
    double sum = 0;
    for (double[] probe : curve.probes()) {
      sum += statistic(scores[scores.length - 1][Family.LOCATION], probe, false);
    }
    return sum;
  }

  /** For the curve of a term that would gain most beyond what chance gives it. */
  public double bend(int term) {
    if (term < 0) {
      return 0;
    }
    double best = 0;
    for (Curves.Curve curve : ground.features().curves(term).all()) {
      best = Math.max(best, of(curve) - curve.probes().size());
    }
    return best;
  }

  /** For a spread that changes with a term, or with the mean for -1. */
  public double fan(int term) {
    return of(
        new Slot(Family.SPREAD, term < 0 ? ground.mean() : ground.features().bounded(term), false));
  }

  /** Two terms whose effects depend on each other, with the statistic of their product. */
  public record Interaction(int first, int second, double statistic) {}

  /** The strongest interaction, unless the terms all come from one column. */
  public Optional<Interaction> interaction() {
    List<Term> all = ground.recorded().encoding().terms();
    IntStream terms = IntStream.range(0, all.size());
    if (all.size() > MOST_PAIRED) {
      double[] fans = IntStream.range(0, all.size()).mapToDouble(this::fan).toArray();
      terms =
          terms
              .boxed()
              .sorted(Comparator.comparingDouble(term -> -fans[term]))
              .limit(MOST_PAIRED)
              .mapToInt(Integer::intValue);
    }
    int[] paired = terms.sorted().toArray();
    double[] column = new double[rows];
    List<Interaction> interactions = new ArrayList<>();
    for (int first : paired) {
      for (int second : paired) {
        if (all.get(first).covariate() < all.get(second).covariate()) {
          Vectors.multiply(
              ground.rows().values(ground.features().centred(first)),
              ground.rows().values(ground.features().centred(second)),
              column,
              rows);
          interactions.add(
              new Interaction(
                  first,
                  second,
                  statistic(scores[scores.length - 1][Family.LOCATION], column, true)));
        }
      }
    }
    return interactions.stream().max(Comparator.comparingDouble(Interaction::statistic));
  }

  private double statistic(double[] score, double[] column, boolean besideConstant) {
    Vectors.multiply(score, column, product, rows);
    double sum = Vectors.dot(score, column, rows);
    double[] byUnit = ground.rows().byUnit(product);
    double squares = Vectors.dot(byUnit, byUnit, rows);
    double variance = squares;
    if (besideConstant) {
      double[] level = ground.rows().byUnit(score);
      double shared = Vectors.dot(byUnit, level, rows);
      double slope = shared / Vectors.dot(level, level, rows);
      sum -= slope * Vectors.dot(score, ground.rows().values(Feature.CONSTANT), rows);
      variance -= slope * shared;
    }
    return variance > 1e-9 * squares ? sum * sum / variance / ground.ties().clumping() : 0;
  }
}
