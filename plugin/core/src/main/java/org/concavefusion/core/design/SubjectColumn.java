package org.concavefusion.core.design;

import java.util.List;
import java.util.Optional;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Row;

/** The column whose rows are kept together, in one table. */
public final class SubjectColumn {
  private final int index;
  private final Column column;

  private SubjectColumn(int index, Column column) {
    this.index = index;
    this.column = column;
    if (column.type() == ColumnType.OTHER) {
      throw new InputException(
          "Column "
              + Quoted.name(column.name())
              + " holds "
              + Quoted.content(column.type())
              + ", so it cannot tell whose rows to keep together. Convert it to text.");
    }
  }

  /** The column of that name; a table without it is refused. */
  public static SubjectColumn find(List<Column> columns, String name) {
    int index = ColumnNames.find(columns, name);
    return new SubjectColumn(index, columns.get(index));
  }

  /** The column of that name, if the table has it. */
  public static Optional<SubjectColumn> lookUp(List<Column> columns, String name) {
    return ColumnNames.lookUp(columns, name) < 0
        ? Optional.empty()
        : Optional.of(find(columns, name));
  }

  /** Its place in the table. */
  public int index() {
    return index;
  }

  /** Its name in quotes. */
  public String quoted() {
    return Quoted.name(column.name());
  }

  /** The name of a row's subject; empty where it is missing. */
  public String read(Row row) {
    return label(row, index, column.type());
  }

  /**
   * A cell as text that tells it from other values; empty where it is missing or cannot be read.
   */
  public static String label(Row row, int index, ColumnType type) {
    Optional<String> written = row.written(index);
    if (written.isPresent() || type == ColumnType.OTHER || row.isMissing(index)) {
      return written.orElse("").strip();
    }
    return type == ColumnType.FLAG
        ? Boolean.toString(row.flag(index))
        : Cells.category(row, index, type);
  }
}
