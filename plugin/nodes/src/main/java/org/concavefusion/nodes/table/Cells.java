package org.concavefusion.nodes.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Row;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.def.BooleanCell.BooleanCellFactory;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;

/** Translates between KNIME's cells and the core's rows. */
final class Cells {
  private Cells() {}

  /** A KNIME row as the core reads it. */
  static Row read(DataRow row) {
    return new Reader(row);
  }

  /** Makes KNIME's cells of the core's rows with these columns. It serves one thread. */
  static Function<Row, DataCell[]> writer(List<Column> columns, WholeNumbers whole) {
    ColumnType[] types = columns.stream().map(Column::type).toArray(ColumnType[]::new);
    // Equal texts share a cell. In a long table, they only name subgroups and categories.
    Map<String, DataCell> texts = new HashMap<>();
    return row -> {
      DataCell[] cells = new DataCell[types.length];
      for (int column = 0; column < cells.length; column++) {
        cells[column] =
            row.isMissing(column)
                ? DataType.getMissingCell()
                : switch (types[column]) {
                  case NUMBER, DATE, TIME -> new DoubleCell(row.number(column));
                  case INTEGER -> whole.cell(row.number(column));
                  case FLAG -> BooleanCellFactory.create(row.flag(column));
                  case TEXT, OTHER -> texts.computeIfAbsent(row.text(column), StringCell::new);
                };
      }
      return cells;
    };
  }

  private record Reader(DataRow row) implements Row {
    @Override
    public boolean isMissing(int column) {
      return row.getCell(column).isMissing();
    }

    @Override
    public double number(int column) {
      DataCell cell = row.getCell(column);
      return cell instanceof DoubleValue number ? number.getDoubleValue() : Dates.days(cell);
    }

    @Override
    public Optional<String> written(int column) {
      DataCell cell = row.getCell(column);
      return cell instanceof LongValue whole && !(cell instanceof BooleanValue)
          ? Optional.of(Long.toString(whole.getLongValue()))
          : Dates.written(cell);
    }

    @Override
    public boolean flag(int column) {
      return ((BooleanValue) row.getCell(column)).getBooleanValue();
    }

    @Override
    public String text(int column) {
      return ((StringValue) row.getCell(column)).getStringValue();
    }
  }
}
