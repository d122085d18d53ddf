package org.concavefusion.core.effects;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.form.Ground;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.RowSample;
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
  private final List<Case> rows;
  private final double[] weights;
  private final int[] units;

  private static final class Case {
    double[] terms;
    double[] shares;
    double response;
    double residual;
    double weight;
    int unit;
  }

  private Cases(Encoding encoding, Equation equation, List<Case> rows) {
    this.encoding = encoding;
    this.equation = equation;
    this.rows = rows;
    weights = rows.stream().mapToDouble(row -> row.weight).toArray();
    units = new int[rows.size()];
    for (int row = 1; row < units.length; row++) {
      units[row] = units[row - 1] + (rows.get(row).unit == rows.get(row - 1).unit ? 0 : 1);
    }
  }

  /** Draws the sample for a solution of the refined method. */
  public static Cases of(Design table, Solution solution, long seed, Job job) {
    Equation equation = solution.refinement().orElseThrow().equation();
    Design sample = draw(table, seed, job);
    Scorer scorer = Scorer.of(table.encoding(), equation);
    List<ToDoubleFunction<double[]>> readers =
        equation.location().stream().map(piece -> piece.basis().reader()).toList();
    int groups = solution.groups().size();
    boolean measured = EffectSearch.measured(equation);
    Case[] rows = new Case[sample.rows()];
    for (int at = 0; at < rows.length; at++) {
      job.checkCancelled();
      Case row = new Case();
      row.terms = new double[sample.terms()];
      Prediction prediction = scorer.score(sample, at, row.terms);
      row.shares = new double[groups];
      Arrays.setAll(row.shares, prediction::probability);
      row.response = sample.response()[at];
      row.residual = equation.logScale() ? Math.log(row.response) : row.response;
      for (int piece = 0; piece < readers.size(); piece++) {
        row.residual -=
            averaged(equation.location().get(piece), row.shares)
                * readers.get(piece).applyAsDouble(row.terms);
      }
      boolean unfit = measured && !Double.isFinite(row.residual);
      row.weight = prediction.wild() || unfit ? 0 : sample.weight(at);
      row.unit = sample.panel().isPresent() ? sample.panel().get().of(at) : at;
      rows[at] = row;
    }
    return new Cases(
        table.encoding(), equation, Arrays.stream(rows).filter(row -> row.weight > 0).toList());
  }

  private static double averaged(Equation.Piece piece, double[] shares) {
    double sum = 0;
    for (int group = 0; group < shares.length; group++) {
      sum += shares[group] * piece.in(group).value();
    }
    return sum;
  }

  private static Design draw(Design table, long seed, Job job) {
    double squares = Math.pow(table.terms() + 1, 2);
    int size = (int) Math.max(LEAST_ROWS, Math.min(MOST_ROWS, WORK / squares));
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
    return new Cases(
        encoding,
        equation,
        IntStream.range(0, size())
            .filter(row -> unit.test(units[row]))
            .mapToObj(rows::get)
            .toList());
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
    return rows.get(row).terms;
  }

  /** A function of the terms, in every row. */
  public double[] column(ToDoubleFunction<double[]> function) {
    double[] column = new double[size()];
    Arrays.setAll(column, row -> function.applyAsDouble(terms(row)));
    return column;
  }

  /** The number of hidden groups. */
  public int groups() {
    return equation.corrections().size();
  }

  /** Each row's probability of a hidden group, given its response. */
  public double[] shares(int group) {
    return rows.stream().mapToDouble(row -> row.shares[group]).toArray();
  }

  /** The response in its own units. */
  double[] response() {
    return rows.stream().mapToDouble(row -> row.response).toArray();
  }

  /** The distance from each group's location on the model's scale, averaged with the shares. */
  double[] residuals() {
    return rows.stream().mapToDouble(row -> row.residual).toArray();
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
    double[] shares = IntStream.range(0, groups()).mapToDouble(at -> mean(shares(at))).toArray();
    double effect = 0;
    double variance = 0;
    for (Equation.Piece piece : equation.location()) {
      if (piece.basis().term() == term) {
        effect += averaged(piece, shares) * Shapes.averageSlope(this, piece.basis());
        for (int group = 0; group < shares.length && piece.coefficients().size() > 1; group++) {
          double error = shares[group] * piece.in(group).standardError();
          variance += Double.isFinite(error) && !piece.basis().curved() ? error * error : 0;
        }
      }
    }
    return new Estimate(effect, Math.sqrt(variance));
  }
}
