package org.knime.core.data;

public class DataColumnSpec {
  public native String getName();

  public native DataType getType();

  public native DataColumnDomain getDomain();
}
