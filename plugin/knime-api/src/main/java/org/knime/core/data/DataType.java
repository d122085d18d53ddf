package org.knime.core.data;

public class DataType {
  public static native DataCell getMissingCell();

  public native boolean isCompatible(Class<? extends DataValue> value);

  @Override
  public native boolean equals(Object other);

  @Override
  public native int hashCode();
}
