package org.concavefusion.benchmarks.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A table of measured figures. A row's first cell identifies it. */
public final class Table {
  private final String id;
  private final List<String> header;
  private final List<String> rows = new ArrayList<>();

  /** Takes the name of the markers that it stands between in a document, and the column titles. */
  public Table(String id, String... header) {
    this.id = id;
    this.header = List.of(header);
  }

  /** Adds a row. */
  public void add(String... cells) {
    add(List.of(cells));
  }

  /** Adds a row. */
  public void add(List<String> cells) {
    if (cells.size() != header.size()) {
      throw new IllegalArgumentException(cells + " does not fit the columns " + header + ".");
    }
    rows.add(line(cells));
  }

  /** The rows whose names begin in one of some ways. */
  public Table part(String... beginnings) {
    Table part = new Table(id, header.toArray(String[]::new));
    rows.stream()
        .filter(row -> Arrays.stream(beginnings).anyMatch(name -> row.startsWith("| `" + name)))
        .forEach(part.rows::add);
    return part;
  }

  /** The name of its markers. */
  public String id() {
    return id;
  }

  /** Whether no row was measured. */
  public boolean isEmpty() {
    return rows.isEmpty();
  }

  /** The table as lines of Markdown. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(line(header));
    lines.add(line(Collections.nCopies(header.size(), "---")));
    lines.addAll(rows);
    return lines;
  }

  private static String line(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |";
  }
}
