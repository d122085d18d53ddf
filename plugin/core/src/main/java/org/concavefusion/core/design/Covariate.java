package org.concavefusion.core.design;

import java.util.List;
import java.util.Optional;
import org.concavefusion.core.table.ColumnType;

/**
 * An input column that the model uses.
 *
 * @param levels a text column's categories, the baseline first; empty for other types
 * @param dates how dates or times are counted; present for those two types alone, whether the
 *     column held them as such, as text or as numbers
 * @param codes the values that stand for "unknown"; dates among them are in days since 1970
 */
public record Covariate(
    String name,
    ColumnType type,
    List<String> levels,
    Optional<DateScale> dates,
    List<Double> codes) {
  /** Copies the lists. */
  public Covariate {
    levels = List.copyOf(levels);
    codes = List.copyOf(codes);
  }

  /** A covariate without dates or codes. */
  public Covariate(String name, ColumnType type, List<String> levels) {
    this(name, type, levels, Optional.empty(), List.of());
  }
}
