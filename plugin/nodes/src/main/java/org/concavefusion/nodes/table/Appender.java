package org.concavefusion.nodes.table;

import java.util.List;
import java.util.function.Function;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.Row;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.RowKey;
import org.knime.core.data.append.AppendedColumnRow;
import org.knime.core.data.container.AbstractCellFactory;
import org.knime.core.data.container.ColumnRearranger;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.streamable.DataTableRowInput;
import org.knime.core.node.streamable.RowInput;
import org.knime.core.node.streamable.RowOutput;

/** Appends computed columns to a table or a stream, one row at a time and in order. */
public final class Appender {
  /** Rows between two reports of progress, which would otherwise cost more than the rows do. */
  private static final int REPORT_EVERY = 4096;

  private static final String ACTIVITY = "Assigning the rows to subgroups";

  /** Computes the new cells of a row. */
  @FunctionalInterface
  public interface Computation {
    /** The result may be reused for the next row. */
    Row apply(String rowKey, Row row);
  }

  private final DataColumnSpec[] specs;
  private final Function<Row, DataCell[]> writer;
  private final Computation computation;

  /** Takes the new columns, and what fills them. */
  public Appender(List<Column> columns, WholeNumbers whole, Computation computation) {
    this.specs = Columns.specs(columns, whole);
    this.writer = Cells.writer(columns, whole);
    this.computation = computation;
  }

  /** The table with the new columns. KNIME stores those alone and refers to the others. */
  public BufferedDataTable append(BufferedDataTable table, ExecutionContext context, Job job)
      throws CanceledExecutionException {
    ColumnRearranger rearranger = new ColumnRearranger(table.getDataTableSpec());
    rearranger.append(
        new AbstractCellFactory(specs) {
          @Override
          public DataCell[] getCells(DataRow row) {
            return cells(row);
          }

          @Override
          public void setProgress(long done, long rows, RowKey key, ExecutionMonitor monitor) {
            if (done % REPORT_EVERY == 1) {
              job.progress((double) done / rows, ACTIVITY);
            }
          }
        });
    return context.createColumnRearrangeTable(table, rearranger, context);
  }

  /** Passes each row on, with the new columns, as soon as it arrives. */
  public void stream(RowInput input, RowOutput output, ExecutionMonitor monitor)
      throws InterruptedException, CanceledExecutionException {
    monitor.setMessage(ACTIVITY);
    for (DataRow row = input.poll(); row != null; row = input.poll()) {
      monitor.checkCanceled();
      output.push(new AppendedColumnRow(row, cells(row)));
    }
    input.close();
    output.close();
  }

  /** The same for rows that were held back. */
  public void stream(BufferedDataTable table, RowOutput output, ExecutionMonitor monitor)
      throws InterruptedException, CanceledExecutionException {
    stream(new DataTableRowInput(table), output, monitor);
  }

  /** All rows of a stream, as a table. */
  public static BufferedDataTable collect(RowInput input, ExecutionContext context)
      throws InterruptedException, CanceledExecutionException {
    BufferedDataContainer container = context.createDataContainer(input.getDataTableSpec());
    try {
      for (DataRow row = input.poll(); row != null; row = input.poll()) {
        context.checkCanceled();
        container.addRowToTable(row);
      }
    } finally {
      container.close();
    }
    input.close();
    return container.getTable();
  }

  private DataCell[] cells(DataRow row) {
    return writer.apply(computation.apply(row.getKey().getString(), Cells.read(row)));
  }
}
