package org.concavefusion.core.path;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.concavefusion.core.admm.Admm;
import org.concavefusion.core.admm.Units;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.design.Term;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Vectors;

/**
 * A design and a start, laid out as the solver's units in the order of their first coefficient. The
 * solver fits what is left of the response after {@code offset} and the start's slopes.
 *
 * @param start by own term and unit
 * @param slopes the start's slope for each common coefficient
 * @param scale the spread of the start's coefficients, strays aside; zero if they are all the same
 * @param radius how far they reach from their centre, strays aside
 * @param cuts between the bins of the starting residuals; none where the units are rows
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; the loops need bare arrays.
record Layout(
    Coordinates coordinates,
    Units units,
    int[] unitOfRow,
    int[] rowsOfUnit,
    double[][] start,
    double offset,
    double[] slopes,
    double scale,
    double radius,
    double[] cuts) {

  /** The published weight of the ridge fusion that starts the slopes model. */
  private static final double RIDGE = 0.001;

  /** Residuals that differ by less than this share of the response differ by rounding. */
  private static final double ROUNDING = 1e-13;

  /** The intercept model on a number of bins, or on the rows themselves for zero bins. */
  static Layout ofIntercepts(
      Design design, IntToDoubleFunction precision, Start start, int bins, Job job) {
    if (start.ownByRow().isPresent()) {
      throw new IllegalArgumentException("The intercept model starts from slopes.");
    }
    Coordinates coordinates = new Coordinates(design, job);
    double[] slopes =
        start.slopes().isPresent() ? start.slopes().get() : leastSquares(coordinates, job);
    // In this order of terms, so that a prediction finds the very same residual and bin.
    double[] residuals = design.response().clone();
    for (int term = 0; term < slopes.length; term++) {
      job.checkCancelled();
      Vectors.addScaled(-slopes[term], design.column(term), residuals, residuals.length);
    }
    Bulk bulk = Bulk.of(residuals, noise(design.response()));
    Bins cut =
        bins > 0
            ? Bins.of(residuals, bulk, bins, job)
            : new Bins(Order.of(residuals), new double[0]);
    for (int row = 0; row < residuals.length; row++) {
      residuals[row] -= bulk.mean();
    }
    int size = bins > 0 ? cut.cuts().length + 1 : design.rows();
    Units units = units(coordinates, residuals, precision, cut.binOfRow(), size, job);
    return new Layout(
        coordinates,
        units,
        cut.binOfRow(),
        count(cut.binOfRow(), size),
        new double[][] {units.response()},
        bulk.mean(),
        slopes,
        bulk.deviation(),
        Math.max(bulk.high() - bulk.mean(), bulk.mean() - bulk.low()),
        cut.cuts());
  }

  /** The slopes model, on the rows themselves. */
  static Layout ofSlopes(Design design, Start start, Job job) {
    if (start.slopes().isPresent()) {
      throw new IllegalArgumentException("The slopes model starts from each row's coefficients.");
    }
    Coordinates coordinates = new Coordinates(design, start.standardised(), job);
    int rows = design.rows();
    double offset = Vectors.mean(design.response());
    double[] response = centred(design.response());
    double[][] byRow = new double[design.encoding().ownCount()][rows];
    if (start.ownByRow().isPresent()) {
      for (int row = 0; row < rows; row++) {
        double[] own = coordinates.standardise(start.ownByRow().get()[row]);
        for (int c = 0; c < own.length; c++) {
          byRow[c][row] = own[c];
        }
      }
    } else {
      int[] asGiven = Order.of(new double[rows]);
      byRow = Admm.ridgeFusion(units(coordinates, response, row -> 1, asGiven, rows, job), RIDGE);
    }
    int[] unitOfRow = Order.of(byRow[0]);
    double[][] byUnit = new double[byRow.length][rows];
    double variance = 0;
    double squaredRadius = 0;
    for (int c = 0; c < byRow.length; c++) {
      // The ridge fusion is solved less exactly than a residual is computed.
      Bulk bulk = Bulk.of(byRow[c], 100 * noise(design.response()));
      variance += bulk.deviation() * bulk.deviation();
      squaredRadius += 0.25 * (bulk.high() - bulk.low()) * (bulk.high() - bulk.low());
      for (int row = 0; row < rows; row++) {
        // A shift of all rows is free of penalty, so the first update undoes it.
        byUnit[c][unitOfRow[row]] = byRow[c][row] - bulk.mean();
      }
    }
    return new Layout(
        coordinates,
        units(coordinates, response, row -> 1, unitOfRow, rows, job),
        unitOfRow,
        count(unitOfRow, rows),
        byUnit,
        offset,
        new double[design.encoding().commonCount()],
        Math.sqrt(variance),
        Math.sqrt(squaredRadius),
        new double[0]);
  }

  /**
   * Units that each have an estimate of several coefficients, with one precision for all.
   *
   * @param estimates by coefficient and unit
   */
  static Layout ofEstimates(String name, double[][] estimates, double[] precisions, Job job) {
    int size = precisions.length;
    int[] unitOfRow = Order.of(estimates[0]);
    double[] weights = new double[size];
    double[][] byUnit = new double[estimates.length][size];
    double variance = 0;
    double squaredRadius = 0;
    for (int c = 0; c < estimates.length; c++) {
      Bulk bulk = Bulk.of(estimates[c], noise(estimates[c]));
      variance += bulk.deviation() * bulk.deviation();
      squaredRadius += 0.25 * (bulk.high() - bulk.low()) * (bulk.high() - bulk.low());
      for (int row = 0; row < size; row++) {
        byUnit[c][unitOfRow[row]] = estimates[c][row];
        weights[unitOfRow[row]] = precisions[row];
      }
    }
    // Terms that are left in the table's units turn no coefficient into another.
    List<Term> terms =
        Collections.nCopies(estimates.length - 1, new Term(name, 0, Optional.empty(), 0, 1));
    Design design =
        new Design(
            new Encoding(name, List.of(), terms, terms.size(), true),
            estimates[0],
            new double[terms.size()][size]);
    return new Layout(
        new Coordinates(design, false, job),
        Units.of(weights, byUnit[0]),
        unitOfRow,
        count(unitOfRow, size),
        byUnit,
        0,
        new double[0],
        Math.sqrt(variance),
        Math.sqrt(squaredRadius),
        new double[0]);
  }

  /** The solver for these units. Those with several estimates hold only the first as response. */
  Admm solver(double[][] pairWeights, double stepWeight) {
    return start.length > units.own().length
        ? Admm.ofEstimates(units.weights(), start, pairWeights, stepWeight)
        : new Admm(units, start, pairWeights, stepWeight);
  }

  private static int[] count(int[] unitOfRow, int size) {
    int[] rows = new int[size];
    for (int unit : unitOfRow) {
      rows[unit]++;
    }
    return rows;
  }

  private static double[] leastSquares(Coordinates coordinates, Job job) {
    double[] response = centred(coordinates.design().response());
    return coordinates.commonInTable(coordinates.project(response, job));
  }

  private static double[] centred(double[] values) {
    double mean = Vectors.mean(values);
    double[] centred = new double[values.length];
    for (int row = 0; row < values.length; row++) {
      centred[row] = values[row] - mean;
    }
    return centred;
  }

  private static double noise(double[] response) {
    double sum = 0;
    for (double value : response) {
      sum += Math.abs(value);
    }
    return ROUNDING * sum / response.length;
  }

  /** Precisions other than 1 are for rows without common terms, whose basis they would change. */
  private static Units units(
      Coordinates coordinates,
      double[] response,
      IntToDoubleFunction precision,
      int[] unitOfRow,
      int size,
      Job job) {
    int commonCount = coordinates.design().encoding().commonCount();
    double[] weights = new double[size];
    double[] means = new double[size];
    double[][] own = new double[coordinates.design().encoding().ownCount()][size];
    double[][] basis = new double[commonCount][size];
    for (int row = 0; row < response.length; row++) {
      weights[unitOfRow[row]] += precision.applyAsDouble(row);
      means[unitOfRow[row]] += precision.applyAsDouble(row) * response[row];
      for (int c = 0; c < own.length; c++) {
        own[c][unitOfRow[row]] = coordinates.own(c, row);
      }
    }
    for (int j = 0; j < commonCount; j++) {
      job.checkCancelled();
      for (int row = 0; row < response.length; row++) {
        basis[j][unitOfRow[row]] += coordinates.common(j, row);
      }
    }
    double[] terms = new double[commonCount];
    for (int unit = 0; unit < size; unit++) {
      means[unit] /= weights[unit];
      for (int j = 0; j < commonCount; j++) {
        terms[j] = basis[j][unit] / weights[unit];
      }
      coordinates.toBasis(terms);
      for (int j = 0; j < commonCount; j++) {
        basis[j][unit] = terms[j];
      }
    }
    return new Units(weights, means, own, basis, coordinates.project(response, job));
  }
}
