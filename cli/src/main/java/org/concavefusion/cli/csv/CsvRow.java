package org.concavefusion.cli.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.concavefusion.core.table.Row;

/**
 * The current row of a {@link CsvTable}: its wanted cells as values, and all of them as written.
 */
final class CsvRow implements Row {
  private final ColumnReader[] byColumn;
  private final ColumnReader[] readers;
  private final boolean[] missing;
  private final double[] numbers;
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
    numbers = new double[byColumn.length];
    Arrays.fill(missing, true);
  }

  /** Moves to a row of a parsed batch, and returns the first column that does not fit, or -1. */
  int load(RowBatch batch, int row) {
    cells = batch.cells(row);
    boolean totals = batch.isTotals(row);
    int place = 0;
    for (ColumnReader reader : readers) {
      int column = reader.column;
      if (totals) {
        missing[column] = true;
      } else if (reader instanceof ColumnReader.Numbers) {
        if (batch.isMisfit(row, place)) {
          return column;
        }
        numbers[column] = batch.number(row, place++);
        missing[column] = Double.isNaN(numbers[column]);
      } else {
        int start = cells.start(column);
        ColumnReader.Outcome outcome = reader.read(cells, start, cells.end(column, start));
        if (outcome == ColumnReader.Outcome.MISFIT) {
          return column;
        }
        missing[column] = outcome == ColumnReader.Outcome.MISSING;
      }
    }
    for (int column = byColumn.length; column < cells.count(); column++) {
      if (!cells.isEmpty(column)) {
        return column;
      }
    }
    return -1;
  }

  @Override
  public boolean isMissing(int column) {
    return missing[column];
  }

  @Override
  public double number(int column) {
    return numbers[column];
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
