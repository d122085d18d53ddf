package org.concavefusion.benchmarks.speed;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.concavefusion.cli.csv.CsvOptions;
import org.concavefusion.cli.csv.CsvTable;
import org.concavefusion.cli.csv.Wanted;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.job.Monitor;
import org.concavefusion.core.settings.FitSettings;

/**
 * Times the default fit of each table that a folder's {@code cases.csv} lists, on one thread. It
 * calls only what release 1.0.0 has too, so it also runs with that jar first on the class path.
 */
public final class FileFits {
  /** One table in so many is fitted beforehand, to have the code compiled. */
  private static final int WARMING = 12;

  private FileFits() {}

  /** Takes the folder and the step between tables; prints a line for each. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    int step = Integer.parseInt(arguments[1]);
    List<NamedCsvRecord> cases;
    try (CsvReader<NamedCsvRecord> reader =
        CsvReader.builder().ofNamedCsvRecord(folder.resolve("cases.csv"))) {
      cases = reader.stream().toList();
    }
    for (int at = 0; at < cases.size(); at += WARMING * step) {
      fit(folder, cases.get(at));
    }
    for (int at = 0; at < cases.size(); at += step) {
      System.out.println(fit(folder, cases.get(at)));
    }
  }

  /** The release that fitted the table, the seconds, the rows and the file, parted by tabs. */
  private static String fit(Path folder, NamedCsvRecord entry) {
    FitSettings settings =
        FitSettings.of(entry.getField("response"))
            .covariates(List.of(entry.getField("covariates").split(",", -1)))
            .build();
    String file = entry.getField("file");
    String[] line = new String[1];
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    read(
        folder.resolve(file),
        settings,
        table -> {
          String release = Learner.fit(table, settings, Job.silent()).version();
          long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
          line[0] =
              release + "\t" + nanos / 1e9 + "\t" + table.rowCount().orElseThrow() + "\t" + file;
        });
    return line[0];
  }

  /** Opens a CSV file as the command line would for those settings. */
  static void read(Path file, FitSettings settings, Consumer<CsvTable> work) {
    List<String> names = new ArrayList<>(settings.covariates());
    names.add(settings.response());
    try {
      CsvTable.read(
          file,
          file.toString(),
          CsvOptions.DETECT,
          new Wanted(names, List.of(), false),
          Monitor.SILENT,
          work);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
