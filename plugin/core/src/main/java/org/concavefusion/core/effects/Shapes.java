package org.concavefusion.core.effects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.model.Addend;
import org.concavefusion.core.model.Basis;
import org.concavefusion.core.model.Equation;

/** Lines and natural cubic splines in one term. */
final class Shapes {
  /** The shares of the rows at which each spline bends, from none to many. */
  static final List<List<Double>> BENDS =
      List.of(
          List.of(),
          List.of(0.5),
          List.of(0.33, 0.67),
          List.of(0.25, 0.5, 0.75),
          List.of(0.12, 0.3, 0.5, 0.7, 0.88));

  /** The spline that stands for any curve in a main effect. */
  static final List<Double> USUAL = BENDS.get(3);

  /** A spline is straight along this share of the rows at each end. */
  private static final double ENDS = 0.025;

  private Shapes() {}

  /** A line and its bends. */
  static List<Addend> spline(Cases cases, int term, List<Double> shares) {
    return bases(cases, term, shares).stream().map(basis -> centred(cases, basis)).toList();
  }

  /** The bends alone. */
  static List<Addend> bends(Cases cases, int term, List<Double> shares) {
    return spline(cases, term, shares).stream().skip(1).toList();
  }

  /** A line and its bends, not centred; fewer where the term has few values. */
  static List<Basis> bases(Cases cases, int term, List<Double> shares) {
    double[] sorted = Quantiles.sorted(cases.column(terms -> terms[term]));
    double low = Quantiles.at(sorted, ENDS);
    double high = Quantiles.at(sorted, 1 - ENDS);
    double[] inside = Arrays.stream(sorted).filter(value -> value > low && value < high).toArray();
    List<Basis> bases = new ArrayList<>(List.of(Basis.of(Basis.Kind.STRAIGHT, term)));
    shares.stream()
        .filter(share -> inside.length > 0)
        .map(share -> Quantiles.at(inside, share))
        .distinct()
        .forEach(knot -> bases.add(Basis.of(Basis.Kind.SPLINE, term, low, knot, high)));
    return bases;
  }

  static Addend centred(Cases cases, Basis basis) {
    return Addend.of(basis, cases.mean(cases.column(basis.reader())));
  }

  /** The slope of a column by its term, averaged over the rows. */
  static double averageSlope(Cases cases, Basis basis) {
    Equation.Span span = cases.equation().spans().get(basis.term());
    DoubleUnaryOperator curve = basis.curve();
    return cases
        .plain()
        .mean(
            cases.column(
                terms -> {
                  double before = span.before(terms[basis.term()]);
                  double after = span.after(terms[basis.term()]);
                  return after > before
                      ? (curve.applyAsDouble(after) - curve.applyAsDouble(before))
                          / (after - before)
                      : 1;
                }));
  }
}
