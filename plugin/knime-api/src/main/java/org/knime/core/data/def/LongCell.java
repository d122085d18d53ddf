package org.knime.core.data.def;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;

public class LongCell extends DataCell {
  public static DataType TYPE;

  public LongCell(long value) {}
}
