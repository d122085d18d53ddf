package org.knime.core.data;

public class RowKey {
  public RowKey(String key) {}

  public static native RowKey createRowKey(long index);

  public native String getString();
}
