package org.concavefusion.core.design;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;
import org.concavefusion.core.table.Row;
import org.concavefusion.core.table.RowSource;

/** Small tables for tests, built column by column from the row number. */
public final class Tables {
  private final int rows;
  private final List<Column> columns = new ArrayList<>();
  private final List<List<Object>> cells = new ArrayList<>();

  private Tables(int rows) {
    this.rows = rows;
    for (int row = 0; row < rows; row++) {
      cells.add(new ArrayList<>());
    }
  }

  public static Tables of(int rows) {
    return new Tables(rows);
  }

  /** Columns x and y: y = 2x + noise of 0.3, 2 lower in even rows and 2 higher in odd ones. */
  public static Tables twoGroups(int rows) {
    return of(rows).number("x", Tables::x).number("y", Tables::y);
  }

  public static double x(int row) {
    return noise(1, row);
  }

  public static double y(int row) {
    return (row % 2 == 0 ? -2 : 2) + 2 * x(row) + 0.3 * noise(2, row);
  }

  /** A standard normal value that depends on its arguments alone. */
  public static double noise(int stream, int row) {
    return new SplittableRandom(1_000_003L * stream + row).nextGaussian();
  }

  public Tables number(String name, IntToDoubleFunction value) {
    return column(name, ColumnType.NUMBER, value::applyAsDouble);
  }

  public Tables text(String name, IntFunction<String> value) {
    return column(name, ColumnType.TEXT, value);
  }

  public Tables column(String name, ColumnType type, IntFunction<?> value) {
    columns.add(new Column(name, type));
    for (int row = 0; row < rows; row++) {
      cells.get(row).add(value.apply(row));
    }
    return this;
  }

  public Tables set(String name, int row, Object value) {
    cells.get(row).set(columns.stream().map(Column::name).toList().indexOf(name), value);
    return this;
  }

  public ResultTable build() {
    return new ResultTable(columns, cells);
  }

  /** The same rows from a source that states another count, or none. */
  public static RowSource counted(RowSource table, OptionalLong count) {
    return new RowSource() {
      @Override
      public List<Column> columns() {
        return table.columns();
      }

      @Override
      public OptionalLong rowCount() {
        return count;
      }

      @Override
      public void forEach(Consumer<Row> visitor) {
        table.forEach(visitor);
      }
    };
  }
}
