package org.concavefusion.cli.excel;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concavefusion.core.job.CancelledException;
import org.concavefusion.core.job.Monitor;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/**
 * Streams a sheet into CSV text, so that its columns are read as those of any file. Each row of the
 * sheet becomes the line of the same number.
 */
public final class SheetText {
  private static final int MOST_ROWS = 1 << 20;

  private final WorkbookFile file;
  private final CellText text;
  private final Monitor monitor;
  private final List<String> warnings = new ArrayList<>();

  /** For each line, how many cells it has. */
  private final IntStream.Builder widths = IntStream.builder();

  private int lines;
  private int firstColumn = Integer.MAX_VALUE;
  private int width;
  private long characters;
  private long unsaved;
  private String firstUnsaved = "";

  private SheetText(WorkbookFile file, char decimalMark, Monitor monitor) {
    this.file = file;
    this.monitor = monitor;
    text = new CellText(decimalMark);
  }

  /**
   * Writes the sheet as UTF-8 with commas, and returns the warnings.
   *
   * @param sheet a name or a position; by default the first that holds anything
   * @param scratch a file to work in
   * @throws InputException if the workbook cannot be read, saying why
   */
  public static List<String> write(
      WorkbookFile file,
      Optional<String> sheet,
      char decimalMark,
      Monitor monitor,
      Path scratch,
      Path csv)
      throws IOException {
    file.check(monitor);
    SheetText writer = new SheetText(file, decimalMark, monitor);
    try (CsvWriter out = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(scratch)) {
      writer.read(sheet, out);
    }
    writer.square(scratch, csv);
    if (writer.unsaved > 0) {
      writer.warnings.add(
          "Found "
              + Words.count(writer.unsaved, "formula")
              + " with no saved value, first in cell "
              + writer.firstUnsaved
              + ". Such a cell counts as empty; if it should not be, open the workbook in Excel and save it.");
    }
    return writer.warnings;
  }

  private void read(Optional<String> wanted, CsvWriter out) {
    try (ReadableWorkbook workbook = open()) {
      SheetChoice choice = new SheetChoice(file, workbook.getSheets().toList());
      Sheet sheet = wanted.isPresent() ? choice.named(wanted.get()) : choice.first(warnings);
      try (Stream<Row> stream = sheet.openStream()) {
        Iterator<Row> rows = stream.iterator();
        for (int count = 1; rows.hasNext(); count++) {
          Row row = rows.next();
          // The library counts from 0 where a file leaves out the rows' numbers.
          add(Math.max(count, row.getRowNum()), cells(row), out);
        }
      }
    } catch (InputException | CancelledException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw file.damaged(e);
    }
  }

  /** Dates need the cells' formats, but the library fails on a workbook that has none. */
  private ReadableWorkbook open() throws IOException {
    return new ReadableWorkbook(file.path().toFile(), new ReadingOptions(file.hasStyles(), false));
  }

  /** The row up to its last value. */
  private List<String> cells(Row row) {
    List<String> cells = new ArrayList<>();
    for (Cell cell : row) {
      if (cell == null) {
        continue;
      }
      if (cell.getValue() == null && cell.getFormula() != null && unsaved++ == 0) {
        firstUnsaved = cell.getAddress().toString();
      }
      String value = text.of(cell);
      if (!value.isEmpty()) {
        while (cells.size() < cell.getColumnIndex()) {
          cells.add("");
        }
        cells.add(value);
        firstColumn = Math.min(firstColumn, cell.getColumnIndex());
        characters += value.length();
      }
    }
    return cells;
  }

  private void add(int number, List<String> cells, CsvWriter out) {
    checkCancelled();
    if (cells.isEmpty()) {
      return;
    }
    width = Math.max(width, cells.size());
    // Cells share their texts and empty ones take no room, so a small file can hold a huge table.
    if (characters + (long) number * width > WorkbookFile.MOST_BYTES) {
      throw file.tooLarge();
    }
    try {
      for (; lines + 1 < number; lines++) {
        out.writeRecord("");
        widths.add(0);
      }
      out.writeRecord(cells);
    } catch (UncheckedIOException e) {
      throw new InputException(
          "Cannot write a temporary copy of the sheet: " + e.getCause().getMessage() + ".", e);
    }
    widths.add(cells.size());
    if (++lines % 4096 == 0) {
      monitor.progress(Math.min(1, (double) lines / MOST_ROWS), "Unpacking " + file.name());
    }
  }

  /** Gives every line the same cells, without the empty columns to the left of the table. */
  private void square(Path ragged, Path csv) throws IOException {
    try (BufferedReader in = Files.newBufferedReader(ragged);
        Writer out = Files.newBufferedWriter(csv)) {
      for (int cells : widths.build().toArray()) {
        checkCancelled();
        String line = in.readLine();
        if (cells > 0) {
          out.append(line, firstColumn, line.length()).append(",".repeat(width - cells));
        }
        out.write('\n');
      }
    }
  }

  private void checkCancelled() {
    if (monitor.isCancelled()) {
      throw new CancelledException();
    }
  }
}
