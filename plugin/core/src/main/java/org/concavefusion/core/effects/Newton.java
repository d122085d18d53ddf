package org.concavefusion.core.effects;

import java.util.ArrayList;
import java.util.List;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Equation;

/**
 * Turns a response of any family into a working response with a precision, on which least squares
 * estimates what the likelihood would. A plain measurement is its own working response.
 */
final class Newton {
  private static final int MOST_STEPS = 8;

  /** The most that a step moves a row, in {@link Tangent#unit}s. */
  private static final double LONGEST_STEP = 2;

  /** A step that gains less deviance than this is the last. */
  private static final double SETTLED = 0.05;

  /** The width of the difference that gives the curvature's slope, in the same units. */
  private static final double NUDGE = 0.05;

  private Newton() {}

  /** The rows that tell of the location, as seen from the solution: what a score test needs. */
  static Cases atSolution(Cases cases) {
    Cases telling = cases.telling();
    return cases.direct() ? cases : around(telling, new double[telling.size()]);
  }

  private static Cases around(Cases cases, double[] offsets) {
    Tangent tangent = new Tangent(cases.family());
    double[] weights = new double[offsets.length];
    double[] residuals = new double[offsets.length];
    for (int row = 0; row < offsets.length; row++) {
      tangent.turnTo(cases.row(row), offsets[row]);
      weights[row] = cases.row(row).weight() * tangent.curvature();
      residuals[row] = offsets[row] + tangent.score() / tangent.curvature();
    }
    return cases.working(weights, residuals);
  }

  /**
   * The same rows as seen from the best fit with further columns, beside the solution's own. It has
   * Firth's penalty, so that a group without a single yes or event gets a finite effect.
   */
  static Cases settled(Cases start, List<double[]> further, Job job) {
    if (start.direct()) {
      return start;
    }
    List<double[]> columns = new ArrayList<>(further);
    start.equation().location().stream()
        .filter(piece -> piece.basis().term() >= 0)
        .forEach(piece -> columns.add(start.column(piece.basis().reader())));
    Tangent tangent = new Tangent(start.family());
    double[] offsets = new double[start.size()];
    Cases cases = start;
    double gain = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MOST_STEPS && gain > SETTLED; step++) {
      job.checkCancelled();
      cases = around(start, offsets);
      Projection fit = Projection.of(cases).with(columns);
      cases = penalised(cases, offsets, fit.leverages());
      double[] left = fit.residuals(cases.residuals());
      gain = 0;
      for (int row = 0; row < offsets.length; row++) {
        double move = cases.residuals()[row] - left[row] - offsets[row];
        double most = LONGEST_STEP * tangent.unit(cases.row(row));
        gain += cases.weights()[row] * move * move;
        offsets[row] += Math.max(-most, Math.min(most, move));
      }
    }
    return cases;
  }

  /** Each score gains half the row's leverage times the slope of its log curvature. */
  private static Cases penalised(Cases cases, double[] offsets, double[] leverages) {
    Tangent tangent = new Tangent(cases.family());
    double[] residuals = cases.residuals().clone();
    for (int row = 0; row < residuals.length; row++) {
      double unit = tangent.unit(cases.row(row));
      double weight = cases.weights()[row];
      tangent.turnTo(cases.row(row), offsets[row] + NUDGE * unit);
      double slope = Math.log(cases.row(row).weight() * tangent.curvature() / weight) / NUDGE;
      residuals[row] += leverages[row] / weight * slope / unit / 2;
    }
    return cases.working(cases.weights(), residuals);
  }

  /**
   * What an effect on the log odds adds to the chance of a yes in some rows, for each unit of its
   * term.
   *
   * @param offsets how far the rows lie from the solution, at their own values of the term
   */
  static double points(Cases cases, int term, double effect, double[] picked, double[] offsets) {
    Tangent tangent = new Tangent(cases.family());
    Equation.Span span = cases.equation().spans().get(term);
    double[] changes = new double[picked.length];
    for (int row = 0; row < changes.length; row++) {
      if (picked[row] > 0) {
        double value = cases.terms(row)[term];
        double before = span.before(value) - value;
        double after = span.after(value) - value;
        changes[row] =
            (tangent.expected(cases.row(row), offsets[row] + effect * after)
                    - tangent.expected(cases.row(row), offsets[row] + effect * before))
                / (after - before);
      }
    }
    return cases.plain().meanWhere(changes, picked).value();
  }
}
