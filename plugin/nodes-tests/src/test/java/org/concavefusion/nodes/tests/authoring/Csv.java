package org.concavefusion.nodes.tests.authoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A small table of plain words and numbers. A null is a missing value. */
final class Csv {
  private final int decimals;
  private final List<String> columns;
  private final List<List<Object>> rows = new ArrayList<>();

  Csv(int decimals, String... columns) {
    this.decimals = decimals;
    this.columns = List.of(columns);
  }

  Csv add(Object... cells) {
    rows.add(Stream.of(cells).toList());
    return this;
  }

  Csv without(String column) {
    Csv rest =
        new Csv(decimals, columns.stream().filter(c -> !c.equals(column)).toArray(String[]::new));
    for (List<Object> row : rows) {
      List<Object> cells = new ArrayList<>(row);
      cells.remove(columns.indexOf(column));
      rest.rows.add(cells);
    }
    return rest;
  }

  List<String> columns() {
    return columns;
  }

  boolean holdsDecimals(String column) {
    return rows.stream().anyMatch(row -> row.get(columns.indexOf(column)) instanceof Double);
  }

  String text() {
    return Stream.concat(Stream.of(columns), rows.stream())
        .map(row -> row.stream().map(this::cell).collect(Collectors.joining(",", "", "\n")))
        .collect(Collectors.joining());
  }

  private String cell(Object value) {
    if (value instanceof Double) {
      return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }
    return value == null ? "" : value.toString();
  }
}
