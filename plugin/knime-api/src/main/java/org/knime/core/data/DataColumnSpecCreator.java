package org.knime.core.data;

public class DataColumnSpecCreator {
  public DataColumnSpecCreator(String name, DataType type) {}

  public native DataColumnSpec createSpec();
}
