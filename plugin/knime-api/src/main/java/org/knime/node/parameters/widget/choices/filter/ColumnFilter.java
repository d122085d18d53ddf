package org.knime.node.parameters.widget.choices.filter;

import java.util.List;
import org.knime.core.data.DataColumnSpec;

public class ColumnFilter {
  public ColumnFilter() {}

  public ColumnFilter(String[] selected) {}

  public native ColumnFilter withIncludeUnknownColumns();

  public native ColumnFilter withExcludeUnknownColumns();

  public native String[] filter(List<DataColumnSpec> choices);

  public native String[] getMissingSelected(List<DataColumnSpec> choices);
}
