package org.knime.core.node.streamable;

import org.knime.core.data.DataRow;
import org.knime.core.data.DataTable;
import org.knime.core.data.DataTableSpec;

public class DataTableRowInput extends RowInput {
  public DataTableRowInput(DataTable table) {}

  @Override
  public native DataTableSpec getDataTableSpec();

  @Override
  public native DataRow poll() throws InterruptedException;

  @Override
  public native void close();
}
