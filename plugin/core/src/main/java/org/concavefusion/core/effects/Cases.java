package org.concavefusion.core.effects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.family.Families;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.form.Ground;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.RowSample;
import org.concavefusion.core.model.Basis;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.prediction.Prediction;
import org.concavefusion.core.prediction.Scorer;

/**
 * A sample of rows with what a solution says of them, in an order that does not depend on the
 * table's. A unit is a subject, or else a row; its rows lie together. Frequencies are spelt out as
 * repeated rows, and wild rows are left out. The arrays are shared: never write to them.
 */
public final class Cases {
  /** The most rows; with very many terms fewer, so that least squares stays near a second. */
  private static final int MOST_ROWS = 20_000;

  private static final int LEAST_ROWS = 4000;
  private static final double WORK = 1e9;

  /** A sample of subjects holds one for so many rows of a sample of rows. */
  private static final int ROWS_PER_SUBJECT = 8;

  private final Encoding encoding;
  private final Equation equation;
  private final Family family;
  private final List<Case> rows;
  private final double[] weights;
  private final double[] residuals;
  private final int[] units;

  private Cases(
      Encoding encoding, Equation equation, List<Case> rows, double[] weights, double[] residuals) {
    this.encoding = encoding;
    this.equation = equation;
    this.rows = rows;
    this.weights = weights;
    this.residuals = residuals;
    family = Families.named(equation.family());
    units = new int[rows.size()];
    for (int row = 1; row < units.length; row++) {
      units[row] = units[row - 1] + (rows.get(row).unit() == rows.get(row - 1).unit() ? 0 : 1);
    }
  }

  /** Draws the usual sample for a solution of the refined method. */
  public static Cases of(Design table, Solution solution, long seed, Job job) {
    double squares = Math.pow(table.terms() + 1, 2);
    int size = (int) Math.max(LEAST_ROWS, Math.min(MOST_ROWS, WORK / squares));
    return of(draw(table, size, seed, job), solution, job);
  }

  /** Draws about so many rows quickly; a rare category may be left out. */
  public static Cases of(Design table, Solution solution, int size, long seed, Job job) {
    return of(
        Thinning.of(table, size, job).orElseGet(() -> draw(table, size, seed, job)), solution, job);
  }

  private static Cases of(Design sample, Solution solution, Job job) {
    Equation equation = solution.refinement().orElseThrow().equation();
    Family family = Families.named(equation.family());
    Scorer scorer = Scorer.of(sample.encoding(), equation);
    int groups = solution.groups().size();
    List<Case> rows = new ArrayList<>();
    double[] residuals = new double[sample.rows()];
    for (int row = 0; row < sample.rows(); row++) {
      job.checkCancelled();
      double[] terms = new double[sample.terms()];
      Prediction prediction = scorer.score(sample, row, terms);
      double[] shares = new double[groups];
      double[][] at = new double[groups][Family.WIDTH];
      double residual = family.prepare(sample.response()[row]);
      for (int group = 0; group < groups; group++) {
        shares[group] = prediction.probability(group);
        for (int predictor = 0; predictor < equation.predictors().size(); predictor++) {
          at[group][predictor] = value(equation.predictors().get(predictor), group, terms);
        }
        at[group][Family.KNOWN] = sample.known(row);
        residual -= shares[group] * at[group][Family.LOCATION];
      }
      double between =
          equation.factors().isEmpty() ? 0 : value(equation.factors().get(0), 0, terms);
      int unit = sample.panel().isPresent() ? sample.panel().get().of(row) : row;
      if (!prediction.wild() && Double.isFinite(residual) && sample.weight(row) > 0) {
        residuals[rows.size()] = residual;
        rows.add(
            new Case(terms, shares, at, between, sample.response()[row], sample.weight(row), unit));
      }
    }
    return new Cases(
        sample.encoding(), equation, rows, ownWeights(rows), Arrays.copyOf(residuals, rows.size()));
  }

  private static double[] ownWeights(List<Case> rows) {
    return rows.stream().mapToDouble(Case::weight).toArray();
  }

  private static double value(Equation.Part part, int group, double[] terms) {
    double sum = 0;
    for (Equation.Piece piece : part.pieces()) {
      Basis basis = piece.basis();
      // Making a reader for each row would cost more than all else.
      double column =
          basis.kind() == Basis.Kind.CONSTANT
              ? 1
              : basis.kind() == Basis.Kind.STRAIGHT && basis.term() >= 0
                  ? terms[basis.term()]
                  : basis.reader().applyAsDouble(terms);
      sum += piece.in(group).value() * column;
    }
    return sum;
  }

  private static double averaged(Equation.Piece piece, double[] shares) {
    double sum = 0;
    for (int group = 0; group < shares.length; group++) {
      sum += shares[group] * piece.in(group).value();
    }
    return sum;
  }

  private static Design draw(Design table, int size, long seed, Job job) {
    if (!table.counted()) {
      return Ground.samples(table, seed, job)
          .apply(table.panel().isPresent() ? size / ROWS_PER_SUBJECT : size);
    }
    int[] order = RowSample.rows(table, table.rows(), seed, job);
    int[] picked = new int[Math.min(size, table.represented())];
    double passed = table.weight(order[0]);
    for (int at = 0, rank = 0; at < picked.length; at++) {
      while (passed <= (at + 0.5) * table.worth() / picked.length && rank < order.length - 1) {
        passed += table.weight(order[++rank]);
      }
      picked[at] = order[rank];
    }
    return table.unweighted().select(picked);
  }

  /** The rows of the units that are wanted. */
  public Cases select(IntPredicate unit) {
    return keep(row -> unit.test(units[row]));
  }

  private Cases keep(IntPredicate row) {
    int[] kept = IntStream.range(0, size()).filter(row).toArray();
    return new Cases(
        encoding,
        equation,
        Arrays.stream(kept).mapToObj(rows::get).toList(),
        Arrays.stream(kept).mapToDouble(at -> weights[at]).toArray(),
        Arrays.stream(kept).mapToDouble(at -> residuals[at]).toArray());
  }

  /** The rows that have a say on the location: all but an amount's zeros. */
  public Cases telling() {
    return direct() ? this : keep(row -> !Double.isNaN(workingValue(rows.get(row))));
  }

  private double workingValue(Case row) {
    return family.working(family.prepare(row.response()), row.at()[0][Family.KNOWN]);
  }

  /** The same rows with a working response, whose precisions are part of the weights. */
  Cases working(double[] otherWeights, double[] otherResiduals) {
    return new Cases(encoding, equation, rows, otherWeights, otherResiduals);
  }

  /** The same rows with the table's own weights, for averages. */
  Cases plain() {
    return direct() ? this : working(ownWeights(rows), residuals);
  }

  Family family() {
    return family;
  }

  /** Whether the response is a plain measurement, which needs no working response. */
  public boolean direct() {
    return family.direct();
  }

  Case row(int row) {
    return rows.get(row);
  }

  public Encoding encoding() {
    return encoding;
  }

  Equation equation() {
    return equation;
  }

  /** The number of rows. */
  public int size() {
    return weights.length;
  }

  /** The number of units. */
  public int units() {
    return units.length == 0 ? 0 : units[units.length - 1] + 1;
  }

  /** A row's unit, counted from zero. */
  public int unit(int row) {
    return units[row];
  }

  /** Whether a row is the last of its unit. */
  boolean closes(int row) {
    return row + 1 == units.length || units[row + 1] != units[row];
  }

  public double[] weights() {
    return weights;
  }

  /** A row's terms. */
  public double[] terms(int row) {
    return rows.get(row).terms();
  }

  /** A function of the terms, in every row. */
  public double[] column(ToDoubleFunction<double[]> function) {
    double[] column = new double[size()];
    for (int row = 0; row < column.length; row++) {
      column[row] = function.applyAsDouble(terms(row));
    }
    return column;
  }

  /** The number of hidden groups. */
  public int groups() {
    return equation.corrections().size();
  }

  /** Each row's probability of a hidden group, given its response. */
  public double[] shares(int group) {
    return rows.stream().mapToDouble(row -> row.shares()[group]).toArray();
  }

  /** The response in its own units. */
  double[] response() {
    return rows.stream().mapToDouble(Case::response).toArray();
  }

  /** The distance of the working response from the groups' locations, averaged with the shares. */
  double[] residuals() {
    return residuals;
  }

  /** The weighted mean of a column. */
  public double mean(double[] column) {
    double sum = 0;
    double total = 0;
    for (int row = 0; row < column.length; row++) {
      sum += weights[row] * column[row];
      total += weights[row];
    }
    return sum / total;
  }

  /** The weighted mean of a column in the rows where another is 1, with units as the evidence. */
  public Estimate meanWhere(double[] column, double[] picked) {
    double sum = 0;
    double total = 0;
    for (int row = 0; row < column.length; row++) {
      sum += weights[row] * picked[row] * column[row];
      total += weights[row] * picked[row];
    }
    double squares = 0;
    double ofUnit = 0;
    for (int row = 0; row < column.length; row++) {
      ofUnit += weights[row] * picked[row] * (column[row] - sum / total);
      if (closes(row)) {
        squares += ofUnit * ofUnit;
        ofUnit = 0;
      }
    }
    return new Estimate(sum / total, Math.sqrt(squares) / total);
  }

  /** The number of units with a row in which a column is not zero. */
  public int unitsIn(double[] picked) {
    return (int)
        IntStream.range(0, size())
            .filter(row -> picked[row] != 0)
            .map(this::unit)
            .distinct()
            .count();
  }

  /** A term's effect in the solution, on the model's scale and averaged over rows and groups. */
  Estimate averageEffect(int term) {
    Cases plain = plain();
    double[] shares =
        IntStream.range(0, groups()).mapToDouble(at -> plain.mean(shares(at))).toArray();
    double effect = 0;
    double variance = 0;
    for (Equation.Piece piece : equation.location()) {
      if (piece.basis().term() == term) {
        effect += averaged(piece, shares) * Shapes.averageSlope(plain, piece.basis());
        for (int group = 0; group < shares.length && piece.coefficients().size() > 1; group++) {
          double error = shares[group] * piece.in(group).standardError();
          variance += Double.isFinite(error) && !piece.basis().curved() ? error * error : 0;
        }
      }
    }
    return new Estimate(effect, Math.sqrt(variance));
  }
}
