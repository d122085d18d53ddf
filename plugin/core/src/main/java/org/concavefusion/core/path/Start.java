package org.concavefusion.core.path;

import java.util.Optional;

/** Where the fusion starts, afresh at every lambda. The arrays are shared, not copied. */
public final class Start {
  private final String name;
  private final Optional<double[]> slopes;
  private final Optional<double[][]> ownByRow;

  private final boolean standardised;

  private Start(String name, Optional<double[]> slopes, Optional<double[][]> ownByRow) {
    this(name, slopes, ownByRow, true);
  }

  private Start(
      String name, Optional<double[]> slopes, Optional<double[][]> ownByRow, boolean standardised) {
    this.standardised = standardised;
    this.name = name;
    this.slopes = slopes;
    this.ownByRow = ownByRow;
  }

  /** The published start: least-squares residuals, or the ridge fusion where effects differ. */
  public static Start leastSquares() {
    return new Start("Least squares", Optional.empty(), Optional.empty());
  }

  /** Starts the intercept model from the residuals of a slope for each term. */
  public static Start ofSlopes(String name, double[] slopes) {
    return new Start(name, Optional.of(slopes), Optional.empty());
  }

  /** Starts the slopes model from each row's own coefficients, in the table's units. */
  public static Start ofRows(String name, double[][] ownByRow) {
    return new Start(name, Optional.empty(), Optional.of(ownByRow));
  }

  /** Its name for the analyst. */
  public String name() {
    return name;
  }

  Optional<double[]> slopes() {
    return slopes;
  }

  Optional<double[][]> ownByRow() {
    return ownByRow;
  }

  /** The same start, with the penalty on effects in the table's units, as it was published. */
  public Start inTableUnits() {
    return new Start(name, slopes, ownByRow, false);
  }

  boolean standardised() {
    return standardised;
  }
}
