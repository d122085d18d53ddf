package org.concavefusion.core.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.table.Column;

/** Finds a column by the name that someone typed. */
public final class ColumnNames {
  private static final int MOST_LISTED = 12;

  /** Only this much of a name is compared for a suggestion, which costs its length squared. */
  private static final int LONGEST_COMPARED = 100;

  private ColumnNames() {}

  /**
   * The index of the column with exactly this name, or else of the only one that differs from it in
   * letter case and spaces.
   *
   * @throws InputException if there is none, suggesting the nearest, or if there are several
   */
  public static int find(List<Column> columns, String name) {
    int index = lookUp(columns, name);
    if (index < 0) {
      throw new InputException(
          "The table has no column " + Quoted.name(name) + ". " + suggestion(columns, name));
    }
    return index;
  }

  /** Like {@link #find}, but -1 where there is no such column. */
  public static int lookUp(List<Column> columns, String name) {
    List<Integer> matches = new ArrayList<>();
    for (int index = 0; index < columns.size(); index++) {
      if (columns.get(index).name().equals(name)) {
        matches.add(index);
      }
    }
    if (matches.size() > 1) {
      throw new InputException(
          "The table has "
              + matches.size()
              + " columns named "
              + Quoted.name(name)
              + ". Rename all but one of them.");
    }
    if (matches.isEmpty()) {
      String wanted = loose(name);
      for (int index = 0; index < columns.size(); index++) {
        if (loose(columns.get(index).name()).equals(wanted)) {
          matches.add(index);
        }
      }
    }
    if (matches.size() > 1) {
      List<String> names = matches.stream().map(index -> columns.get(index).name()).toList();
      throw new InputException(
          "The name "
              + Quoted.name(name)
              + " fits the columns "
              + Quoted.names(names, MOST_LISTED)
              + ". Write it exactly as in the table.");
    }
    return matches.isEmpty() ? -1 : matches.get(0);
  }

  /** A sentence that names the column nearest to a name, or else the table's columns. */
  private static String suggestion(List<Column> columns, String name) {
    if (columns.isEmpty()) {
      return "It has no columns at all.";
    }
    return nearest(columns, name)
        .map(near -> "Did you mean " + Quoted.name(near) + "?")
        .orElse(
            "Choose from "
                + Quoted.names(columns.stream().map(Column::name).toList(), MOST_LISTED)
                + ".");
  }

  /** The column that a misspelt name most likely means, if any is near enough. */
  static Optional<String> nearest(List<Column> columns, String name) {
    String wanted = loose(name);
    String nearest = "";
    double least = Double.POSITIVE_INFINITY;
    for (Column column : columns) {
      double distance = distance(wanted, loose(column.name()));
      if (distance < least) {
        least = distance;
        nearest = column.name();
      }
    }
    return least <= 0.5 ? Optional.of(nearest) : Optional.empty();
  }

  /** The share of letters to change; a name that is part of the other counts as near. */
  private static double distance(String typed, String actual) {
    String a = typed.substring(0, Math.min(typed.length(), LONGEST_COMPARED));
    String b = actual.substring(0, Math.min(actual.length(), LONGEST_COMPARED));
    double share = edits(a, b) / (double) Math.max(1, Math.max(a.length(), b.length()));
    boolean part = Math.min(a.length(), b.length()) >= 3 && (a.contains(b) || b.contains(a));
    return part ? share / 2 : share;
  }

  /** Insertions, deletions, replacements and swaps of neighbours that turn one into the other. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }

  private static String loose(String name) {
    StringBuilder kept = new StringBuilder(name.length());
    for (int at = 0; at < name.length(); at++) {
      char letter = name.charAt(at);
      if (!Character.isWhitespace(letter) && !Character.isSpaceChar(letter)) {
        kept.append(letter);
      }
    }
    return kept.toString().toLowerCase(Locale.ROOT);
  }

  /**
   * Whether a name is one that people give to a row number or a key, or programs to a nameless one.
   */
  public static boolean suggestsIdentifier(String name) {
    String lower = name.strip().toLowerCase(Locale.ROOT);
    int before = name.length() - 3;
    boolean endsWithWordId =
        before >= 0
            && name.regionMatches(true, before + 1, "id", 0, 2)
            && (!Character.isLetter(name.charAt(before))
                || (Character.isLowerCase(name.charAt(before)) && name.charAt(before + 1) == 'I'));
    return endsWithWordId
        || lower.startsWith("id_")
        || lower.startsWith("id ")
        || List.of(
                "",
                "#",
                "id",
                "key",
                "row",
                "rowid",
                "rownames",
                "row number",
                "index",
                "unnamed: 0",
                "column 1",
                "...1")
            .contains(lower);
  }
}
