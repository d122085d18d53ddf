package org.concavefusion.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.concavefusion.cli.csv.CsvWriter;
import org.concavefusion.core.simulation.Responses;
import org.concavefusion.core.simulation.Scenario;
import org.concavefusion.core.simulation.Visits;
import org.concavefusion.core.table.RowSource;

/**
 * Runs every command on simulated tables. The launcher records the classes that this loads, so that
 * later starts find them ready.
 */
public final class Rehearsal {
  private static final int ROWS = 150;

  /** Enough for the search to take a sample, and for several batches of rows. */
  private static final int MANY_ROWS = 2500;

  private Rehearsal() {}

  /** Takes an empty folder to work in. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    String data = save(Scenario.twoGroups(2).stream(ROWS, 1), folder);
    String model = folder.resolve("model.json").toString();
    Terminal terminal = Terminal.ofProcess();
    Interrupt.watch(terminal).finished();
    Main.run(terminal, "fit", "--help");
    Main.run(
        terminal, "fit", data, "--response=y", "--covariates=x1", "--slopes=x2", "--out=" + folder);
    Main.run(
        terminal, "fit", data, "--response=y", "--covariates=x1,x2,x3,x4,x5", "--out=" + folder);
    Main.run(terminal, "predict", model, data, "--out=" + folder.resolve("scored.csv"));
    Main.run(terminal, "test", model, data, "--resamples=19", "--out=" + folder.resolve("test"));
    // Each further kind of table brings classes of its own.
    fit(terminal, Scenario.reversedSlope().stream(MANY_ROWS, 1), folder, "--covariates=x1,x2");
    fit(terminal, Responses.of("two-rates").table(ROWS, 1), folder, "--covariates=x");
    fit(terminal, Visits.TWO_SLOPES.table(1, ROWS / 5, 5), folder, "--slopes=time", "--subject=id");
  }

  private static void fit(Terminal terminal, RowSource table, Path folder, String... options)
      throws IOException {
    Stream<String> usual = Stream.of("fit", save(table, folder), "--response=y", "--out=" + folder);
    Main.run(terminal, Stream.concat(usual, Stream.of(options)).toArray(String[]::new));
  }

  private static String save(RowSource table, Path folder) throws IOException {
    Path file = folder.resolve("table.csv");
    try (OutputStream out = Files.newOutputStream(file)) {
      CsvWriter.write(table, out);
    }
    return file.toString();
  }
}
