package org.concavefusion.core.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.concavefusion.core.design.Covariate;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;

/**
 * The chosen solution's coefficients: the intercept, then each term. One that differs between
 * subgroups has a row for each group; a common one has one row, without a subgroup.
 */
public final class CoefficientTable {
  /**
   * The columns. "Compared with" is the baseline of a category or a true/false column, and for a
   * date the unit and origin of its effect.
   */
  public static final List<Column> COLUMNS =
      List.of(
          new Column("Term", ColumnType.TEXT),
          new Column("Subgroup", ColumnType.TEXT),
          new Column("Estimate", ColumnType.NUMBER),
          new Column("Std. Error", ColumnType.NUMBER),
          new Column("Lower", ColumnType.NUMBER),
          new Column("Upper", ColumnType.NUMBER),
          new Column("p-value", ColumnType.NUMBER),
          new Column("One-group estimate", ColumnType.NUMBER),
          new Column("Compared with", ColumnType.TEXT));

  private CoefficientTable() {}

  /** A row's subject: a term, or -1 for the intercept, in a group, or -1 for all of them. */
  record Entry(int term, int group, Estimate estimate) {
    boolean ofAllGroups() {
      return group < 0;
    }
  }

  /** The table for a model. */
  public static ResultTable of(Model model) {
    return new ResultTable(COLUMNS, entries(model).stream().map(at -> row(model, at)).toList());
  }

  static List<Entry> entries(Model model) {
    Encoding encoding = model.encoding();
    Solution solution = model.solution();
    List<Entry> entries = new ArrayList<>();
    int own = 0;
    int common = 0;
    for (int term = -1; term < encoding.effects(); term++) {
      if (own < encoding.ownCount() && encoding.ownTerm(own) == term) {
        for (int group = 0; group < solution.groups().size(); group++) {
          entries.add(new Entry(term, group, solution.groups().get(group).own().get(own)));
        }
        own++;
      } else {
        entries.add(new Entry(term, -1, solution.common().get(common++)));
      }
    }
    return entries;
  }

  static List<Object> row(Model model, Entry entry) {
    int term = entry.term();
    Estimate estimate = entry.estimate();
    Interval interval = Interval.of(estimate, model);
    return Arrays.<Object>asList(
        model.encoding().name(term),
        entry.ofAllGroups() ? null : Group.name(entry.group()),
        Cell.of(estimate.value()),
        Cell.of(estimate.standardError()),
        Cell.of(interval.lower()),
        Cell.of(interval.upper()),
        Cell.of(interval.pValue()),
        Cell.of(model.findings().baseline().coefficients().get(term + 1).value()),
        term < 0 ? null : baseline(model.encoding(), term));
  }

  private static String baseline(Encoding encoding, int term) {
    Covariate covariate = encoding.covariates().get(encoding.terms().get(term).covariate());
    if (covariate.type() == ColumnType.FLAG) {
      return "false";
    }
    if (covariate.dates().isPresent()) {
      return covariate.dates().get().meaning();
    }
    return covariate.levels().isEmpty() ? null : covariate.levels().get(0);
  }
}
