package org.concavefusion.core.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.concavefusion.core.message.Words;

/** Decides which categories of a text covariate can be estimated, and which is the baseline. */
final class Categories {
  /** Names that mean "not treated", so that a treatment's effect gets the sign one expects. */
  private static final List<String> REFERENCES =
      List.of(
          "control", "placebo", "untreated", "baseline", "reference", "none", "no", "false", "off");

  /** A column with more categories seen once than this, in a fifth of the rows, is no grouping. */
  private static final int FEW_RARE = 5;

  private static final int MOST_NAMED = 5;

  private Categories() {}

  /** Whether a name means "not treated". */
  static boolean isReference(String name) {
    return REFERENCES.stream().anyMatch(name::equalsIgnoreCase);
  }

  /** Whether a text column has too few rows a value to be a grouping. */
  static boolean isIdentifier(RawColumn column) {
    int once = 0;
    for (int count : column.counts()) {
      once += count == 1 ? 1 : 0;
    }
    return once > FEW_RARE && once > column.values().length / 5;
  }

  /** Refuses such a column. */
  static void checkNotIdentifier(RawColumn column) {
    if (isIdentifier(column)) {
      int rows = column.values().length;
      long present = Arrays.stream(column.counts()).filter(count -> count > 0).count();
      long once = Arrays.stream(column.counts()).filter(count -> count == 1).count();
      throw column.notCategories(
          Words.count(present, "different value")
              + " in "
              + Words.count(rows, "row")
              + ", and "
              + (once == present ? "all" : Words.whole(once))
              + " of them occur only once");
    }
  }

  /**
   * Leaves out every row that is alone in its category. That category's coefficient would fit the
   * row exactly in any subgroup, so the row tells nothing and nothing can be told of it.
   *
   * @return a warning for each column that had such rows
   */
  static Map<RawColumn, String> removeRowsSeenOnce(RawTable table) {
    Map<RawColumn, Set<String>> rare = new HashMap<>();
    for (BitSet lone = loneRows(table, rare); !lone.isEmpty(); lone = loneRows(table, rare)) {
      table.remove(lone);
    }
    Map<RawColumn, String> warnings = new LinkedHashMap<>();
    for (RawColumn column : table.covariates()) {
      if (rare.containsKey(column)) {
        List<String> names = List.copyOf(rare.get(column));
        boolean one = names.size() == 1;
        warnings.put(
            column,
            "In column "
                + column.quoted()
                + ", "
                + Quoted.names(names, MOST_NAMED)
                + (one ? " occurs" : " each occur")
                + " in only one usable row, too few to tell the category's effect from the row's subgroup, so "
                + (one ? "that row was" : "those " + names.size() + " rows were")
                + " left out of the fit. Check the spelling, or merge rare categories.");
      }
    }
    return warnings;
  }

  private static BitSet loneRows(RawTable table, Map<RawColumn, Set<String>> rare) {
    BitSet lone = new BitSet();
    for (RawColumn column : table.covariates()) {
      if (!column.isText()) {
        continue;
      }
      int[] counts = column.counts();
      double[] codes = column.values();
      for (int row = 0; row < codes.length; row++) {
        int code = (int) codes[row];
        if (counts[code] == 1) {
          lone.set(row);
          column.countRareRow();
          rare.computeIfAbsent(column, unused -> new TreeSet<>()).add(column.category(code));
        }
      }
    }
    return lone;
  }

  /** The codes of the categories that occur: the baseline, then the rest in alphabetical order. */
  static List<Integer> ordered(RawColumn column) {
    int[] counts = column.counts();
    List<Integer> codes = new ArrayList<>();
    for (int code = 0; code < counts.length; code++) {
      if (counts[code] > 0) {
        codes.add(code);
      }
    }
    codes.sort(
        Comparator.comparing(
            column::category,
            String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder())));
    for (String reference : REFERENCES) {
      for (int at = 0; at < codes.size(); at++) {
        if (column.category(codes.get(at)).equalsIgnoreCase(reference)) {
          Collections.rotate(codes.subList(0, at + 1), 1);
          return codes;
        }
      }
    }
    return codes;
  }

  /** A warning on the first two categories that are probably one, typed in two ways. */
  static Optional<String> differingInCaseOnly(RawColumn column, List<String> levels) {
    Map<String, String> seen = new HashMap<>();
    for (String level : levels) {
      String twin = seen.put(level.toLowerCase(Locale.ROOT), level);
      if (twin != null) {
        return Optional.of(
            "In column "
                + column.quoted()
                + ", "
                + Quoted.names(List.of(twin, level), 2)
                + " differ only in letter case, but were used as two categories. If they mean the same, spell them alike.");
      }
    }
    return Optional.empty();
  }

  /** One where a row is in the category, else zero. */
  static double[] indicator(RawColumn column, int code) {
    double[] codes = column.values();
    double[] indicator = new double[codes.length];
    for (int row = 0; row < codes.length; row++) {
      indicator[row] = (int) codes[row] == code ? 1 : 0;
    }
    return indicator;
  }
}
