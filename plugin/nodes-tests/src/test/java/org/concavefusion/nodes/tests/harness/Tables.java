package org.concavefusion.nodes.tests.harness;

import java.util.ArrayList;
import java.util.List;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.knime.core.node.BufferedDataTable;

/** A KNIME table's cells as doubles, booleans and strings, with null for a missing value. */
public final class Tables {
  private Tables() {}

  public static List<List<Object>> rows(BufferedDataTable table) {
    List<List<Object>> rows = new ArrayList<>();
    for (DataRow row : table) {
      rows.add(row.stream().map(Tables::value).toList());
    }
    return rows;
  }

  public static List<Object> column(BufferedDataTable table, String name) {
    int index = table.getSpec().columnsToIndices(name)[0];
    return rows(table).stream().map(row -> row.get(index)).toList();
  }

  public static double[] numbers(BufferedDataTable table, String name) {
    return column(table, name).stream().mapToDouble(value -> (Double) value).toArray();
  }

  private static Object value(DataCell cell) {
    if (cell.isMissing()) {
      return null;
    }
    if (cell instanceof BooleanValue flag) {
      return flag.getBooleanValue();
    }
    return cell instanceof DoubleValue number ? number.getDoubleValue() : cell.toString();
  }
}
