package org.concavefusion.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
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
import org.concavefusion.core.job.Monitor;
import org.concavefusion.core.message.InputException;
import picocli.CommandLine.Option;

/** The options that settle what a CSV file leaves open, and the reading of the file. */
final class ReadingOptions {
  static final String HEADING = "%nReading the CSV file (detected unless given):%n";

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
      description = "Columns that hold categories although they look like numbers.")
  private List<String> categories = new ArrayList<>();

  @Option(
      names = "--missing",
      paramLabel = "A,B",
      description =
          "What means a missing value besides an empty cell, in place of NA, ?, #N/A and their like.")
  private String missing;

  /** Hands the file, or standard input for "-", to work that may be begun more than once. */
  void read(Path data, Wanted wanted, Terminal terminal, Consumer<CsvTable> work)
      throws IOException {
    CsvOptions options =
        new CsvOptions(
            Optional.ofNullable(encoding),
            Optional.ofNullable(delimiter),
            Optional.ofNullable(decimalMark),
            Optional.ofNullable(headerLine),
            categories,
            missing == null ? Optional.empty() : Optional.of(NameList.split(missing)));
    Monitor monitor = terminal.reading();
    boolean standardInput = data.toString().equals("-");
    if (!standardInput && Files.isDirectory(data)) {
      throw new InputException("'" + data + "' is a folder. Name the CSV file itself.");
    }
    if (!standardInput && Files.isRegularFile(data)) {
      CsvTable.read(data, data.getFileName().toString(), options, wanted, monitor, work);
      return;
    }
    // A pipe can be read only once.
    try (InputStream in = standardInput ? System.in : Files.newInputStream(data)) {
      Path copy = Files.createTempFile("concave-fusion", ".csv");
      copy.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      CsvTable.read(
          copy, standardInput ? "standard input" : data.toString(), options, wanted, monitor, work);
    }
  }
}
