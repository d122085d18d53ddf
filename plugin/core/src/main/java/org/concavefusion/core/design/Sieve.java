package org.concavefusion.core.design;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.Row;
import org.concavefusion.core.table.RowSource;

/** A table in which each row comes any number of times. Each pass counts those that never do. */
final class Sieve implements RowSource {
  private final RowSource table;
  private final ToIntFunction<Row> copies;
  private final OptionalLong expected;
  private long rows;
  private long dropped;
  private long first;

  Sieve(RowSource table, ToIntFunction<Row> copies, OptionalLong expected) {
    this.table = table;
    this.copies = copies;
    this.expected = expected;
  }

  @Override
  public List<Column> columns() {
    return table.columns();
  }

  @Override
  public List<Double> missingNumbers() {
    return table.missingNumbers();
  }

  @Override
  public OptionalLong rowCount() {
    return expected;
  }

  @Override
  public void forEach(Consumer<Row> visitor) {
    rows = 0;
    dropped = 0;
    table.forEach(
        row -> {
          rows++;
          int count = copies.applyAsInt(row);
          for (int copy = 0; copy < count; copy++) {
            visitor.accept(row);
          }
          if (count == 0 && dropped++ == 0) {
            first = rows;
          }
        });
  }

  /** The rows of the table that the pass has seen. */
  long rows() {
    return rows;
  }

  long dropped() {
    return dropped;
  }

  /** The rows that failed, as in "3 of 100 rows (the first is row 7)". */
  String describe() {
    return dropped == 1
        ? "row " + Words.whole(first)
        : Words.whole(dropped)
            + " of "
            + Words.count(rows, "row")
            + " (the first is row "
            + Words.whole(first)
            + ")";
  }
}
