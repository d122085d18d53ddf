package org.concavefusion.cli.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.concavefusion.core.table.Row;

/**
 * The current row of a {@link CsvTable}: its wanted cells as values, and all of them as written.
 */
public final class CsvRow implements Row {
  private final ColumnReader[] byColumn;
  private final ColumnReader[] readers;
  private final boolean[] missing;
  private Cells cells = new Cells();

  /** Takes a reader for each wanted column, and null for those that pass through. */
  CsvRow(ColumnReader[] byColumn) {
    this.byColumn = byColumn;
    List<ColumnReader> wanted = new ArrayList<>();
    for (ColumnReader reader : byColumn) {
      if (reader != null) {
        wanted.add(reader);
      }
    }
    readers = wanted.toArray(new ColumnReader[0]);
    missing = new boolean[byColumn.length];
    Arrays.fill(missing, true);
  }

  /** Reads the wanted cells, and returns the column of the first that does not fit, or -1. */
  int load(Cells next, boolean totals) {
    cells = next;
    for (ColumnReader reader : readers) {
      int start = next.start(reader.column);
      ColumnReader.Outcome outcome =
          totals
              ? ColumnReader.Outcome.MISSING
              : reader.read(next, start, next.end(reader.column, start));
      if (outcome == ColumnReader.Outcome.MISFIT) {
        return reader.column;
      }
      missing[reader.column] = outcome == ColumnReader.Outcome.MISSING;
    }
    for (int column = byColumn.length; column < next.count(); column++) {
      if (!next.isEmpty(column)) {
        return column;
      }
    }
    return -1;
  }

  Cells cells() {
    return cells;
  }

  int width() {
    return byColumn.length;
  }

  @Override
  public boolean isMissing(int column) {
    return missing[column];
  }

  @Override
  public double number(int column) {
    return ((ColumnReader.Numbers) byColumn[column]).value;
  }

  @Override
  public boolean flag(int column) {
    return ((ColumnReader.Flags) byColumn[column]).value;
  }

  @Override
  public String text(int column) {
    return ((ColumnReader.Texts) byColumn[column]).value;
  }

  @Override
  public Optional<String> written(int column) {
    return byColumn[column] != null || column >= cells.count()
        ? Optional.empty()
        : Optional.of(cells.text(column));
  }
}
