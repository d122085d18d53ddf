package org.concavefusion.core.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.concavefusion.core.design.Covariate;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.design.Term;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.RowSource;

/**
 * One simulated table, with the truth behind it. True groups are numbered from 0 by rising
 * intercept, or by rising effect where that is what differs.
 */
public final class Sample {
  private final Scenario scenario;
  private final long seed;
  private final Design design;
  private final double[] slopes;
  private final int[] truth;
  private final int[] bestPossible;
  private final boolean[] wild;

  Sample(Scenario scenario, int rows, long seed) {
    this.scenario = scenario;
    this.seed = seed;
    truth = new int[rows];
    bestPossible = new int[rows];
    wild = new boolean[rows];
    double[][] cells = new double[scenario.columns().size()][rows];
    RowGenerator generator = new RowGenerator(scenario, rows, seed);
    for (int row = 0; row < rows; row++) {
      generator.advance();
      for (int column = 0; column < cells.length; column++) {
        cells[column][row] = generator.number(column);
      }
      truth[row] = generator.group();
      bestPossible[row] = generator.likeliestGroup();
      wild[row] = generator.wild();
    }
    slopes = generator.slopes();
    design =
        new Design(encode(scenario, cells), cells[0], Arrays.copyOfRange(cells, 1, cells.length));
  }

  private static Encoding encode(Scenario scenario, double[][] cells) {
    List<Column> columns = scenario.columns();
    List<Covariate> covariates = new ArrayList<>();
    List<Term> terms = new ArrayList<>();
    for (int index = 1; index < cells.length; index++) {
      Column column = columns.get(index);
      double[] values = cells[index];
      double mean = Arrays.stream(values).sum() / values.length;
      double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
      double spread = Math.sqrt(squares / (values.length - 1));
      covariates.add(new Covariate(column.name(), column.type(), List.of()));
      terms.add(new Term(column.name(), index - 1, Optional.empty(), mean, spread));
    }
    return new Encoding(columns.get(0).name(), covariates, terms, scenario.differing(), true);
  }

  /** The scenario that it was drawn from. */
  public Scenario scenario() {
    return scenario;
  }

  /** The rows as numbers, ready to fit. */
  public Design design() {
    return design;
  }

  /**
   * The rows as a table: {@code y}, then {@code z} or {@code treated} if any, then {@code x1}...
   */
  public RowSource table() {
    return scenario.stream(design.rows(), seed);
  }

  /** The default settings, with the table's columns in their roles. */
  public FitSettings.Builder settings() {
    return scenario.settings();
  }

  /** The true group of every row. */
  public int[] truth() {
    return truth.clone();
  }

  /** Every row's likeliest group under the true parameters: the Bayes classifier. */
  public int[] bestPossible() {
    return bestPossible.clone();
  }

  /** Whether a row's response was made wild. */
  public boolean isWild(int row) {
    return wild[row];
  }

  /** A true group's own coefficients: its intercept, then its effect where that differs. */
  public double[] own(int group) {
    Scenario.Line line = scenario.lines().get(group);
    return scenario.differing() == 0
        ? new double[] {line.intercept()}
        : new double[] {line.intercept(), line.effect()};
  }

  /** The true slopes of {@code x1}, {@code x2} and so on. */
  public double[] common() {
    return slopes.clone();
  }
}
