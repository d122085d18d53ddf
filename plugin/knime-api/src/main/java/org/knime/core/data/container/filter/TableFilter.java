package org.knime.core.data.container.filter;

public class TableFilter {
  public static native TableFilter materializeCols(int... columns);
}
