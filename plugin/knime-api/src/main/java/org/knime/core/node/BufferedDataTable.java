package org.knime.core.node;

import org.knime.core.data.DataTable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.filter.CloseableDataRowIterable;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortType;

public abstract class BufferedDataTable implements DataTable, PortObject {
  public static PortType TYPE;

  public native DataTableSpec getDataTableSpec();

  public native long size();

  public native CloseableDataRowIterable filter(TableFilter filter);
}
