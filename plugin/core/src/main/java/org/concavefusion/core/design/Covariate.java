package org.concavefusion.core.design;

import java.util.List;
import org.concavefusion.core.table.ColumnType;

/**
 * An input column that the model uses.
 *
 * @param levels a text column's categories, the baseline first; empty for other types
 */
public record Covariate(String name, ColumnType type, List<String> levels) {
  /** Copies the levels. */
  public Covariate {
    levels = List.copyOf(levels);
  }
}
