package org.concavefusion.core.inference;

import java.util.List;
import java.util.regex.Pattern;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.prediction.AppendedColumns;
import org.concavefusion.core.prediction.PredictionLayout;
import org.concavefusion.core.table.Column;

/**
 * Recognises the columns that the Learner or the Predictor added to a table. A name alone does not
 * tell, since the analyst's own column may be called "Probability" or "Subgroup".
 */
final class OwnOutput {
  private static final Pattern SUFFIX =
      Pattern.compile(" \\(#\\d+\\)$|(?<=^P \\(Subgroup=Group \\d{1,9}\\)).+");
  private static final Pattern GROUP = Pattern.compile("Group \\d+");

  private final List<Column> columns;

  /** The added names as the command line orders them, and as a workflow's Predictor does. */
  private final List<List<String>> orders;

  OwnOutput(Encoding encoding, Solution solution, List<Column> columns) {
    this.columns = columns;
    List<Column> effects =
        encoding.terms().stream()
            .limit(encoding.differing())
            .map(term -> encoding.covariates().get(term.covariate()))
            .map(covariate -> new Column(covariate.name(), covariate.type()))
            .distinct()
            .toList();
    String prediction = PredictionLayout.predictionName(encoding.response());
    PredictionLayout layout = new PredictionLayout(prediction, effects, true, true, "", true);
    List<Integer> found = AppendedColumns.foundTerms(encoding, solution);
    orders =
        List.of(
            names(AppendedColumns.forPredictor(List.of(), encoding, solution)),
            names(AppendedColumns.forPredictor(List.of(), encoding, found, 1, layout)));
  }

  private static List<String> names(AppendedColumns added) {
    return added.columns().stream().map(Column::name).map(OwnOutput::plain).toList();
  }

  static boolean isGroupName(String text) {
    return GROUP.matcher(text).matches();
  }

  private static String plain(String name) {
    return GROUP.matcher(SUFFIX.matcher(name).replaceFirst("")).replaceAll(Group.name(0));
  }

  /** The place of a column's name among the added ones, or -1. */
  private int place(List<String> order, int column) {
    return column < 0 || column >= columns.size()
        ? -1
        : order.indexOf(plain(columns.get(column).name()));
  }

  /** Whether a column is named like the subgroup column; then its cells decide. */
  boolean namedAsSubgroup(int column) {
    return place(orders.get(0), column) == 0;
  }

  /** Whether a column has the name of another added one, and stands in their order. */
  boolean added(int column) {
    return orders.stream().anyMatch(order -> standsIn(order, column));
  }

  private boolean standsIn(List<String> order, int column) {
    int place = place(order, column);
    int before = place(order, column - 1);
    return place > 0 && ((before >= 0 && before <= place) || place(order, column + 1) >= place);
  }
}
