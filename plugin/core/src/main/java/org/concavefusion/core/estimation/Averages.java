package org.concavefusion.core.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Term;
import org.concavefusion.core.engine.Feature;
import org.concavefusion.core.engine.Form;
import org.concavefusion.core.engine.Mixture;
import org.concavefusion.core.engine.Placement;
import org.concavefusion.core.engine.Slot;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.family.OwnLevel;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.model.Equation;

/** Expected responses and effects averaged over rows, where they are not simply coefficients. */
final class Averages {
  /** The step in a predictor by which the expected response is differentiated. */
  private static final double STEP = 1e-6;

  private final Design design;
  private final Mixture mixture;
  private final List<Equation.Span> spans;

  /** Those of the family's predictors, and their features' values in the rows as they are. */
  private final List<Slot> slots;

  private final List<double[]> unmoved;

  /** By group, what each row weighs in it. */
  private final double[][] masses;

  /** The share of the fitted rows that these are not. */
  private final double unseen;

  Averages(Placement placement, Equation equation, int fittedRows) {

    this.design = placement.rows().design();
    this.mixture = placement.mixture();
    this.spans = equation.spans();
    slots = mixture.form().select(slot -> slot.predictor() < Slot.MEMBERSHIP);
    unmoved = slots.stream().map(slot -> placement.rows().values(slot.feature())).toList();
    masses = new double[mixture.groups()][];
    Arrays.setAll(masses, group -> placement.mass(group).clone());
    for (int row = 0; Double.isFinite(equation.highest()) && row < design.rows(); row++) {
      if (liesAbove(placement, row, equation.highest())) {
        for (double[] mass : masses) {
          mass[row] = 0;
        }
      }
    }
    unseen = 1 - (double) design.rows() / fittedRows;
  }

  private static boolean liesAbove(Placement placement, int row, double highest) {
    return IntStream.range(0, placement.mixture().groups())
        .anyMatch(group -> placement.at(group, Family.LOCATION)[row] > highest);
  }

  /** A group's expected response, averaged over its own rows or over all that are not wild. */
  Quantity level(int group, boolean ownRows) {
    double[] weights = new double[design.rows()];
    for (int other = 0; other < mixture.groups(); other++) {
      Vectors.addScaled(other == group || !ownRows ? 1 : 0, masses[other], weights, weights.length);
    }
    Vectors.standardise(
        weights,
        0,
        0,
        1 / (Vectors.mean(weights) * weights.length + 1e-9),
        weights,
        weights.length);
    return sum(unmoved, group, weights, new double[weights.length]);
  }

  /** A term's effect, averaged over a group's rows. A category is compared with the baseline. */
  Quantity effect(int group, int term, boolean proportional) {
    int rows = design.rows();
    Equation.Span span = spans.get(term);
    double[] before = Arrays.stream(design.column(term)).map(span::before).toArray();
    double[] after = Arrays.stream(design.column(term)).map(span::after).toArray();
    double[] mass = masses[group];
    double total = Arrays.stream(mass).sum() + 1e-9;
    double[] weights = new double[rows];
    Arrays.setAll(weights, row -> mass[row] / total / (after[row] - before[row]));
    double[][] expected = new double[2][rows];
    Quantity effect =
        sum(moved(term, after), group, weights, expected[1])
            .plus(-1, sum(moved(term, before), group, weights, expected[0]));
    // Effects on a log scale are brought to the mean of all rows, so only their ratio is sampled.
    double level = Vectors.dot(mass, expected[0], rows) / total;
    double squares = 0;
    for (int row = 0; row < rows; row++) {
      double own = (expected[1][row] - expected[0][row]) / (after[row] - before[row]);
      double usual = effect.value() * (proportional ? expected[0][row] / level : 1);
      squares += Math.pow(mass[row] / total * (own - usual), 2);
    }
    return new Quantity(effect.value(), effect.gradient(), unseen * squares);
  }

  /** The features with a term at other values, and its sister categories at zero. */
  private List<double[]> moved(int term, double[] values) {
    List<Term> terms = design.encoding().terms();
    double[] zeros = new double[values.length];
    double[][] columns = new double[design.terms()][];
    Arrays.setAll(
        columns,
        other ->
            terms.get(other).covariate() == terms.get(term).covariate()
                ? zeros
                : design.column(other));
    columns[term] = values;
    Design rows = new Design(design.encoding(), design.response(), columns);
    return IntStream.range(0, slots.size())
        .mapToObj(
            index -> {
              int own = slots.get(index).term();
              return own >= 0 && columns[own] == design.column(own)
                  ? unmoved.get(index)
                  : slots.get(index).feature().values(rows);
            })
        .toList();
  }

  /** The weighted sum of a group's expected responses, which also overwrite {@code expected}. */
  private Quantity sum(List<double[]> features, int group, double[] weights, double[] expected) {
    Form form = mixture.form();
    Family family = form.family();

    double[][] at = new double[family.predictors()][weights.length];

    for (int index = 0; index < slots.size(); index++) {
      Vectors.addScaled(
          mixture.value(form.place(index, group)),
          features.get(index),
          at[slots.get(index).predictor()],
          weights.length);
    }
    boolean log = family.link() == Family.Link.LOG;
    // The slope by the location is known, unless that is a log odds.
    int numeric = family.link() == Family.Link.LOGIT ? Family.LOCATION : Family.SPREAD;
    double[] one = new double[Family.WIDTH];
    // Normal subjects are allowed for by the correction, where they matter.
    double between = family.direct() ? 0 : mixture.constant(Slot.FACTOR, 0);
    double byBetween = 0;
    for (int row = 0; row < weights.length; row++) {
      for (int predictor = 0; predictor < at.length; predictor++) {
        one[predictor] = at[predictor][row];
      }
      one[Family.KNOWN] = design.known(row);
      // A wild row has no weight, and its expected response need not be finite.
      expected[row] = weights[row] > 0 ? OwnLevel.expected(family, one, between) : 0;
      if (between != 0 && weights[row] > 0) {
        byBetween +=
            weights[row] * (OwnLevel.expected(family, one, between + STEP) - expected[row]) / STEP;
      }
      at[Family.LOCATION][row] = weights[row] * (log ? expected[row] : 1);
      for (int predictor = numeric; predictor < at.length; predictor++) {
        double held = one[predictor];
        one[predictor] += STEP;
        double slope =
            weights[row] > 0 ? (OwnLevel.expected(family, one, between) - expected[row]) / STEP : 0;
        one[predictor] = held;
        at[predictor][row] = weights[row] * slope;
      }
    }
    double[] gradient = new double[form.parameters()];
    for (int index = 0; index < slots.size(); index++) {
      gradient[form.place(index, group)] +=
          Vectors.dot(at[slots.get(index).predictor()], features.get(index), weights.length);
    }
    if (between != 0) {
      gradient[form.place(form.indexOf(Slot.FACTOR, Feature.CONSTANT), 0)] = byBetween;
    }
    return new Quantity(Vectors.dot(weights, expected, weights.length), gradient, 0);
  }
}
