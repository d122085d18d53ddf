package org.concavefusion.core.mixture;

import java.util.Optional;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.estimation.Lines;
import org.concavefusion.core.estimation.Parameters;
import org.concavefusion.core.model.Solution;

/**
 * Turns a mixture into a solution in the table's units, with its groups in rising order.
 *
 * @deprecated a front for the engine; use {@code Learner.fit}
 */
@Deprecated
public final class Estimates {
  private final Parameters parameters;
  private final int rows;

  private Estimates(Parameters parameters, int rows) {
    this.parameters = parameters;
    this.rows = rows;
  }

  /** Estimates with standard errors from the observed information of so many rows. */
  public static Estimates of(Newton maximum, Encoding encoding, int rows) {
    return new Estimates(new Parameters(maximum.inEngine(), encoding, rows), rows);
  }

  /** Estimates without standard errors. */
  public static Estimates of(Mixture mixture, Encoding encoding, int rows) {
    return new Estimates(new Parameters(mixture.inEngine(), encoding, rows), rows);
  }

  /** The solution, as yet without group sizes and the figures that come from them. */
  public Solution solution(double criterion, Optional<String> rejection) {
    return Lines.evenly(parameters, rows, criterion, rejection);
  }

  /** The coefficient of a term (-1 for the intercept) in a group, as the mixture numbers it. */
  public double value(int group, int term) {
    return parameters.straightValue(group, term);
  }
}
