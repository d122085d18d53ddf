package org.concavefusion.core.model;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * A column that a model makes of a row's terms.
 *
 * @param term the term that it is made of; -1 for the constant, and for a weighted sum of all
 * @param weights of each term in that sum; else empty
 * @param knots as the kind describes them
 */
public record Basis(Kind kind, int term, List<Double> weights, List<Double> knots) {
  /** The column of ones. */
  public static final Basis CONSTANT = new Basis(Kind.CONSTANT, -1, List.of(), List.of());

  /** How the column follows its term. */
  public enum Kind {
    /** It is 1. */
    CONSTANT,
    /** It is the term. */
    STRAIGHT,
    /** The logarithm between two knots, and straight beyond them. */
    LOG,
    /**
     * One bend of a natural cubic spline: zero up to the first of three knots, and straight beyond
     * the last.
     */
    SPLINE,
    /** The term, held between two knots. */
    BOUNDED
  }

  /** Copies the lists. */
  public Basis {
    weights = List.copyOf(weights);
    knots = List.copyOf(knots);
  }

  /** A column made of one term. */
  public static Basis of(Kind kind, int term, Double... knots) {
    return new Basis(kind, term, List.of(), List.of(knots));
  }

  /** Whether the column is a logarithm or part of a spline. */
  public boolean curved() {
    return kind == Kind.LOG || kind == Kind.SPLINE;
  }

  /** The column's value, given that of its term or sum. */
  public DoubleUnaryOperator curve() {
    double low = knots.isEmpty() ? 0 : knots.get(0);
    double high = knots.isEmpty() ? 0 : knots.get(knots.size() - 1);
    return switch (kind) {
      case CONSTANT -> value -> 1;
      case STRAIGHT -> value -> value;
      case BOUNDED -> value -> Math.max(low, Math.min(high, value));
      case LOG ->
          value -> {
            double inside = Math.max(low, Math.min(high, value));
            return Math.log(inside) + (value - inside) / inside;
          };
      case SPLINE -> bend(low, knots.get(1), high);
    };
  }

  private static DoubleUnaryOperator bend(double first, double second, double last) {
    double width = last - first;
    double turn = (second - first) / width;
    return value -> {
      double at = value <= first ? 0 : value >= last ? 1 : (value - first) / width;
      double past = at > turn ? at - turn : 0;
      double beyond = value > last ? 3 * turn * (value - last) : 0;
      return width * (at * at * at - past * past * past / (1 - turn)) + beyond;
    };
  }

  /** The column's value, given all terms of a row. */
  public ToDoubleFunction<double[]> reader() {
    DoubleUnaryOperator curve = curve();
    if (term >= 0) {
      return terms -> curve.applyAsDouble(terms[term]);
    }
    double[] factors = weights.stream().mapToDouble(Double::doubleValue).toArray();
    return terms -> {
      double sum = 0;
      for (int at = 0; at < factors.length; at++) {
        sum += factors[at] * terms[at];
      }
      return curve.applyAsDouble(sum);
    };
  }
}
