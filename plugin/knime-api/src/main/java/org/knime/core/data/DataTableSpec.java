package org.knime.core.data;

import java.util.stream.Stream;
import org.knime.core.node.port.PortObjectSpec;

public class DataTableSpec implements PortObjectSpec {
  public DataTableSpec() {}

  public DataTableSpec(DataColumnSpec... columns) {}

  public DataTableSpec(DataTableSpec left, DataTableSpec right) {}

  public native int getNumColumns();

  public native Stream<DataColumnSpec> stream();

  public native int findColumnIndex(String name);

  public native DataColumnSpec getColumnSpec(int index);
}
