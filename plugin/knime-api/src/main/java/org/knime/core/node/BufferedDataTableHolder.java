package org.knime.core.node;

public interface BufferedDataTableHolder {
  BufferedDataTable[] getInternalTables();

  void setInternalTables(BufferedDataTable[] tables);
}
