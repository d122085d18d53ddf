package org.concavefusion.core.effects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.model.Addend;
import org.concavefusion.core.model.Basis;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.Variation;
import org.concavefusion.core.model.Variations;

/** Gives back what a solution had absorbed of the variations, so that nothing counts twice. */
final class Adjustments {
  private Adjustments() {}

  /** Takes the rows as seen from the fit with the variations, and the main effects these bring. */
  static List<Addend> of(Cases cases, List<Variation> effects, List<Addend> mains) {
    List<Addend> adjustments = ofCoefficients(cases, effects, mains);
    if (cases.family().logScale() && !followsMean(cases.family())) {
      Cases plain = cases.plain();
      adjustments.addAll(ofSpread(plain, shifts(plain, effects, adjustments)));
      if (cases.family().corrected()) {
        adjustments.add(ofCorrection(plain, shifts(plain, effects, adjustments)));
      }
    }
    return adjustments;
  }

  /** Whether a location is fitted to the response's mean, or nearly so, whatever the spread. */
  private static boolean followsMean(Family family) {
    return family.ruler().isPresent() || family.traits().contains(Family.Trait.EXTREME);
  }

  private static List<Addend> ofCoefficients(
      Cases cases, List<Variation> effects, List<Addend> mains) {
    Encoding encoding = cases.encoding();
    List<Addend> present =
        cases.equation().location().stream()
            .map(Equation.Piece::basis)
            .filter(basis -> basis.term() >= encoding.differing())
            .filter(basis -> basis.curved() || basis.kind() == Basis.Kind.STRAIGHT)
            .filter(basis -> encoding.hasEffect(basis.term()))
            .map(basis -> Shapes.centred(cases, basis))
            .toList();
    double[] target = unexplained(cases, present);
    double[] shifts = shifts(cases, effects, List.of());
    Arrays.setAll(target, row -> target[row] - shifts[row]);
    return fit(cases, Stream.concat(present.stream(), mains.stream()).distinct().toList(), target);
  }

  /**
   * The residuals, less what the solution has estimated better than least squares can: its level,
   * unless that {@link #followsMean}, and its slopes if it weighed all rows alike.
   */
  private static double[] unexplained(Cases cases, List<Addend> present) {
    if (followsMean(cases.family())) {
      return cases.residuals().clone();
    }
    boolean alike = cases.direct() && cases.equation().spreadChanges().isEmpty();
    return Projection.of(cases)
        .with(columns(cases, alike ? present : List.of()))
        .residuals(cases.residuals());
  }

  /** On a log scale, half the errors' variance is part of the mean, and it held the variations'. */
  private static List<Addend> ofSpread(Cases cases, double[] shifts) {
    List<Basis> changes =
        cases.equation().spreadChanges().stream().map(Equation.Piece::basis).toList();
    double[] halves = Arrays.stream(shifts).map(shift -> -shift * shift / 2).toArray();
    double[] unseen =
        Projection.of(cases)
            .with(changes.stream().map(basis -> cases.column(basis.reader())).toList())
            .residuals(halves);
    Arrays.setAll(halves, row -> halves[row] - unseen[row]);
    return fit(
        cases,
        changes.stream()
            .flatMap(Adjustments::byTerm)
            .map(basis -> Shapes.centred(cases, basis))
            .toList(),
        halves);
  }

  /** An addend has one term, so a weighted sum is taken apart. */
  private static Stream<Basis> byTerm(Basis basis) {
    return basis.term() >= 0
        ? Stream.of(basis)
        : IntStream.range(0, basis.weights().size())
            .filter(term -> basis.weights().get(term) != 0)
            .mapToObj(term -> Basis.of(Basis.Kind.STRAIGHT, term));
  }

  /** The expected responses were made to add up to the rows', and must go on doing so. */
  private static Addend ofCorrection(Cases cases, double[] shifts) {
    Family family = cases.family();
    double before = 0;
    double after = 0;
    for (int index = 0; index < shifts.length; index++) {
      Case row = cases.row(index);
      for (int group = 0; group < row.shares().length; group++) {
        // An amount's zeros are not among these rows, so its chance of being zero is left out.
        double[] at = row.at()[group];
        double expected =
            row.weight()
                * row.shares()[group]
                * Math.exp(family.mean(at) + family.variance(at) / 2);
        before += expected;
        after += expected * Math.exp(shifts[index]);
      }
    }
    double excess = Math.log(after / before);
    return Addend.of(Basis.CONSTANT, 0).times(Double.isFinite(excess) ? -excess : 0);
  }

  private static double[] shifts(Cases cases, List<Variation> effects, List<Addend> adjustments) {
    Variations variations = new Variations(effects, adjustments);
    return cases.column(terms -> variations.shift(cases.encoding(), terms));
  }

  private static List<double[]> columns(Cases cases, List<Addend> addends) {
    return addends.stream().map(one -> cases.column(one::column)).toList();
  }

  /** The columns and a constant, with their coefficients by least squares. */
  private static List<Addend> fit(Cases cases, List<Addend> addends, double[] target) {
    List<double[]> columns = columns(cases, addends);
    Regression fit = new Regression(Projection.of(cases), columns, target);
    List<Addend> fitted = new ArrayList<>();
    double constant = cases.mean(target);
    for (int at = 0; at < addends.size(); at++) {
      constant -= fit.coefficient(at) * cases.mean(columns.get(at));
      if (fit.coefficient(at) != 0) {
        fitted.add(addends.get(at).times(fit.coefficient(at)));
      }
    }
    fitted.add(Addend.of(Basis.CONSTANT, 0).times(constant));
    return fitted;
  }
}
