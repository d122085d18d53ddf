package org.concavefusion.core.results;

import java.util.List;
import java.util.Optional;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.family.Families;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.family.Measurement;
import org.concavefusion.core.model.Basis;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.ErrorShape;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.settings.ResponseKind;
import org.concavefusion.core.storage.JsonLayout;

/** What the tables tell of a solution, whether it has a refinement or is just its coefficients. */
record Facts(Encoding encoding, Solution solution) {
  Optional<Equation> equation() {
    return solution.refinement().map(Refinement::equation);
  }

  boolean logScale() {
    return equation().filter(Equation::logScale).isPresent();
  }

  Family family() {
    return equation().map(held -> Families.named(held.family())).orElse(Measurement.NORMAL);
  }

  boolean measured() {
    return family().kind() == ResponseKind.MEASUREMENT;
  }

  /** Whether its residuals tell of its errors; that of a time which was cut off does not. */
  boolean hasResiduals() {
    return family().kind() != ResponseKind.TIME;
  }

  /** What a coefficient acts on, unless that is the response itself. */
  Optional<String> scale() {
    String response = encoding.response();
    return switch (family().link()) {
      case IDENTITY -> Optional.empty();
      case LOGIT -> Optional.of("the log odds of " + response);
      case LOG ->
          Optional.of(
              family().logScale() ? "log(" + response + ")" : "the log rate of " + response);
    };
  }

  boolean skewed() {
    return equation()
        .filter(held -> Families.named(held.family()).traits().contains(Family.Trait.SKEWED))
        .isPresent();
  }

  /** The shape of the errors on the model's scale, such as "normal" or "skewed". */
  String distribution() {
    return equation()
        .map(held -> held.logScale() ? held.family().replaceFirst("^log-", "") : held.family())
        .orElse(JsonLayout.word(solution.errors()));
  }

  /** The pieces of the location that are made of a term, or the constant for -1. */
  List<Equation.Piece> pieces(int term) {
    return equation().map(Equation::location).orElse(List.of()).stream()
        .filter(piece -> piece.basis().term() == term)
        .toList();
  }

  List<Integer> curvedTerms() {
    return equation().map(Equation::curvedTerms).orElse(List.of());
  }

  /** Whether a term enters as its logarithm alone. */
  boolean logarithmic(int term) {
    List<Equation.Piece> pieces = pieces(term);
    return pieces.size() == 1 && pieces.get(0).basis().kind() == Basis.Kind.LOG;
  }

  /** The terms whose effect differs between the groups though nobody named them. */
  List<Integer> foundTerms() {
    return solution.differingTerms(encoding).stream()
        .filter(term -> term >= encoding.differing())
        .toList();
  }

  List<Equation.Piece> spreadChanges() {
    return equation().map(Equation::spreadChanges).orElse(List.of());
  }

  /** What a column is made of: a term, the intercept, or all terms' effects together. */
  String name(Basis basis) {
    return basis.weights().isEmpty() ? encoding.name(basis.term()) : "Expected response";
  }

  List<Double> shares() {
    double rows = solution.groups().stream().mapToInt(Group::size).sum();
    return solution
        .refinement()
        .map(refinement -> refinement.effects().shares())
        .orElseGet(() -> solution.groups().stream().map(group -> group.size() / rows).toList());
  }

  /** Each group's standard deviation of the errors, in the response's units. */
  List<Double> sigmas() {
    // Student's t with four degrees of freedom has twice the variance of its scale.
    double factor = solution.errors() == ErrorShape.NORMAL ? 1 : Math.sqrt(2);
    return solution
        .refinement()
        .map(refinement -> refinement.effects().sigmas())
        .orElseGet(() -> solution.groups().stream().map(group -> factor * group.scale()).toList());
  }

  /** The figures on the rows behind the estimates. */
  Refinement.Figures fitted() {
    return solution.refinement().map(Refinement::fitted).orElseGet(this::ofCoefficients);
  }

  /** The figures on the rows on which all solutions were compared. */
  Refinement.Figures compared() {
    return solution.refinement().map(Refinement::compared).orElseGet(this::ofCoefficients);
  }

  /**
   * The paper's method assigns every row, so its likelihood is that of the responses together with
   * their groups: least squares on known groups, less the cost of naming each row's. It is NaN for
   * an exact fit, and for a mixture of format 1, which did not store its own.
   */
  private Refinement.Figures ofCoefficients() {
    int rows = solution.rowsFitted();
    List<Group> groups = solution.groups();
    int smallest = groups.stream().mapToInt(Group::size).min().orElseThrow();
    double logLikelihood = Double.NaN;
    if (solution.fused().isPresent() && solution.rejection().isEmpty()) {
      double variance = Math.pow(solution.sigma(), 2) * solution.degreesOfFreedom() / rows;
      logLikelihood = -rows * (Math.log(2 * Math.PI * variance) + 1) / 2;
      for (Group group : groups) {
        logLikelihood += group.size() * Math.log(Math.max(1.0, group.size()) / rows);
      }
    }
    // The coefficients, the spread, and the shares but one.
    int parameters = rows - (int) solution.degreesOfFreedom() + groups.size();
    return new Refinement.Figures(rows, logLikelihood, parameters, Double.NaN, smallest);
  }
}
