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
    List<Double> codes,
    Role role) {
  /** What a column is there for. */
  public enum Role {
    /** It has an effect on the response. */
    EFFECT,
    /** It tells who is in which subgroup, and has no effect. */
    MEMBERSHIP,
    /** It has an effect, and was named as telling who is in which subgroup. */
    BOTH
  }

  /** Copies the lists. */
  public Covariate {
    levels = List.copyOf(levels);
    codes = List.copyOf(codes);
  }

  /** A covariate with an effect. */
  public Covariate(
      String name,
      ColumnType type,
      List<String> levels,
      Optional<DateScale> dates,
      List<Double> codes) {
    this(name, type, levels, dates, codes, Role.EFFECT);
  }

  /** A covariate without dates or codes. */
  public Covariate(String name, ColumnType type, List<String> levels) {
    this(name, type, levels, Optional.empty(), List.of());
  }

  Covariate as(Role other) {
    return new Covariate(name, type, levels, dates, codes, other);
  }
}
