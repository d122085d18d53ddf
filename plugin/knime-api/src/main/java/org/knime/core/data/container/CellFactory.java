package org.knime.core.data.container;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.RowKey;
import org.knime.core.node.ExecutionMonitor;

public interface CellFactory {
  DataCell[] getCells(DataRow row);

  void setProgress(long done, long rows, RowKey key, ExecutionMonitor monitor);
}
