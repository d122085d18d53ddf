package org.concavefusion.nodes.learner;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.prediction.AppendedColumns;
import org.concavefusion.core.report.SelectionToken;
import org.knime.core.data.DataRow;
import org.knime.core.data.RowKey;
import org.knime.core.data.StringValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.node.BufferedDataTable;

/**
 * Translates the report's selection. The page holds only a sample of the rows, so a whole subgroup
 * is looked up in the Learner's output.
 */
final class GroupRows {
  private final BufferedDataTable table;
  private final int subgroupColumn;
  private final Set<String> drawn;

  /** The rows of each subgroup, by its name; counted when another view first selects. */
  private Map<String, Long> sizes = Map.of();

  /** Takes the Learner's output table, and the keys of the rows that the page draws. */
  GroupRows(BufferedDataTable table, Set<String> drawn) {
    this.table = table;
    this.subgroupColumn =
        table.getDataTableSpec().getNumColumns()
            - AppendedColumns.forLearner(List.of()).columns().size();
    this.drawn = drawn;
  }

  Set<RowKey> rowsOf(List<String> tokens) {
    Set<RowKey> rows = new LinkedHashSet<>();
    Set<String> groups = new HashSet<>();
    for (String token : tokens) {
      SelectionToken.rowKey(token).ifPresent(key -> rows.add(new RowKey(key)));
      SelectionToken.group(token).ifPresent(index -> groups.add(Group.name(index)));
    }
    if (!groups.isEmpty()) {
      forEachRow(
          (key, group) -> {
            if (groups.contains(group)) {
              rows.add(key);
            }
          });
    }
    return rows;
  }

  List<String> tokensOf(Set<RowKey> rows) {
    List<String> tokens = new ArrayList<>();
    for (String key : drawn) {
      if (rows.contains(new RowKey(key))) {
        tokens.add(SelectionToken.ofRow(key));
      }
    }
    tokens.addAll(wholeGroups(rows));
    return tokens;
  }

  private synchronized List<String> wholeGroups(Set<RowKey> rows) {
    if (rows.isEmpty()) {
      return List.of();
    }
    if (sizes.isEmpty()) {
      sizes = count(key -> true);
    }
    // Spares a click on a few rows the pass over the table.
    if (sizes.values().stream().allMatch(size -> size > rows.size())) {
      return List.of();
    }
    Map<String, Long> selected = count(rows::contains);
    List<String> tokens = new ArrayList<>();
    for (int index = 0, seen = 0; seen < sizes.size(); index++) {
      Long size = sizes.get(Group.name(index));
      if (size != null) {
        seen++;
        if (size.equals(selected.get(Group.name(index)))) {
          tokens.add(SelectionToken.ofGroup(index));
        }
      }
    }
    return tokens;
  }

  private Map<String, Long> count(Predicate<RowKey> wanted) {
    Map<String, Long> counts = new HashMap<>();
    forEachRow(
        (key, group) -> {
          if (wanted.test(key)) {
            counts.merge(group, 1L, Long::sum);
          }
        });
    return counts;
  }

  private void forEachRow(BiConsumer<RowKey, String> visitor) {
    try (CloseableRowIterator rows =
        table.filter(TableFilter.materializeCols(subgroupColumn)).iterator()) {
      while (rows.hasNext()) {
        DataRow row = rows.next();
        if (row.getCell(subgroupColumn) instanceof StringValue group) {
          visitor.accept(row.getKey(), group.getStringValue());
        }
      }
    }
  }
}
