package org.knime.core.data.def;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;

public class DoubleCell extends DataCell {
  public static DataType TYPE;

  public DoubleCell(double value) {}
}
