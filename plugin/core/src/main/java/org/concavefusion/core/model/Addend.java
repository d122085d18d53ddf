package org.concavefusion.core.model;

import java.util.List;
import java.util.stream.Stream;
import org.concavefusion.core.design.Encoding;

/** One column of a sum over the known columns: a basis within a region, less its centre. */
public record Addend(Region where, Basis basis, double centre, double coefficient) {
  /** The column that is 1 in a region and 0 elsewhere. */
  public static Addend of(Region where) {
    return new Addend(where, Basis.CONSTANT, 0, 0);
  }

  /** A basis in all rows. */
  public static Addend of(Basis basis, double centre) {
    return new Addend(Region.ALL, basis, centre, 0);
  }

  /** The sum of some columns at a row, each times its coefficient. */
  public static double sum(List<Addend> addends, double[] terms) {
    double sum = 0;
    for (Addend addend : addends) {
      sum += addend.coefficient * addend.column(terms);
    }
    return sum;
  }

  /** The same column with another coefficient. */
  public Addend times(double other) {
    return new Addend(where, basis, centre, other);
  }

  /** The column's value at a row, without the coefficient. */
  public double column(double[] terms) {
    double value = basis.term() < 0 ? 1 : basis.curve().applyAsDouble(terms[basis.term()]);
    return where.chance(terms) * value - centre;
  }

  /** The terms that it reads. */
  public Stream<Integer> terms() {
    return Stream.concat(
        where.conditions().flatMap(condition -> condition.terms().stream()),
        Stream.of(basis.term()).filter(term -> term >= 0));
  }

  boolean fits(Encoding encoding) {
    List<Double> knots = basis.knots();
    int wanted =
        switch (basis.kind()) {
          case CONSTANT, STRAIGHT -> 0;
          case LOG, BOUNDED -> 2;
          case SPLINE -> 3;
        };
    boolean rising = knots.stream().allMatch(Double::isFinite);
    for (int at = 1; at < knots.size(); at++) {
      rising &= knots.get(at - 1) < knots.get(at);
    }
    return where.fits(encoding)
        && (basis.kind() == Basis.Kind.CONSTANT) == (basis.term() < 0)
        && basis.term() < encoding.terms().size()
        && knots.size() == wanted
        && rising
        && (basis.kind() != Basis.Kind.LOG || knots.get(0) > 0)
        && Double.isFinite(centre + coefficient);
  }
}
