package org.knime.core.data.def;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;

public class BooleanCell {
  public static DataType TYPE;

  public static final class BooleanCellFactory {
    public static native DataCell create(boolean value);
  }
}
