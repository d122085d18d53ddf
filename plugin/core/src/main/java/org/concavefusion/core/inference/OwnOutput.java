package org.concavefusion.core.inference;

import java.util.List;
import java.util.regex.Pattern;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.prediction.AppendedColumns;
import org.concavefusion.core.table.Column;

/**
 * Recognises the columns that the Learner or the Predictor added to a table. A name alone does not
 * tell, since the analyst's own column may be called "Probability" or "Subgroup".
 */
final class OwnOutput {
  private static final Pattern NUMBERED = Pattern.compile(" \\(#\\d+\\)$");
  private static final Pattern GROUP = Pattern.compile("Group \\d+");

  private final List<Column> columns;
  private final List<String> addedNames;

  OwnOutput(Encoding encoding, List<Column> columns) {
    this.columns = columns;
    addedNames =
        AppendedColumns.forPredictor(List.of(), encoding, 1).columns().stream()
            .map(Column::name)
            .map(OwnOutput::plain)
            .toList();
  }

  static boolean isGroupName(String text) {
    return GROUP.matcher(text).matches();
  }

  private static String plain(String name) {
    return GROUP.matcher(NUMBERED.matcher(name).replaceFirst("")).replaceAll(Group.name(0));
  }

  /** The place of a column's name among the added ones, or -1. */
  private int place(int column) {
    return column < 0 || column >= columns.size()
        ? -1
        : addedNames.indexOf(plain(columns.get(column).name()));
  }

  /** Whether a column is named like the subgroup column; then its cells decide. */
  boolean namedAsSubgroup(int column) {
    return place(column) == 0;
  }

  /** Whether a column has the name of another added one, and stands in their order. */
  boolean added(int column) {
    int place = place(column);
    int before = place(column - 1);
    return place > 0 && ((before >= 0 && before <= place) || place(column + 1) >= place);
  }
}
