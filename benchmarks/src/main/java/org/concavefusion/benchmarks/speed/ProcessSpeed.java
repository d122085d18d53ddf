package org.concavefusion.benchmarks.speed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.concavefusion.benchmarks.results.Cells;
import org.concavefusion.benchmarks.results.Output;
import org.concavefusion.benchmarks.speed.Ratio.Side;
import org.concavefusion.core.design.DesignReader;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.settings.FitSettings;

/** The command line as whole processes, from a CSV file to all its output files. */
final class ProcessSpeed {
  static final int LINEAR_GROWTH = 12;

  private static final String PREDICTOR_HEAP = "32m";

  /** What the Predictor's resident memory may grow by over a hundred times the rows. */
  private static final double CONSTANT_MEMORY = 1.5;

  private final Tables tables;
  private final Map<String, Run> fits = new HashMap<>();
  private boolean built;

  ProcessSpeed(Tables tables) {
    this.tables = tables;
  }

  /** The fit of a table in a heap of that size, or with "" in the launcher's own. */
  Run fit(int rows, String heap) {
    return fits.computeIfAbsent(
        rows + "/" + heap,
        key ->
            launch(
                repeats(rows),
                heap,
                "fit",
                tables.csv(rows).toString(),
                "--response=y",
                "--covariates=" + String.join(",", Tables.SCENARIO.settings().build().covariates()),
                "--out=" + resultsOf(rows)));
  }

  Path resultsOf(int rows) {
    return tables.folder().resolve("fit-" + rows);
  }

  private static int repeats(int rows) {
    return rows < 100_000 ? 7 : rows < 10_000_000 ? 3 : 1;
  }

  Ratio start() {
    return Ratio.slower(
        new Side("process, 300 rows", fit(300, "").seconds()),
        new Side("`--help`", launch(repeats(300), "", "--help").seconds()),
        3);
  }

  Ratio growth(int fullRows, String heap, String heapOfATenth) {
    int rows = tables.rows(fullRows);
    return Ratio.slower(side(rows, heap), side(rows / 10, heapOfATenth), LINEAR_GROWTH);
  }

  private Side side(int rows, String heap) {
    return new Side(
        "process, " + Tables.words(rows) + ", `-Xmx" + heap + "`", fit(rows, heap).seconds());
  }

  /** The whole process against the warm reading of its CSV file into a design. */
  Ratio processAgainstReading() {
    int rows = tables.rows(1_000_000);
    return Ratio.slower(side(rows, "512m"), reading(rows), 4);
  }

  Ratio fitAgainstReading() {
    int rows = tables.rows(1_000_000);
    double seconds = MemorySpeed.time(Tables.SCENARIO.draw(rows, Tables.SEED)).seconds();
    return Ratio.slower(
        new Side("in memory, " + Tables.words(rows), seconds), reading(rows), Double.NaN);
  }

  private Side reading(int rows) {
    Path file = tables.csv(rows);
    return new Side("reading its CSV file, warm", MemorySpeed.fastest(3, () -> read(file)));
  }

  private static void read(Path file) {
    FitSettings settings = Tables.SCENARIO.settings().build();
    FileFits.read(file, settings, table -> DesignReader.read(table, settings, Job.silent()));
  }

  Ratio predictor() {
    int many = tables.rows(10_000_000);
    int few = many / 100;
    Run large = predict(many);
    Run small = predict(few);
    double growth = large.megabytes() / small.megabytes();
    return new Ratio(
        "`predict`, `-Xmx" + PREDICTOR_HEAP + "`, " + cell(many, large),
        cell(few, small),
        Double.isNaN(growth) ? "" : Cells.fixed(growth, 1) + " times the memory",
        "at most " + CONSTANT_MEMORY,
        Double.isNaN(growth) ? "" : Cells.verdict(growth <= CONSTANT_MEMORY));
  }

  private static String cell(int rows, Run run) {
    String memory = Double.isNaN(run.megabytes()) ? "" : ", " + Math.round(run.megabytes()) + " MB";
    return Tables.words(rows) + ": " + Ratio.time(run.seconds()) + memory;
  }

  private Run predict(int rows) {
    fit(300, "");
    return launch(
        1,
        PREDICTOR_HEAP,
        "predict",
        resultsOf(300).resolve("model.json").toString(),
        tables.csv(rows).toString(),
        "--out=" + tables.folder().resolve("predicted-" + rows + ".csv"));
  }

  private Run launch(int repeats, String heap, String... arguments) {
    String launcher = Output.root().resolve("concave-fusion").toString();
    if (!built) {
      // The launcher builds on first use, which is no part of any figure.
      Run.of(new ProcessBuilder(launcher, "--help"), tables.folder());
      built = true;
    }
    List<String> words = new ArrayList<>(List.of(launcher));
    words.addAll(List.of(arguments));
    ProcessBuilder command = new ProcessBuilder(words);
    command.environment().put("JAVA_OPTS", heap.isEmpty() ? "" : "-Xmx" + heap);
    return Run.fastest(repeats, command, tables.folder());
  }
}
