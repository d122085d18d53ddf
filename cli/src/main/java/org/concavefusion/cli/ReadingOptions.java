package org.concavefusion.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.concavefusion.cli.csv.CsvOptions;
import org.concavefusion.cli.csv.CsvTable;
import org.concavefusion.cli.csv.NameList;
import org.concavefusion.cli.csv.Wanted;
import org.concavefusion.cli.excel.SheetText;
import org.concavefusion.cli.excel.WorkbookFile;
import org.concavefusion.core.job.Monitor;
import org.concavefusion.core.message.InputException;
import picocli.CommandLine.Option;

/** The options that settle what a table's file leaves open, and the reading of the file. */
final class ReadingOptions {
  static final String HEADING = "%nReading the table (detected unless given):%n";

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The name or position of a sheet in an Excel workbook.")
  private String sheet;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Such as UTF-8, windows-1251 or GBK.")
  private Charset encoding;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      converter = Converters.Delimiter.class,
      description = "comma, semicolon, tab, space, pipe or any one character.")
  private Character delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      converter = Converters.DecimalMark.class,
      description = "The decimal mark: point or comma.")
  private Character decimalMark;

  @Option(
      names = "--header-line",
      paramLabel = "N",
      description = "The line that holds the column names.")
  private Integer headerLine;

  @Option(
      names = "--categories",
      paramLabel = "A,B",
      description = "Columns that hold categories although they look like numbers or dates.")
  private List<String> categories = new ArrayList<>();

  @Option(
      names = "--missing",
      paramLabel = "A,B",
      description =
          "What means a missing value besides an empty cell, in place of NA, ?, #N/A and their like.")
  private String missing;

  List<String> categories() {
    return categories;
  }

  /** Hands the file, or standard input for "-", to work that may be begun more than once. */
  void read(Path data, Wanted wanted, Terminal terminal, Consumer<CsvTable> work)
      throws IOException {
    Monitor monitor = terminal.reading();
    boolean standardInput = data.toString().equals("-");
    if (!standardInput && Files.isDirectory(data)) {
      throw new InputException("'" + data + "' is a folder. Name the CSV file itself.");
    }
    if (!standardInput && Files.isRegularFile(data)) {
      readFile(data, data.getFileName().toString(), wanted, monitor, work);
      return;
    }
    // A pipe can be read only once.
    try (InputStream in = standardInput ? System.in : Files.newInputStream(data)) {
      Path copy = temporaryFile();
      try (OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      readFile(copy, standardInput ? "standard input" : data.toString(), wanted, monitor, work);
    }
  }

  private void readFile(
      Path path, String name, Wanted wanted, Monitor monitor, Consumer<CsvTable> work)
      throws IOException {
    WorkbookFile workbook = new WorkbookFile(path, name);
    if (!workbook.isWorkbook()) {
      if (sheet != null) {
        throw new InputException("'" + name + "' is no workbook. Leave out --sheet.");
      }
      CsvTable.read(path, name, options(encoding, delimiter, decimalMark), wanted, monitor, work);
      return;
    }
    // The cells' numbers get the mark that numbers stored as text have, so that none is guessed.
    char mark = decimalMark == null ? '.' : decimalMark;
    Path csv = temporaryFile();
    List<String> warnings =
        SheetText.write(workbook, Optional.ofNullable(sheet), mark, monitor, temporaryFile(), csv);
    CsvTable.read(
        csv,
        name,
        options(StandardCharsets.UTF_8, ',', mark),
        wanted,
        monitor,
        table -> work.accept(table.withWarnings(warnings)));
  }

  private CsvOptions options(Charset charset, Character separator, Character mark) {
    return new CsvOptions(
        Optional.ofNullable(charset),
        Optional.ofNullable(separator),
        Optional.ofNullable(mark),
        Optional.ofNullable(headerLine),
        categories,
        missing == null ? Optional.empty() : Optional.of(NameList.split(missing)));
  }

  private static Path temporaryFile() throws IOException {
    Path file = Files.createTempFile("concave-fusion", ".csv");
    file.toFile().deleteOnExit();
    return file;
  }
}
