package org.concavefusion.core.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.engine.Form;
import org.concavefusion.core.engine.Maximum;
import org.concavefusion.core.engine.Mixture;
import org.concavefusion.core.engine.Slot;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.model.Basis;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Solution;

/** A mixture's parameters in the table's units, with its groups in rising order. */
public final class Parameters {
  /** Tuned for the intervals' coverage with 100 rows and groups three to four spreads apart. */
  private static final double OVERLAP_COST = 2.8;

  private static final double LEAST_SHARE = 0.4;

  /** An effect that its ridge holds has a standard error of twice so many units at least. */
  private static final double UNBOUNDED = 3;

  private final Mixture mixture;
  private final Form form;
  private final Encoding encoding;
  private final Optional<UnaryOperator<double[]>> information;
  private final double rows;
  private final int spent;

  /** The factors on variances: as n - p gives in least squares, and with the overlap's part too. */
  private final double known;

  private final double inflation;
  private final int[] order;

  /** Parameters with standard errors from the information of so many rows. */
  public Parameters(Maximum maximum, Encoding encoding, double rows) {
    this(maximum, encoding, rows, 0);
  }

  /** The same for so many subjects, and so many coefficients of terms that describe them. */
  Parameters(Maximum maximum, Encoding encoding, double subjects, int between) {
    this(maximum.mixture(), Optional.of(maximum), encoding, subjects, between);
  }

  /** Parameters without standard errors. */
  public Parameters(Mixture mixture, Encoding encoding, double rows) {
    this(mixture, Optional.empty(), encoding, rows, 0);
  }

  private Parameters(
      Mixture mixture, Optional<Maximum> maximum, Encoding encoding, double rows, int between) {
    this.mixture = mixture;
    this.form = mixture.form();
    this.encoding = encoding;
    information = maximum.flatMap(Maximum::covariance);
    this.rows = rows;
    boolean subjects = form.factors() > 0;
    // Effects that are measured within subjects cost next to none of their degrees of freedom.
    spent = subjects ? form.groups() + between : form.parameters() - 1;
    double unbiased = rows / Math.max(1, rows - form.coefficients());
    known = subjects || !form.family().direct() ? 1 : unbiased;
    boolean sandwich = maximum.flatMap(Maximum::scatter).isPresent();
    // With one group, the factors are those that mixed models and surveys are reported with.
    double few =
        form.groups() > 1
            ? (subjects ? rows / Math.max(1, rows - spent) : unbiased)
            : (sandwich ? rows / Math.max(1, rows - 1) : known);
    // Where groups overlap, each parameter also bends the rows' assignment its way, and so takes up
    // more than one degree of freedom.
    double share =
        Math.max(LEAST_SHARE, Math.min(1, maximum.map(Maximum::informationShare).orElse(1.0)));
    inflation = few * (1 + OVERLAP_COST * form.parameters() / rows * (1 / (share * share) - 1));
    List<Slot> own = form.own();
    // An intercept at zero means little on a curve, a log scale or a slope that nobody named.
    boolean asNamed = form.straight() && differing().size() == encoding.differing();
    order =
        IntStream.range(0, form.groups())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(
                        group ->
                            asNamed
                                ? constant(Family.LOCATION, group).value()
                                : mixture.constant(Family.LOCATION, group))
                    .thenComparingDouble(
                        group -> own.isEmpty() ? 0 : mixture.coefficient(own.get(0), group)))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  Mixture mixture() {
    return mixture;
  }

  Encoding encoding() {
    return encoding;
  }

  /** The mixture's number for the group at a place in the rising order. */
  int group(int place) {
    return order[place];
  }

  /** The terms whose effect differs between the groups, or was named as one that may. */
  List<Integer> differing() {
    return form.slopes(Family.LOCATION).stream()
        .filter(Slot::own)
        .map(Slot::term)
        .distinct()
        .sorted()
        .toList();
  }

  double degreesOfFreedom() {
    return Math.max(1, rows - spent);
  }

  /** The standard deviation of a group's errors on the family's scale, at typical covariates. */
  double sigma(int group) {
    return Math.sqrt(known * form.family().variance(mixture.typical(group)));
  }

  /** A group's spread at typical covariates, widened as the standard errors are. */
  double spread(int group) {
    return mixture.spread(group) * (widened() ? Math.sqrt(inflation) : 1);
  }

  private boolean widened() {
    return form.factors() == 0 && form.family().direct();
  }

  /** The terms whose effect only its ridge keeps finite. */
  public List<Integer> unbounded(double unit) {
    return form
        .select(
            slot ->
                form.family().follows(slot.predictor())
                    && slot.term() >= 0
                    && !slot.feature().basis().curved()
                    && IntStream.range(0, form.groups())
                        .mapToObj(group -> estimate(coefficient(slot, group)))
                        .anyMatch(
                            effect ->
                                Math.min(
                                            Math.abs(effect.value()),
                                            effect.standardError() / UNBOUNDED)
                                        * slot.feature().unit()
                                    > 2 * (slot.predictor() == Family.LOCATION ? unit : 1)))
        .stream()
        .map(Slot::term)
        .distinct()
        .sorted()
        .toList();
  }

  /** A slot's coefficient in a group, for each unit of its basis. */
  Quantity coefficient(Slot slot, int group) {
    int place = form.place(form.indexOf(slot.predictor(), slot.feature()), group);
    double[] gradient = new double[form.parameters()];
    if (place >= 0) {
      gradient[place] = 1 / slot.feature().unit();
    }
    return new Quantity(mixture.value(place) / slot.feature().unit(), gradient, 0);
  }

  /** A predictor's value in a group where all its bases are zero. */
  Quantity constant(int predictor, int group) {
    Quantity sum = coefficient(form.constant(predictor), group);
    for (Slot slot : form.slopes(predictor)) {
      sum = sum.plus(-slot.feature().centre(), coefficient(slot, group));
    }
    return sum;
  }

  /** In a straight form, the coefficient of a term, or of the intercept for -1, in a group. */
  public double straightValue(int group, int term) {
    return (term < 0
            ? constant(Family.LOCATION, group)
            : coefficient(form.ofTerm(term).get(0), group))
        .value();
  }

  Estimate estimate(Quantity quantity) {
    double variance = information.isPresent() ? covariance(List.of(quantity)).get(0) : 0;
    return new Estimate(quantity.value(), variance > 0 ? Math.sqrt(variance) : Double.NaN);
  }

  /** As a square in row order; empty for too many, or without the information. */
  List<Double> covariance(List<Quantity> quantities) {
    List<Double> covariance = new ArrayList<>();
    for (int a = 0;
        information.isPresent()
            && quantities.size() <= Solution.COVARIANCE_LIMIT
            && a < quantities.size();
        a++) {
      double[] solved = information.get().apply(quantities.get(a).gradient());
      for (int b = 0; b < quantities.size(); b++) {
        Quantity other = quantities.get(b);
        covariance.add(
            inflation * Vectors.dot(other.gradient(), solved, solved.length)
                + (a == b ? other.sampling() : 0));
      }
    }
    return covariance;
  }

  /**
   * The equation, as yet uncorrected.
   *
   * @param wildDistance on the family's scale, at typical covariates; the reach itself for a family
   *     that is not direct
   */
  public Equation equation(List<Equation.Span> spans, double wildDistance) {
    double widest = Arrays.stream(order).mapToDouble(this::spread).max().orElseThrow();
    Equation.Piece certain =
        new Equation.Piece(Basis.CONSTANT, List.of(new Estimate(0, Double.NaN)));
    return new Equation(
        form.family().name(),
        IntStream.range(0, form.family().predictors()).mapToObj(this::part).toList(),
        form.groups() > 1 ? part(Slot.MEMBERSHIP) : new Equation.Part(List.of(certain)),
        Collections.nCopies(form.groups(), 1.0),
        spans,
        form.family().direct() ? wildDistance / widest : wildDistance,
        IntStream.range(0, form.factors()).mapToObj(factor -> part(Slot.FACTOR + factor)).toList(),
        form.family().kind(),
        Double.POSITIVE_INFINITY);
  }

  private Equation.Part part(int predictor) {
    List<Slot> slopes = form.slopes(predictor);
    slopes.sort(Comparator.comparingInt(Slot::term));
    boolean own =
        form.constant(predictor).own()
            || slopes.stream().anyMatch(slot -> slot.own() && slot.feature().centre() != 0);
    Quantity widening =
        new Quantity(
            predictor == Family.SPREAD && widened() ? Math.log(inflation) / 2 : 0,
            new double[form.parameters()],
            0);
    List<Equation.Piece> pieces = new ArrayList<>();
    pieces.add(
        piece(
            Basis.CONSTANT, predictor, own, group -> constant(predictor, group).plus(1, widening)));
    for (Slot slot : slopes) {
      pieces.add(
          piece(slot.feature().basis(), predictor, slot.own(), group -> coefficient(slot, group)));
    }
    return new Equation.Part(pieces);
  }

  private Equation.Piece piece(
      Basis basis, int predictor, boolean own, IntFunction<Quantity> ofGroup) {
    // Log odds are against the first group of the rising order.
    double against = predictor == Slot.MEMBERSHIP ? -1 : 0;
    Quantity first = ofGroup.apply(order[0]);
    return new Equation.Piece(
        basis,
        Arrays.stream(order)
            .limit(own ? order.length : 1)
            .mapToObj(group -> estimate(ofGroup.apply(group).plus(against, first)))
            .toList());
  }
}
