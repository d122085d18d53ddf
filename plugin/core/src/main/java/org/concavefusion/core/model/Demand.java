package org.concavefusion.core.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.concavefusion.core.design.Covariate;
import org.concavefusion.core.design.DateScale;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.design.Quoted;
import org.concavefusion.core.table.ColumnType;

/**
 * All that one alternative of a rule asks of one column.
 *
 * @param levels the categories that it allows; empty for other columns
 * @param above the value must be above this, which may be infinite
 * @param atMost and at most this
 */
public record Demand(Covariate column, List<String> levels, double above, double atMost) {
  /** Copies the list. */
  public Demand {
    levels = List.copyOf(levels);
  }

  /** Gathers conditions by their column. */
  public static List<Demand> of(List<Condition> conditions, Encoding encoding) {
    Map<Integer, Demand> demands = new LinkedHashMap<>();
    for (Condition condition : conditions) {
      int index = condition.covariate(encoding);
      Demand demand =
          new Demand(
              encoding.covariates().get(index),
              condition.levels(encoding),
              condition.above() ? condition.cut() : Double.NEGATIVE_INFINITY,
              condition.above() ? Double.POSITIVE_INFINITY : condition.cut());
      demands.merge(index, demand, Demand::and);
    }
    return List.copyOf(demands.values());
  }

  /** A rule in words: "'age' above 52 and 'sex' is 'f'". */
  public static String words(Region region, Encoding encoding) {
    return region.alternatives().stream()
        .map(
            conditions ->
                of(conditions, encoding).stream()
                    .map(Demand::words)
                    .collect(Collectors.joining(" and ")))
        .collect(Collectors.joining("; or "));
  }

  private Demand and(Demand other) {
    return new Demand(
        column,
        levels.stream().filter(other.levels::contains).toList(),
        Math.max(above, other.above),
        Math.min(atMost, other.atMost));
  }

  private String words() {
    String name = Quoted.name(column.name());
    if (column.type() == ColumnType.TEXT) {
      List<String> others = column.levels().stream().filter(one -> !levels.contains(one)).toList();
      boolean negated = levels.size() > Math.max(2, others.size());
      List<String> named = (negated ? others : levels).stream().map(Quoted::name).toList();
      int last = named.size() - 1;
      return name
          + (negated ? " is not " : " is ")
          + (last < 1
              ? String.join("", named)
              : String.join(", ", named.subList(0, last)) + " or " + named.get(last));
    }
    if (column.type() == ColumnType.FLAG) {
      return name + " is " + Double.isFinite(above);
    }
    boolean dated = column.dates().isPresent();
    List<String> bounds = new ArrayList<>();
    if (Double.isFinite(above)) {
      bounds.add((dated ? " after " : " above ") + value(above));
    }
    if (Double.isFinite(atMost)) {
      bounds.add(" up to " + value(atMost));
    }
    return name + String.join(" and", bounds);
  }

  private String value(double cut) {
    return column.dates().map(scale -> date(scale, cut)).orElseGet(() -> plain(cut));
  }

  /** A cut with all its digits, so that a reader draws the line where the model does. */
  public static String plain(double cut) {
    return BigDecimal.valueOf(cut).stripTrailingZeros().toPlainString();
  }

  private static String date(DateScale scale, double cut) {
    long whole = (long) Math.floor(cut);
    LocalDate origin = scale.origin();
    return switch (scale.unit()) {
      case DAY -> origin.plusDays(whole) + (cut > whole ? " " + clock(24 * (cut - whole)) : "");
      case MONTH -> YearMonth.from(origin).plusMonths(whole).toString();
      case HOUR -> clock(cut);
    };
  }

  private static String clock(double hours) {
    long minutes = (long) Math.floor(60 * hours + 1e-6);
    return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
  }
}
