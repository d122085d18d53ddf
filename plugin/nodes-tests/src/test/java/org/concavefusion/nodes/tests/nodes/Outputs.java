package org.concavefusion.nodes.tests.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.concavefusion.core.table.ResultTable;
import org.concavefusion.nodes.tests.harness.Tables;
import org.knime.core.data.DataRow;
import org.knime.core.node.BufferedDataTable;

/** Further ways to read what a node puts out. */
final class Outputs {
  private Outputs() {}

  static List<DataRow> dataRows(BufferedDataTable table) {
    List<DataRow> rows = new ArrayList<>();
    table.forEach(rows::add);
    return rows;
  }

  /** Each row's subgroup from 0, or -1 where it has none. */
  static int[] groups(BufferedDataTable table, String column) {
    return Tables.column(table, column).stream()
        .mapToInt(name -> name == null ? -1 : Integer.parseInt(name.toString().substring(6)) - 1)
        .toArray();
  }

  /** A table of the core in the form of {@link Tables#rows}. */
  static List<List<Object>> rows(ResultTable table) {
    UnaryOperator<Object> widen =
        cell -> cell instanceof Integer whole ? whole.doubleValue() : cell;
    return table.rows().stream().map(row -> row.stream().map(widen).toList()).toList();
  }
}
