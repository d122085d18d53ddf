package org.concavefusion.core.report;

import java.util.List;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.design.Outcome;
import org.concavefusion.core.design.Term;
import org.concavefusion.core.family.Families;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.model.Basis;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.prediction.Scorer;
import org.concavefusion.core.settings.ResponseKind;

/** What a refined solution expects at any values of the terms. It serves one thread. */
final class Surface {
  private final Encoding encoding;
  private final Refinement refinement;
  private final Equation equation;
  private final Family family;
  private final Scorer scorer;

  Surface(Model model, Refinement refinement) {
    this.encoding = model.encoding();
    this.refinement = refinement;
    this.equation = refinement.equation();
    this.family = Families.named(equation.family());
    this.scorer = Scorer.of(encoding, model.solution());
  }

  Refinement refinement() {
    return refinement;
  }

  Outcome outcome() {
    return encoding.outcome();
  }

  Equation equation() {
    return equation;
  }

  Family family() {
    return family;
  }

  /** Whether each group's expected response is a straight line in every term. */
  boolean straight() {
    return family.link() == Family.Link.IDENTITY
        && equation.curvedTerms().isEmpty()
        && (family.additive() || equation.spreadChanges().isEmpty());
  }

  /** The pieces through which a term, or the intercept for -1, acts on the response. */
  List<Equation.Piece> pieces(int term) {
    return equation.location().stream().filter(piece -> piece.basis().term() == term).toList();
  }

  /** How a term's effect runs: straight, as a logarithm or as a spline. */
  Basis.Kind kind(int term) {
    return pieces(term).stream()
        .map(Equation.Piece::basis)
        .filter(Basis::curved)
        .map(Basis::kind)
        .findFirst()
        .orElse(Basis.Kind.STRAIGHT);
  }

  /** Every term at its mean, in a new array. */
  double[] means() {
    return encoding.terms().stream().mapToDouble(Term::mean).toArray();
  }

  /**
   * A group's expected response in its own units, for one trial or unit of exposure; a time's
   * median.
   */
  double expected(int group, double[] terms) {
    return family.kind() == ResponseKind.TIME
        ? family.typical(predictors(group, terms))
        : scorer.score(Double.NaN, terms).predictionUnder(group);
  }

  /** The same with one term at a value and the others at their means. */
  double expected(int group, int term, double value) {
    double[] terms = means();
    terms[term] = value;
    return expected(group, terms);
  }

  /** A value of a row for one trial or unit of exposure. */
  double perUnit(double value, double known) {
    return encoding.outcome().sized() ? value / known : value;
  }

  /**
   * The response that a row would have if its fitted value were another. Only a measurement moves.
   */
  double moved(double response, double fitted, double other) {
    return !equation.measured()
        ? response
        : equation.logScale() ? response * (other / fitted) : response - fitted + other;
  }

  /** The family's predictors for a group; the spread includes that between subjects. */
  double[] predictors(int group, double[] terms) {
    double[] at = new double[Family.WIDTH];
    at[Family.KNOWN] = 1;
    for (int predictor = 0; predictor < family.predictors(); predictor++) {
      for (Equation.Piece piece : equation.predictors().get(predictor).pieces()) {
        at[predictor] += piece.in(group).value() * piece.basis().reader().applyAsDouble(terms);
      }
    }
    if (!equation.factors().isEmpty() && family.direct()) {
      at[Family.SPREAD] = Math.log(Math.exp(2 * at[Family.SPREAD]) + betweenSubjects(terms)) / 2;
    }
    return at;
  }

  /** The variance of the subjects' own lines around their group's, on the model's scale. */
  double betweenSubjects(double[] terms) {
    return equation.factors().stream()
        .mapToDouble(
            factor ->
                factor.pieces().stream()
                    .mapToDouble(
                        piece -> piece.in(0).value() * piece.basis().reader().applyAsDouble(terms))
                    .sum())
        .map(value -> value * value)
        .sum();
  }

  /** The standard deviation of a group's errors on the model's scale, at typical covariates. */
  double deviation(int group) {
    return equation.evenSpread() && equation.factors().isEmpty()
        ? refinement.effects().sigmas().get(group)
        : Math.sqrt(family.variance(predictors(group, means())));
  }

  /** Whether each group has a spread of its own. */
  boolean ownSpreads() {
    return equation.predictors().size() > Family.SPREAD
        && equation.predictors().get(Family.SPREAD).pieces().get(0).coefficients().size() > 1;
  }
}
