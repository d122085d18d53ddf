package org.knime.core.node;

import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.ColumnRearranger;

public class ExecutionContext extends ExecutionMonitor {
  public native BufferedDataContainer createDataContainer(DataTableSpec spec);

  public native BufferedDataTable createColumnRearrangeTable(
      BufferedDataTable table, ColumnRearranger rearranger, ExecutionMonitor monitor)
      throws CanceledExecutionException;
}
