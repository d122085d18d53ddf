package org.concavefusion.cli.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.concavefusion.core.design.ColumnNames;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.job.Monitor;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Row;
import org.concavefusion.core.table.RowSource;

/** A CSV file as a table. Each pass reads the file anew, and holds few rows at a time. */
public final class CsvTable implements RowSource {
  private final TextFile file;
  private final long size;
  private final FileTime modified;
  private final Header header;
  private final Survey survey;
  private final Monitor monitor;
  private final List<Column> columns = new ArrayList<>();
  private final ColumnReader[] readers;
  private final List<Integer> named = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();
  private List<String> rowWarnings = List.of();
  private OptionalLong rowCount = OptionalLong.empty();
  private Job job = Job.silent();

  /**
   * Opens a file and hands it to the work. The encoding and the column types are judged by the
   * file's start, which saves a pass. If a later cell proves that wrong, the work is abandoned and
   * begun again, so it must leave nothing behind when it fails.
   *
   * @param name how messages call the file
   * @param monitor learns how far each pass has come, and can stop it
   */
  public static void read(
      Path path,
      String name,
      CsvOptions options,
      Wanted wanted,
      Monitor monitor,
      Consumer<CsvTable> work)
      throws IOException {
    TextFile file = TextFile.of(path, name, options.encoding());
    boolean allRows = false;
    while (true) {
      try {
        work.accept(new CsvTable(file, options, wanted, allRows, monitor));
        return;
      } catch (Misjudged e) {
        if (e.subject() == Misjudged.Subject.ENCODING) {
          file = file.asCodePage(monitor);
        } else {
          allRows = true;
        }
      }
    }
  }

  private CsvTable(
      TextFile file, CsvOptions options, Wanted wanted, boolean allRows, Monitor monitor)
      throws IOException {
    this.file = file;
    this.monitor = monitor;
    size = Files.size(file.path());
    modified = Files.getLastModifiedTime(file.path());
    header = HeaderSearch.find(file, options, wanted.names());
    survey = new Survey(file, header, options, allRows, monitor);
    readers = new ColumnReader[survey.width()];
    for (int column = 0; column < readers.length; column++) {
      columns.add(new Column(header.name(column), ColumnType.OTHER));
    }
    chooseReaders(options, wanted);
    for (ColumnReader reader : readers) {
      if (reader != null) {
        columns.set(reader.column, new Column(header.name(reader.column), reader.type()));
      }
    }
  }

  private void chooseReaders(CsvOptions options, Wanted wanted) {
    Set<Integer> categories = new HashSet<>();
    for (String name : NameList.resolve(options.categories(), columns)) {
      categories.add(ColumnNames.find(columns, name));
    }
    for (Column typed : wanted.typed()) {
      int column = claim(typed.name());
      if (column >= 0) {
        readers[column] = survey.dictated(column, typed.type());
      }
    }
    for (String name : wanted.guessed()) {
      int column = claim(name);
      if (column >= 0) {
        readers[column] = guess(column, categories);
      }
    }
    for (int column = 0; wanted.others() && column < readers.length; column++) {
      try {
        readers[column] = readers[column] == null ? guess(column, categories) : readers[column];
      } catch (InputException e) {
        leftOut.add(e.getMessage() + " Until then the column is left out.");
      }
    }
  }

  private ColumnReader guess(int column, Set<Integer> categories) {
    return categories.contains(column)
        ? survey.dictated(column, ColumnType.TEXT)
        : survey.guessed(column);
  }

  /** The column of a name, or -1 if there is none or it has its reader already. */
  private int claim(String name) {
    int column = ColumnNames.lookUp(columns, name);
    if (column < 0 || named.contains(column)) {
      return -1;
    }
    named.add(column);
    return column;
  }

  @Override
  public List<Column> columns() {
    return Collections.unmodifiableList(columns);
  }

  /** The column names as the file has them, where one may be empty. */
  public List<String> headings() {
    return header.names().subList(0, readers.length);
  }

  @Override
  public List<Double> missingNumbers() {
    return survey.missingNumbers();
  }

  @Override
  public OptionalLong rowCount() {
    return rowCount;
  }

  /**
   * Lets the passes use the job's free threads, and returns the job. A visitor still gets one row
   * at a time and in order, but not always on the same thread.
   */
  public Job shareThreads(Job shared) {
    job = shared;
    return shared;
  }

  @Override
  public void forEach(Consumer<Row> visitor) {
    pass(monitor, rows -> new Visiting(rows, visitor));
  }

  /**
   * Writes the table as it is written, with further columns. The stream is not closed.
   *
   * @param cells gives a row's added cells; it is called as a visitor is
   */
  public void copy(
      List<Column> added, UnaryOperator<Row> cells, Monitor progress, OutputStream out) {
    CsvWriter writer = new CsvWriter(out);
    for (String heading : headings()) {
      writer.text(heading);
    }
    writer.names(added);
    writer.endRow();
    writer.finish();
    pass(progress, rows -> new Copying(rows, added, cells, out));
  }

  private void pass(Monitor progress, Function<DataRows, Relay.Runner> runner) {
    try (DataRows rows = new DataRows(file, header, progress)) {
      Relay.run(() -> runner.apply(rows), job);
      if (size != Files.size(file.path())
          || !modified.equals(Files.getLastModifiedTime(file.path()))) {
        throw changed();
      }
      rowWarnings = rows.warnings();
      rowCount = OptionalLong.of(rows.count());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    progress.progress(1, "Reading " + file.name());
  }

  /** It follows a whole pass, which has met every fault that the file has. */
  @Override
  public void peek(int most, Consumer<Row> visitor) {
    CsvRow row = new CsvRow(readers);
    RowBatch batch = new RowBatch(readers);
    try (DataRows rows = new DataRows(file, header, monitor)) {
      boolean more = true;
      for (int left = most; more && left > 0; left -= batch.size()) {
        more = batch.fill(rows);
        batch.parse();
        for (int at = 0; at < batch.size(); at++) {
          if (at == left || row.load(batch, at) >= 0) {
            return;
          }
          visitor.accept(row);
        }
        batch.throwFault();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private RuntimeException refuse(Cells cells, int column) {
    if (!survey.isComplete()) {
      return new Misjudged(Misjudged.Subject.COLUMNS);
    }
    if (column >= readers.length || readers[column].type() != ColumnType.FLAG) {
      return changed();
    }
    return new InputException(
        "Column '"
            + header.name(column)
            + "' should hold true or false, as it did when the model was learned, but it has "
            + cells.quote(column)
            + " on line "
            + cells.line()
            + ". Correct the cell or leave it empty.");
  }

  private InputException changed() {
    return new InputException(
        "'"
            + file.name()
            + "' changed while it was being read. Run the command again once it is saved.");
  }

  /** Adds warnings on where the text came from, and returns this table. */
  public CsvTable withWarnings(List<String> warnings) {
    leftOut.addAll(warnings);
    return this;
  }

  /** What was assumed, skipped or odd in the file; complete after a pass. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (file.origin() == TextFile.Origin.GUESSED) {
      warnings.add(
          "'"
              + file.name()
              + "' is not UTF-8, so it was read in the Western encoding windows-1252. If letters look wrong, name the right one with --encoding.");
    }
    if (header.titleLines() > 0) {
      warnings.add(
          "Skipped "
              + Words.count(header.titleLines(), "line")
              + " above the column names, which are on line "
              + header.line()
              + ".");
    }
    warnings.addAll(rowWarnings);
    warnings.addAll(survey.warnings());
    warnings.addAll(leftOut);
    for (int column : named) {
      if (readers[column] instanceof ColumnReader.Texts texts) {
        warnings.addAll(texts.spellings.warnings(header.name(column)));
      }
    }
    return warnings;
  }

  /** Hands each row of a thread's batches on, once all its cells fit. */
  private abstract class Reading implements Relay.Runner {
    final RowBatch batch = new RowBatch(readers);
    private final CsvRow row = new CsvRow(readers);
    private final DataRows rows;

    Reading(DataRows rows) {
      this.rows = rows;
    }

    abstract void take(int place, Row next);

    @Override
    public boolean fetch() {
      return batch.fill(rows);
    }

    @Override
    public void parse() {
      batch.parse();
    }

    @Override
    public void visit() {
      for (int at = 0; at < batch.size(); at++) {
        int misfit = row.load(batch, at);
        if (misfit >= 0) {
          throw refuse(batch.cells(at), misfit);
        }
        take(at, row);
      }
      batch.throwFault();
    }
  }

  private final class Visiting extends Reading {
    private final Consumer<Row> visitor;

    Visiting(DataRows rows, Consumer<Row> visitor) {
      super(rows);
      this.visitor = visitor;
    }

    @Override
    void take(int place, Row next) {
      visitor.accept(next);
    }
  }

  private final class Copying extends Reading {
    private final BatchCopy copy;
    private final UnaryOperator<Row> cells;
    private final OutputStream out;

    Copying(DataRows rows, List<Column> added, UnaryOperator<Row> cells, OutputStream out) {
      super(rows);
      this.copy = new BatchCopy(readers.length, added);
      this.cells = cells;
      this.out = out;
    }

    @Override
    void take(int place, Row next) {
      copy.keep(place, cells.apply(next));
    }

    @Override
    public void format() {
      copy.format(batch);
    }

    @Override
    public void deliver() {
      copy.deliver(out);
    }
  }
}
