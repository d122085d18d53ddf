package org.concavefusion.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.concavefusion.cli.csv.CsvWriter;
import org.concavefusion.core.simulation.Scenario;

/**
 * Runs every command once on a simulated table. The launcher records the classes that this loads,
 * so that later starts find them ready.
 */
public final class Rehearsal {
  private static final int ROWS = 150;

  private Rehearsal() {}

  /** Takes an empty folder to work in. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    String data = folder.resolve("table.csv").toString();
    String model = folder.resolve("model.json").toString();
    try (OutputStream out = Files.newOutputStream(Path.of(data))) {
      CsvWriter.write(Scenario.twoGroups(2).stream(ROWS, 1), out);
    }
    Terminal terminal = Terminal.ofProcess();
    Interrupt.watch(terminal).finished();
    Main.run(terminal, "fit", "--help");
    Main.run(
        terminal, "fit", data, "--response=y", "--covariates=x1", "--slopes=x2", "--out=" + folder);
    Main.run(
        terminal, "fit", data, "--response=y", "--covariates=x1,x2,x3,x4,x5", "--out=" + folder);
    Main.run(terminal, "predict", model, data, "--out=" + folder.resolve("scored.csv"));
    Main.run(terminal, "test", model, data, "--resamples=19", "--out=" + folder.resolve("test"));
  }
}
