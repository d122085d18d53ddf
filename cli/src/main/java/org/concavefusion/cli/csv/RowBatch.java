package org.concavefusion.cli.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Some consecutive rows with their numbers, which one thread works on and then fills again. */
final class RowBatch {
  /** A batch stays within a core's cache, and is worth far more than handing it on costs. */
  private static final int MOST_ROWS = 2048;

  private static final int MOST_CELLS = 1 << 14;
  private static final int MOST_CHARS = 1 << 17;

  /** Buffers that long rows have stretched are given up beyond so many characters in all. */
  private static final int MOST_KEPT_CHARS = 1 << 19;

  private final ColumnReader.Numbers[] readers;
  private final Cells[] rows;

  /** Row by row, with NaN for a missing value. */
  private final double[] numbers;

  private int size;
  private boolean endsInTotals;
  private int firstMisfit;
  private RuntimeException fault;

  /** Takes a reader for each wanted column, and null for those that pass through. */
  RowBatch(ColumnReader[] byColumn) {
    NumberParser parser = new NumberParser();
    List<ColumnReader.Numbers> own = new ArrayList<>();
    for (ColumnReader reader : byColumn) {
      if (reader instanceof ColumnReader.Numbers shared) {
        own.add(shared.copy(parser));
      }
    }
    readers = own.toArray(new ColumnReader.Numbers[0]);
    rows = new Cells[mostRows(byColumn.length)];
    numbers = new double[rows.length * readers.length];
  }

  /** The most rows in a batch of a table with so many columns. */
  static int mostRows(int width) {
    return Math.max(1, Math.min(MOST_ROWS, MOST_CELLS / width));
  }

  /**
   * Takes the next rows, and says whether more may follow. A fault in the file is kept for {@link
   * #throwFault}, since one in the rows before it has to be told first.
   */
  boolean fill(DataRows source) {
    shrink();
    size = 0;
    try {
      for (int chars = 0; size < rows.length && chars < MOST_CHARS; size++) {
        if (!source.next()) {
          return false;
        }
        rows[size] = source.exchange(rows[size] == null ? new Cells() : rows[size]);
        endsInTotals = source.isTotals();
        chars += rows[size].length();
      }
      return true;
    } catch (RuntimeException e) {
      fault = e;
      return false;
    }
  }

  private void shrink() {
    long kept = 0;
    for (int row = 0; row < rows.length && rows[row] != null; row++) {
      kept += rows[row].capacity();
    }
    if (kept > MOST_KEPT_CHARS) {
      Arrays.fill(rows, null);
    }
  }

  /** Reads the numbers, up to the first cell that does not fit. */
  void parse() {
    firstMisfit = -1;
    for (int row = 0; row < size && firstMisfit < 0 && !isTotals(row); row++) {
      parse(rows[row], row * readers.length);
    }
  }

  private void parse(Cells cells, int first) {
    for (int at = 0; at < readers.length; at++) {
      ColumnReader.Numbers reader = readers[at];
      int start = cells.start(reader.column);
      ColumnReader.Outcome outcome = reader.read(cells, start, cells.end(reader.column, start));
      if (outcome == ColumnReader.Outcome.MISFIT) {
        firstMisfit = first + at;
        return;
      }
      numbers[first + at] = outcome == ColumnReader.Outcome.VALUE ? reader.value : Double.NaN;
    }
  }

  int size() {
    return size;
  }

  Cells cells(int row) {
    return rows[row];
  }

  /** Whether the row sums up the others. */
  boolean isTotals(int row) {
    return endsInTotals && row == size - 1;
  }

  /** Whether a row's cell is no number; {@code place} counts the columns of numbers. */
  boolean isMisfit(int row, int place) {
    return row * readers.length + place == firstMisfit;
  }

  /** The number in such a cell, or NaN where it is missing. */
  double number(int row, int place) {
    return numbers[row * readers.length + place];
  }

  /** Throws what stopped the reading after these rows, if anything did. */
  void throwFault() {
    if (fault != null) {
      throw fault;
    }
  }
}
