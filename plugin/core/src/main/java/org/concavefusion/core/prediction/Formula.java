package org.concavefusion.core.prediction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.family.Families;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.family.Measurement;
import org.concavefusion.core.family.OwnLevel;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.model.Basis;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.ErrorShape;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.model.Variations;

/** An equation's predictors at one row, for all groups at once. It serves one thread. */
final class Formula {
  final Family family;

  /** By predictor and group, for the row last evaluated. */
  final double[][] at;

  final double[] logOdds;

  /** The value of each of a subject's factors; on a log scale, the spread includes them. */
  final double[] factors;

  private final Sum[] factorSums;
  private final double[] single = new double[1];

  private final Equation equation;
  private final Sum[] sums;
  private final Sum membership;
  private final double[] corrections;
  private final double[] ofGroup;

  /** Whether each group's expected response is its location, and that a straight line. */
  private final boolean straight;

  /** The effects that vary with known columns, and what they add at the row last evaluated. */
  private Variations variations = Variations.NONE;

  private ToDoubleFunction<double[]> shiftOfRow = terms -> 0;
  private double shift;

  Formula(Equation equation) {
    this.equation = equation;
    family = Families.named(equation.family());
    corrections = equation.corrections().stream().mapToDouble(Double::doubleValue).toArray();
    int groups = corrections.length;
    sums = equation.predictors().stream().map(part -> new Sum(part, groups)).toArray(Sum[]::new);
    membership = new Sum(equation.membership(), groups);
    at = new double[Family.WIDTH][groups];
    know(1);
    logOdds = new double[groups];
    factorSums = equation.factors().stream().map(part -> new Sum(part, 1)).toArray(Sum[]::new);
    factors = new double[factorSums.length];
    ofGroup = new double[Family.WIDTH];
    straight = equation.curvedTerms().isEmpty() && family.additive();
  }

  /** The equation of a solution that is just its coefficients. */
  static Equation equationOf(Encoding encoding, Solution solution) {
    List<Group> groups = solution.groups();
    List<Equation.Piece> location = new ArrayList<>();
    List<Equation.Piece> odds = new ArrayList<>();
    for (int term = -1, own = 0, common = 0; term < encoding.terms().size(); term++) {
      Basis basis = term < 0 ? Basis.CONSTANT : Basis.of(Basis.Kind.STRAIGHT, term);
      int index = own;
      boolean differs = own < encoding.ownCount() && encoding.ownTerm(own) == term;
      own += differs ? 1 : 0;
      location.add(
          new Equation.Piece(
              basis,
              differs
                  ? groups.stream().map(group -> group.own().get(index)).toList()
                  : List.of(solution.common().get(common++))));
      int place = term + 1;
      if (place < groups.get(0).membership().size()) {
        odds.add(piece(basis, groups, group -> group.membership().get(place)));
      }
    }
    Equation.Piece spread = piece(Basis.CONSTANT, groups, group -> Math.log(group.scale()));
    return new Equation(
        (solution.errors() == ErrorShape.NORMAL ? Measurement.NORMAL : Measurement.HEAVY).name(),
        List.of(new Equation.Part(location), new Equation.Part(List.of(spread))),
        new Equation.Part(odds),
        Collections.nCopies(groups.size(), 1.0),
        List.of(),
        Double.POSITIVE_INFINITY);
  }

  private static Equation.Piece piece(
      Basis basis, List<Group> groups, ToDoubleFunction<Group> value) {
    return new Equation.Piece(
        basis,
        groups.stream()
            .map(group -> new Estimate(value.applyAsDouble(group), Double.NaN))
            .toList());
  }

  /** Lets what is expected of a row follow these variations. They change no row's group. */
  void follow(Encoding encoding, Variations found) {
    if (found.any()) {
      variations = found;
      shiftOfRow = terms -> found.shift(encoding, terms);
    }
  }

  double shift() {
    return shift;
  }

  /** Whether the row's covariates put some group beyond belief. */
  boolean absurd() {
    for (double location : at[Family.LOCATION]) {
      if (location > equation.highest()) {
        return true;
      }
    }
    return false;
  }

  /** Sets what is known of the rows to come. */
  void know(double known) {
    Arrays.fill(at[Family.KNOWN], known);
  }

  /**
   * How far a response, on the family's scale, lies from a subject at a distance from a group: the
   * root of twice what its log density falls short of that at its own working value.
   */
  double deviation(double prepared, int group, double distance) {
    double[][] both = new double[Family.WIDTH][];
    Arrays.setAll(both, predictor -> new double[] {at[predictor][group], at[predictor][group]});
    double working = family.working(prepared, at[Family.KNOWN][group]);
    if (!Double.isFinite(prepared) || Double.isNaN(working)) {
      return Double.isFinite(prepared) && family.ruler().isEmpty() ? 0 : Double.POSITIVE_INFINITY;
    }
    both[Family.LOCATION][0] += distance;
    both[Family.LOCATION][1] = working;
    double[] density = new double[2];
    family.logDensity(new double[] {prepared, prepared}, both, 2, density);
    return Math.sqrt(2 * Math.max(0, density[1] - density[0]));
  }

  void evaluate(double[] terms) {
    for (int predictor = 0; predictor < sums.length; predictor++) {
      sums[predictor].evaluate(terms, at[predictor]);
    }
    membership.evaluate(terms, logOdds);
    shift = shiftOfRow.applyAsDouble(terms);
    if (factors.length > 0) {
      double variance = Math.exp(2 * at[Family.SPREAD][0]);
      for (int factor = 0; factor < factors.length; factor++) {
        factorSums[factor].evaluate(terms, single);
        factors[factor] = single[0];
        variance += single[0] * single[0];
      }
      Arrays.fill(
          at[Family.SPREAD],
          family.logScale() && family.direct() ? Math.log(variance) / 2 : at[Family.SPREAD][0]);
    }
  }

  /** A group's expected response, in its own units. */
  double expected(int group) {
    if (straight) {
      return at[Family.LOCATION][group] + shift;
    }
    return expected(group, 0, factors.length == 0 || family.direct() ? 0 : factors[0]);
  }

  /** The same for subjects whose levels lie around a distance from the group's, with a spread. */
  double expected(int group, double distance, double spread) {
    for (int predictor = 0; predictor < ofGroup.length; predictor++) {
      ofGroup[predictor] = at[predictor][group];
    }
    ofGroup[Family.LOCATION] += distance + shift;
    return corrections[group] * OwnLevel.expected(family, ofGroup, spread);
  }

  /** A term's effect on the expected response at a row, averaged with shares of the groups. */
  double effect(Encoding encoding, double[] terms, int term, double[] shares) {
    if (straight || term < 0) {
      double effect = 0;
      for (Equation.Piece piece : equation.location()) {
        for (int group = 0; piece.basis().term() == term && group < shares.length; group++) {
          effect += shares[group] * piece.in(group).value();
        }
      }
      return effect + variations.departure(term, terms);
    }
    return slope(encoding, terms, term, () -> expected(shares));
  }

  /** The expected response, averaged with shares of the groups. */
  double expected(double[] shares) {
    double sum = 0;
    for (int group = 0; group < shares.length; group++) {
      sum += shares[group] * expected(group);
    }
    return sum;
  }

  /**
   * How a figure of the row last evaluated changes with a term. A known column is not moved within
   * the variations, whose steps would pass for a steep slope.
   */
  double slope(Encoding encoding, double[] terms, int term, DoubleSupplier figure) {
    Equation.Span span = equation.spans().get(term);
    double[] ends = {
      straight ? span.low() : span.before(terms[term]),
      straight ? span.high() : span.after(terms[term])
    };
    double held = shift;
    double rise = 0;
    double[] moved = terms.clone();
    for (int other = 0; other < moved.length; other++) {
      // A category is compared with the baseline.
      moved[other] *=
          encoding.terms().get(other).covariate() == encoding.terms().get(term).covariate() ? 0 : 1;
    }
    for (int end = 0; end < 2; end++) {
      moved[term] = ends[end];
      evaluate(moved);
      shift = term < encoding.differing() ? shift : held;
      rise += (2 * end - 1) * figure.getAsDouble();
    }
    evaluate(terms);
    return rise / (ends[1] - ends[0]);
  }

  /** One linear predictor, in bare arrays. */
  private static final class Sum {
    private final double[] constants;
    private final int[] straightTerms;
    private final List<ToDoubleFunction<double[]>> readers = new ArrayList<>();
    private final double[][] coefficients;

    Sum(Equation.Part part, int groups) {
      List<Equation.Piece> pieces = part.pieces();
      constants =
          IntStream.range(0, groups)
              .mapToDouble(group -> pieces.get(0).in(group).value())
              .toArray();
      straightTerms = new int[pieces.size() - 1];
      coefficients = new double[straightTerms.length][];
      for (int index = 0; index < coefficients.length; index++) {
        Basis basis = pieces.get(index + 1).basis();
        straightTerms[index] = basis.kind() == Basis.Kind.STRAIGHT ? basis.term() : -1;
        readers.add(basis.reader());
        coefficients[index] = Estimate.values(pieces.get(index + 1).coefficients());
      }
    }

    void evaluate(double[] terms, double[] byGroup) {
      double shared = 0;
      for (int group = 0; group < byGroup.length; group++) {
        byGroup[group] = constants[group];
      }
      for (int index = 0; index < coefficients.length; index++) {
        double value =
            straightTerms[index] >= 0
                ? terms[straightTerms[index]]
                : readers.get(index).applyAsDouble(terms);
        double[] factors = coefficients[index];
        if (factors.length == 1) {
          shared += factors[0] * value;
        } else {
          Vectors.addScaled(value, factors, byGroup, byGroup.length);
        }
      }
      for (int group = 0; group < byGroup.length; group++) {
        byGroup[group] += shared;
      }
    }
  }
}
