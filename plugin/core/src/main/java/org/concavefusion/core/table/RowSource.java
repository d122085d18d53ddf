package org.concavefusion.core.table;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** An input table, which the core reads row by row and never holds. */
public interface RowSource {
  /** The columns, in order. */
  List<Column> columns();

  /** The number of rows where it is known beforehand; it serves progress and memory planning. */
  OptionalLong rowCount();

  /**
   * The numbers that this source was told to read as missing. A model keeps them as codes for
   * "unknown", since the next table's source may not be told.
   */
  default List<Double> missingNumbers() {
    return List.of();
  }

  /** Hands every row to the visitor, in order. May be called more than once. */
  void forEach(Consumer<Row> visitor);

  /**
   * Hands on the first rows, with the cells of all columns, even of those that only pass through.
   */
  default void peek(int rows, Consumer<Row> visitor) {
    long[] seen = {0};
    forEach(
        row -> {
          if (seen[0]++ < rows) {
            visitor.accept(row);
          }
        });
  }
}
