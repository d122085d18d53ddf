package org.concavefusion.core.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.table.Row;
import org.concavefusion.core.table.RowSource;

/** The chosen columns of the rows without a missing value, collected in one pass. */
final class RawTable implements Consumer<Row> {
  private static final int ROWS_PER_CHECK = 1024;
  private static final int MOST_NAMED = 6;

  private final RawColumn[] columns;
  private final double[] cells;
  private final int firstCovariate;
  private final long expectedRows;
  private final long mostRows;
  private final Job job;
  private GrowingColumn[] growing;
  private long rows;
  private long complete;

  private RawTable(List<RawColumn> chosen, int covariates, long expectedRows, long heap, Job job) {
    this.columns = chosen.toArray(new RawColumn[0]);
    this.firstCovariate = columns.length - covariates;
    this.cells = new double[columns.length];
    this.expectedRows = expectedRows;
    this.mostRows = TableLimits.mostRows(columns.length - 1, heap);
    this.job = job;
    this.growing = new GrowingColumn[columns.length];
  }

  /** Fills the columns, of which the first is the response and the last few are the covariates. */
  static RawTable read(
      RowSource source, List<RawColumn> columns, int covariates, long heap, Job job) {
    RawTable table = new RawTable(columns, covariates, source.rowCount().orElse(0), heap, job);
    int held = columns.size() - 1;
    if (table.expectedRows > table.mostRows) {
      throw TableLimits.tooLarge(table.expectedRows, held, heap);
    }
    try {
      table.collect(source);
    } catch (OutOfMemoryError e) {
      // The host may hold much of the heap; giving up the columns frees enough to say so.
      table.growing = null;
    }
    if (table.growing == null) {
      throw TableLimits.tooLarge(Math.max(table.complete, table.expectedRows), held, heap);
    }
    return table;
  }

  private void collect(RowSource source) {
    for (int at = 0; at < columns.length; at++) {
      job.checkCancelled();
      growing[at] = new GrowingColumn((int) expectedRows);
    }
    source.forEach(this);
    for (int at = 0; growing != null && at < columns.length; at++) {
      job.checkCancelled();
      columns[at].setValues(growing[at].toArray());
      growing[at] = null;
    }
  }

  @Override
  public void accept(Row row) {
    if (rows++ % ROWS_PER_CHECK == 0) {
      // Without a count the bar still moves, ever more slowly.
      double done =
          expectedRows > 0 ? Math.min(1, rows / (double) expectedRows) : rows / (rows + 1e6);
      job.progress(done, "Reading the table");
    }
    boolean usable = true;
    for (int at = 0; at < columns.length; at++) {
      cells[at] = columns[at].read(row);
      usable &= Double.isFinite(cells[at]);
    }
    if (!usable) {
      return;
    }
    if (++complete > mostRows) {
      // The rest is only counted, so that the refusal can say how much memory is needed.
      growing = null;
      return;
    }
    for (int at = 0; at < columns.length; at++) {
      growing[at].add(cells[at]);
    }
  }

  /** The rows of the table, used or not. */
  long rows() {
    return rows;
  }

  /** The rows that are held. */
  int used() {
    return columns[0].values().length;
  }

  RawColumn response() {
    return columns[0];
  }

  List<RawColumn> covariates() {
    return Arrays.asList(columns).subList(firstCovariate, columns.length);
  }

  /** Leaves out the rows in which a value has turned out to be missing since it was read. */
  void removeEmptied() {
    BitSet emptied = new BitSet();
    for (RawColumn column : columns) {
      double[] values = column.values();
      for (int row = 0; column.wasEmptied() && row < values.length; row++) {
        if (Double.isNaN(values[row])) {
          emptied.set(row);
        }
      }
    }
    if (!emptied.isEmpty()) {
      complete -= emptied.cardinality();
      remove(emptied);
    }
  }

  /** Leaves out further rows. */
  void remove(BitSet unwanted) {
    int kept = used() - unwanted.cardinality();
    for (RawColumn column : columns) {
      job.checkCancelled();
      double[] all = column.values();
      double[] rest = new double[kept];
      for (int at = 0, row = unwanted.nextClearBit(0);
          at < kept;
          row = unwanted.nextClearBit(row + 1)) {
        rest[at++] = all[row];
      }
      column.setValues(rest);
    }
  }

  /** A sentence on the rows with a cell that cannot be used, if there are any. */
  Optional<String> incompleteRows() {
    if (complete == rows) {
      return Optional.empty();
    }
    List<Gaps> gaps = Arrays.stream(columns).map(RawColumn::gaps).toList();
    List<String> causes = new ArrayList<>();
    for (Gaps.Cause cause : Gaps.Cause.values()) {
      Gaps.describe(gaps, MOST_NAMED, causes, cause);
    }
    long leftOut = rows - complete;
    return Optional.of(
        Words.whole(leftOut)
            + " of "
            + Words.count(rows, "row")
            + (leftOut == 1 ? " was" : " were")
            + " left out of the fit for "
            + String.join(", or ", causes)
            + ". Fill in or correct those cells to have them used.");
  }
}
