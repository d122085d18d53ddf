package org.concavefusion.nodes.table;

import java.util.function.Function;
import org.concavefusion.core.table.ResultTable;
import org.concavefusion.core.table.Row;
import org.knime.core.data.DataCell;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;

/** Hands the core's result tables to KNIME. */
public final class ResultTables {
  private ResultTables() {}

  /** The table with KNIME's usual row keys. */
  public static BufferedDataTable write(ResultTable table, ExecutionContext context) {
    BufferedDataContainer container = context.createDataContainer(Columns.spec(table.columns()));
    Function<Row, DataCell[]> writer = Cells.writer(table.columns(), WholeNumbers.INT);
    try {
      table.forEach(
          row ->
              container.addRowToTable(
                  new DefaultRow(RowKey.createRowKey(container.size()), writer.apply(row))));
    } finally {
      container.close();
    }
    return container.getTable();
  }
}
