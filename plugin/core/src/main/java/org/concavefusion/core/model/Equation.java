package org.concavefusion.core.model;

import java.util.List;
import org.concavefusion.core.settings.ResponseKind;

/**
 * A solution as it was fitted, on its own scale. It is all that a prediction needs.
 *
 * @param family the name of the distribution of the response, such as "normal" or "log-skewed"
 * @param predictors the family's: the location, then the log spread and the shape where it has them
 * @param membership the log odds of each group before the response is seen
 * @param corrections by group, the factor that makes its expected responses add up to its rows'
 * @param spans by term, the values that the fit has seen
 * @param reach a row is wild beyond so many of the widest group's spreads from every group
 * @param factors a subject's own effects: each is added to the location, times a standard normal
 *     number that the subject keeps in all its rows; empty without subjects
 * @param kind the family's. For any but a measurement, a row's distance in spreads is the root of
 *     its deviance.
 * @param highest a row is also wild where a location lies above this. It is infinite unless a zero,
 *     or a value that was cut off, could hide a wild covariate.
 */
public record Equation(
    String family,
    List<Part> predictors,
    Part membership,
    List<Double> corrections,
    List<Span> spans,
    double reach,
    List<Part> factors,
    ResponseKind kind,
    double highest) {

  /** Copies the lists. */
  public Equation {
    predictors = List.copyOf(predictors);
    corrections = List.copyOf(corrections);
    spans = List.copyOf(spans);
    factors = List.copyOf(factors);
  }

  /** The equation of a measurement. */
  public Equation(
      String family,
      List<Part> predictors,
      Part membership,
      List<Double> corrections,
      List<Span> spans,
      double reach,
      List<Part> factors) {
    this(
        family,
        predictors,
        membership,
        corrections,
        spans,
        reach,
        factors,
        ResponseKind.MEASUREMENT,
        Double.POSITIVE_INFINITY);
  }

  /** The same without subjects. */
  public Equation(
      String family,
      List<Part> predictors,
      Part membership,
      List<Double> corrections,
      List<Span> spans,
      double reach) {
    this(family, predictors, membership, corrections, spans, reach, List.of());
  }

  /** A linear predictor: the sum of its pieces, of which the first is the constant. */
  public record Part(List<Piece> pieces) {
    /** Copies the list. */
    public Part {
      pieces = List.copyOf(pieces);
    }
  }

  /**
   * A column with its coefficient.
   *
   * @param coefficients one that all groups share, or one for each group
   */
  public record Piece(Basis basis, List<Estimate> coefficients) {
    /** Copies the list. */
    public Piece {
      coefficients = List.copyOf(coefficients);
    }

    /** The coefficient in a group. */
    public Estimate in(int group) {
      return coefficients.get(coefficients.size() == 1 ? 0 : group);
    }
  }

  /**
   * The range of a term.
   *
   * @param twoValued whether it takes only the values at its ends, as a category does
   */
  public record Span(double low, double high, boolean twoValued) {
    /** The lower of the two values between which the effect at a value is measured. */
    public double before(double value) {
      return twoValued ? low : value - nudge(value);
    }

    /** The higher of them. */
    public double after(double value) {
      return twoValued ? high : value + nudge(value);
    }

    /**
     * Small beside the range and, for the sake of a logarithm, beside a positive value. Where a
     * wild value has stretched one end of the range, the other end gives the scale.
     */
    private double nudge(double value) {
      double range = high - low;
      if (low > 0) {
        return 1e-4 * Math.min(range, Math.max(low, value));
      }
      double near = Math.max(Math.abs(value), Math.min(-low, Math.abs(high)));
      return 1e-4 * (near > 0 ? Math.min(range, Math.max(100 * near, 1e-4 * range)) : range);
    }
  }

  /** Whether the response is a measurement. */
  public boolean measured() {
    return kind == ResponseKind.MEASUREMENT;
  }

  /** Whether it is one that is modelled on the log scale. */
  public boolean logScale() {
    return measured() && family.startsWith("log-");
  }

  /** The pieces of the location, on which the covariates act. */
  public List<Piece> location() {
    return predictors.get(0).pieces();
  }

  /** The terms whose effect is curved, in rising order. */
  public List<Integer> curvedTerms() {
    return location().stream()
        .map(Piece::basis)
        .filter(Basis::curved)
        .map(Basis::term)
        .distinct()
        .sorted()
        .toList();
  }

  /** The columns that the spread changes with. */
  public List<Piece> spreadChanges() {
    List<Piece> pieces = predictors.size() > 1 ? predictors.get(1).pieces() : List.of();
    return pieces.isEmpty() ? pieces : pieces.subList(1, pieces.size());
  }

  /** Whether a distance from the lines means the same in every row, in the response's own units. */
  public boolean evenSpread() {
    return measured() && !logScale() && spreadChanges().isEmpty();
  }

  /** The reach as a distance on the family's scale, where the spread does not change. */
  public double wildDistance() {
    if (!measured()) {
      return reach;
    }

    List<Estimate> spreads = predictors.get(1).pieces().get(0).coefficients();
    return reach * Math.exp(spreads.stream().mapToDouble(Estimate::value).max().orElseThrow());
  }

  /** The same with other corrections and another reach. */
  public Equation with(List<Double> otherCorrections, double otherReach) {
    return new Equation(
        family,
        predictors,
        membership,
        otherCorrections,
        spans,
        otherReach,
        factors,
        kind,
        highest);
  }

  /** The same with another bound on the location. */
  public Equation upTo(double otherHighest) {
    return new Equation(
        family, predictors, membership, corrections, spans, reach, factors, kind, otherHighest);
  }
}
