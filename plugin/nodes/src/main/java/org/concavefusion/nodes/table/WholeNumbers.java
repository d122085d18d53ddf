package org.concavefusion.nodes.table;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;

/** KNIME's two types of whole number. To its Scorer, a 1 of one is not a 1 of the other. */
public enum WholeNumbers {
  INT,
  LONG;

  /** The type that can be compared with a table's column, whose place is -1 if it has none. */
  public static WholeNumbers like(DataTableSpec spec, int column) {
    return column >= 0 && spec.getColumnSpec(column).getType().equals(LongCell.TYPE) ? LONG : INT;
  }

  DataType type() {
    return this == LONG ? LongCell.TYPE : IntCell.TYPE;
  }

  DataCell cell(double value) {
    return this == LONG ? new LongCell((long) value) : new IntCell((int) value);
  }
}
