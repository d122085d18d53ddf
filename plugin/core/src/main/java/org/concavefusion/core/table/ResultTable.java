package org.concavefusion.core.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;

/**
 * A small table held in memory.
 *
 * @param rows cells by column type: Double, Integer, Boolean or String, and null where missing
 */
public record ResultTable(List<Column> columns, List<List<Object>> rows) implements RowSource {
  /** Copies the rows and checks their width. */
  public ResultTable {
    columns = List.copyOf(columns);
    List<List<Object>> copies = new ArrayList<>(rows.size());
    for (List<Object> row : rows) {
      if (row.size() != columns.size()) {
        throw new IllegalArgumentException(
            "A row has " + row.size() + " cells for " + columns.size() + " columns.");
      }
      copies.add(Collections.unmodifiableList(new ArrayList<>(row)));
    }
    rows = Collections.unmodifiableList(copies);
  }

  @Override
  public OptionalLong rowCount() {
    return OptionalLong.of(rows.size());
  }

  @Override
  public void forEach(Consumer<Row> visitor) {
    for (List<Object> cells : rows) {
      visitor.accept(new Cells(cells));
    }
  }

  private record Cells(List<Object> cells) implements Row {
    @Override
    public boolean isMissing(int column) {
      return cells.get(column) == null;
    }

    @Override
    public double number(int column) {
      return ((Number) cells.get(column)).doubleValue();
    }

    @Override
    public boolean flag(int column) {
      return (Boolean) cells.get(column);
    }

    @Override
    public String text(int column) {
      return (String) cells.get(column);
    }
  }
}
