package org.concavefusion.core.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.model.Basis;
import org.concavefusion.core.model.Equation;

/**
 * The curves that one term's effect may take: its logarithm, or a natural cubic spline that bends
 * at its median, its quartiles or its eighths.
 */
final class Curves {
  /** Each spline has the knots of the one before it. */
  private static final double[][] KNOTS = {{0.5}, {0.25, 0.75}, {0.125, 0.375, 0.625, 0.875}};

  /**
   * A spline is straight along this share of the rows at each end, so a wild value cannot bend it.
   */
  private static final double ENDS = 0.005;

  private static final int ROWS_PER_KNOT = 12;

  /**
   * One curve.
   *
   * @param probes what its columns add to a straight line on the sample, orthonormal
   */
  record Curve(List<Basis> columns, List<double[]> probes) {
    boolean logarithm() {
      return columns.get(0).kind() == Basis.Kind.LOG;
    }
  }

  private final List<Curve> all = new ArrayList<>();

  Curves(int term, double[] values, Equation.Span span) {
    double[] sorted = span.twoValued() ? new double[1] : Quantiles.sorted(values);
    int outside = (int) Math.ceil(ENDS * (sorted.length - 1));
    double low = sorted[outside];
    double high = sorted[sorted.length - 1 - outside];
    if (low == high) {
      return;
    }
    double[] inside =
        Arrays.stream(values).map(value -> Math.max(low, Math.min(high, value))).toArray();
    List<double[]> line = new ArrayList<>();
    extend(line, Basis.CONSTANT, inside);
    extend(line, Basis.of(Basis.Kind.STRAIGHT, term), inside);
    List<double[]> probes = new ArrayList<>(line);
    Basis log = Basis.of(Basis.Kind.LOG, term, span.low(), span.high());
    if (span.low() > 0 && extend(probes, log, inside)) {
      all.add(new Curve(List.of(log), List.of(probes.remove(line.size()))));
    }
    List<Basis> columns = new ArrayList<>();
    for (double[] shares : KNOTS) {
      int before = columns.size();
      for (double share : shares) {
        // Where most rows lie on an end, as zeros do, the knots go among the others.
        int from = Quantiles.below(sorted, Math.nextUp(low));
        int to = Quantiles.below(sorted, high);
        if (from < to) {
          Basis bend =
              Basis.of(
                  Basis.Kind.SPLINE, term, low, sorted[from + (int) (share * (to - from))], high);
          if (extend(probes, bend, inside)) {
            columns.add(bend);
          }
        }
      }
      if (columns.size() > before && ROWS_PER_KNOT * columns.size() <= values.length) {
        all.add(
            new Curve(
                List.copyOf(columns), List.copyOf(probes.subList(line.size(), probes.size()))));
      }
    }
  }

  /** Adds what is new in a column to an orthonormal list, and tells whether there was any. */
  private static boolean extend(List<double[]> orthonormal, Basis basis, double[] values) {
    double[] column = Arrays.stream(values).map(basis.curve()).toArray();
    int rows = column.length;
    column = orthonormal.isEmpty() ? column : Vectors.standardised(column);
    for (double[] earlier : orthonormal) {
      Vectors.addScaled(-Vectors.dot(earlier, column, rows), earlier, column, rows);
    }
    double squares = Vectors.dot(column, column, rows);
    if (!(squares > 1e-8 * rows)) {
      return false;
    }
    Vectors.standardise(column, 0, 0, 1 / Math.sqrt(squares), column, rows);
    return orthonormal.add(column);
  }

  List<Curve> all() {
    return all;
  }
}
