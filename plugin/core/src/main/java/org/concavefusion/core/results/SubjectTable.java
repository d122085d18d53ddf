package org.concavefusion.core.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Panel;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.prediction.KnownSubjects;
import org.concavefusion.core.prediction.Prediction;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;

/**
 * A row for each subject: its subgroup, and its own straight line in the response's units. That is
 * its group's line plus its own effects, which are drawn towards zero the fewer rows it has. On a
 * curve or a log scale, the effects are averages over its rows, without outliers.
 */
public final class SubjectTable {
  private static final List<Column> FIXED =
      List.of(
          new Column("Subject", ColumnType.TEXT),
          new Column("Rows", ColumnType.INTEGER),
          new Column("Subgroup", ColumnType.TEXT),
          new Column("Probability", ColumnType.NUMBER),
          new Column("Outlier", ColumnType.FLAG),
          new Column("Intercept", ColumnType.NUMBER));

  private final KnownSubjects known;
  private final Design design;
  private final Panel panel;
  private final Equation equation;
  private final List<Integer> shown;
  private final double[] terms;

  private SubjectTable(Model model, KnownSubjects known) {
    this.known = known;
    design = known.design();
    panel = design.panel().orElseThrow();
    equation = model.solution().refinement().orElseThrow().equation();
    shown = shown(model);
    terms = new double[design.terms()];
  }

  /** The table for the subjects that a predictor has placed; without rows where it has none. */
  public static ResultTable of(Model model, Optional<KnownSubjects> subjects) {
    List<Column> columns = new ArrayList<>(FIXED);
    if (subjects.isEmpty()) {
      return new ResultTable(columns, List.of());
    }
    SubjectTable table = new SubjectTable(model, subjects.get());
    table.shown.forEach(
        term ->
            columns.add(
                new Column("Effect (" + model.encoding().name(term) + ")", ColumnType.NUMBER)));
    return new ResultTable(
        columns, IntStream.range(0, table.panel.count()).mapToObj(table::row).toList());
  }

  /** The terms whose effect differs between groups or between subjects. */
  private static List<Integer> shown(Model model) {
    return Stream.concat(
            model.solution().differingTerms(model.encoding()).stream(),
            model.solution().subjects().orElseThrow().terms().stream())
        .filter(term -> term >= 0)
        .distinct()
        .sorted()
        .toList();
  }

  private List<Object> row(int subject) {
    String name = panel.name(subject);
    boolean straight =
        equation.measured() && !equation.logScale() && equation.curvedTerms().isEmpty();
    int[] told = straight ? new int[] {panel.from(subject)} : telling(subject);
    int rows = told.length;
    double[] effects = new double[terms.length];
    double[] means = new double[terms.length];
    double intercept = 0;
    for (int row : told) {
      load(row);
      intercept += known.score(name, Double.NaN, terms).fitted() / rows;
      for (int term = 0; term < terms.length; term++) {
        effects[term] += known.effect(name, terms, term) / rows;
        means[term] += terms[term] / rows;
      }
    }
    Prediction prediction = known.score(name, Double.NaN, terms);
    List<Object> cells =
        new ArrayList<>(
            List.of(
                name,
                panel.size(subject),
                Group.name(prediction.group()),
                prediction.probability(prediction.group()),
                known.isWild(name)));
    cells.add(Cell.of(intercept - Vectors.dot(effects, means, means.length)));
    shown.forEach(term -> cells.add(Cell.of(effects[term])));
    return cells;
  }

  /** A subject's rows that are no outliers, or else all. */
  private int[] telling(int subject) {
    int[] all = IntStream.range(panel.from(subject), panel.to(subject)).toArray();
    int[] tame = Arrays.stream(all).filter(row -> !isWild(panel.name(subject), row)).toArray();
    return tame.length > 0 ? tame : all;
  }

  private boolean isWild(String name, int row) {
    load(row);
    return known.score(name, design.response()[row], terms).wild();
  }

  private void load(int row) {
    design.loadRow(row, terms);
    known.know(design.known(row));
  }
}
