package org.concavefusion.core.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;

/**
 * The {@link CoefficientTable} with the form of the model: each coefficient on the model's own
 * scale, and, after the row of a covariate whose effect was found to differ, a row for each group.
 */
public final class FullCoefficientTable {
  /**
   * The columns. "Ratio" is the factor on the response for one unit of a term, where the response
   * is on a log scale, and else that on its rate, odds or time. "Note" says how to read a
   * coefficient that is not simply the estimate.
   */
  public static final List<Column> COLUMNS =
      Stream.concat(
              CoefficientTable.COLUMNS.stream(),
              Stream.of(
                  new Column("Coefficient", ColumnType.NUMBER),
                  new Column("Coefficient Std. Error", ColumnType.NUMBER),
                  new Column("Ratio", ColumnType.NUMBER),
                  new Column("Note", ColumnType.TEXT)))
          .toList();

  private static final Estimate NONE = new Estimate(Double.NaN, Double.NaN);

  private final Model model;
  private final Facts facts;

  private FullCoefficientTable(Model model) {
    this.model = model;
    facts = new Facts(model.encoding(), model.solution());
  }

  /** The table for a model. */
  public static ResultTable of(Model model) {
    FullCoefficientTable table = new FullCoefficientTable(model);
    List<Integer> found = table.facts.foundTerms();
    List<List<Object>> rows = new ArrayList<>();
    for (CoefficientTable.Entry entry : CoefficientTable.entries(model)) {
      int term = entry.term();
      rows.add(table.row(entry));
      if (found.contains(term)) {
        List<Estimate> effects = table.effects(term);
        for (int group = 0; group < effects.size(); group++) {
          rows.add(table.row(new CoefficientTable.Entry(term, group, effects.get(group))));
        }
      }
    }
    return new ResultTable(COLUMNS, rows);
  }

  private List<Estimate> effects(int term) {
    Refinement refinement = model.solution().refinement().orElseThrow();
    return refinement.effects().lines().stream().map(line -> line.get(term + 1)).toList();
  }

  private List<Object> row(CoefficientTable.Entry entry) {
    Estimate coefficient = coefficient(entry);
    List<Object> row = new ArrayList<>(CoefficientTable.row(model, entry));
    row.add(Cell.of(coefficient.value()));
    row.add(Cell.of(coefficient.standardError()));
    row.add(
        facts.scale().isPresent() && entry.term() >= 0
            ? Cell.of(Math.exp(coefficient.value()))
            : null);
    row.add(note(entry).orElse(null));
    return row;
  }

  private Estimate coefficient(CoefficientTable.Entry entry) {
    if (facts.equation().isEmpty()) {
      return entry.estimate();
    }
    List<Equation.Piece> pieces = facts.pieces(entry.term());
    if (pieces.size() != 1 || facts.family().follows(Family.SHAPE)) {
      return NONE;
    }
    Equation.Piece piece = pieces.get(0);
    if (!entry.ofAllGroups() || piece.coefficients().size() == 1) {
      return piece.in(entry.group());
    }
    if (piece.coefficients().equals(effects(entry.term()))) {
      return entry.estimate();
    }
    // The model keeps no covariance on its own scale, so this average has no standard error.
    List<Double> shares = facts.shares();
    double average = 0;
    for (int group = 0; group < shares.size(); group++) {
      average += shares.get(group) * piece.in(group).value();
    }
    return new Estimate(average, Double.NaN);
  }

  private Optional<String> note(CoefficientTable.Entry entry) {
    Encoding encoding = model.encoding();
    int term = entry.term();
    List<String> notes = new ArrayList<>();
    if (entry.ofAllGroups() && facts.foundTerms().contains(term)) {
      notes.add("The average of the subgroups, whose effects differ.");
    }
    String on = facts.scale().map(scale -> " on " + scale).orElse("");
    if (facts.family().follows(Family.SHAPE)) {
      notes.add("The total of whether and how much; the parts hold each one's coefficients.");
    } else if (facts.logarithmic(term)) {
      notes.add("The coefficient is that of log(" + encoding.name(term) + ")" + on + ".");
    } else if (facts.curvedTerms().contains(term)) {
      notes.add("A curve: the estimate is its average slope, and the parts hold its coefficients.");
    } else if (facts.scale().isPresent()) {
      notes.add("The coefficient is" + on + ".");
    }
    if (term < 0 && facts.skewed()) {
      notes.add("The coefficient marks the peak of the skewed errors, not their mean.");
    }
    return notes.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", notes));
  }
}
