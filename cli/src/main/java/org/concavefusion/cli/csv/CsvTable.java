package org.concavefusion.cli.csv;

import java.io.IOException;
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
import org.concavefusion.core.design.ColumnNames;
import org.concavefusion.core.job.Monitor;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Row;
import org.concavefusion.core.table.RowSource;

/** A CSV file as a table. Each pass reads the file anew, and holds one row at a time. */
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
  public OptionalLong rowCount() {
    return rowCount;
  }

  @Override
  public void forEach(Consumer<Row> visitor) {
    forEach(monitor, visitor);
  }

  /** A pass that reports to another monitor, and whose rows a {@link CsvWriter} can copy. */
  public void forEach(Monitor progress, Consumer<? super CsvRow> visitor) {
    CsvRow row = new CsvRow(readers);
    long count = 0;
    try (DataRows rows = new DataRows(file, header, progress)) {
      for (; rows.next(); count++) {
        int misfit = row.load(rows.cells(), rows.isTotals());
        if (misfit >= 0) {
          throw refuse(rows.cells(), misfit);
        }
        visitor.accept(row);
      }
      if (size != Files.size(file.path())
          || !modified.equals(Files.getLastModifiedTime(file.path()))) {
        throw changed();
      }
      rowWarnings = rows.warnings();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    rowCount = OptionalLong.of(count);
    progress.progress(1, "Reading " + file.name());
  }

  /** It follows a whole pass, which has met every fault that the file has. */
  @Override
  public void peek(int most, Consumer<Row> visitor) {
    CsvRow row = new CsvRow(readers);
    try (DataRows rows = new DataRows(file, header, monitor)) {
      for (int count = 0;
          count < most && rows.next() && row.load(rows.cells(), rows.isTotals()) < 0;
          count++) {
        visitor.accept(row);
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
}
