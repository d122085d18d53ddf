package org.concavefusion.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.concavefusion.benchmarks.results.Cells;
import org.concavefusion.benchmarks.results.Output;
import org.concavefusion.benchmarks.results.Table;
import org.concavefusion.benchmarks.rivals.Scratch;
import org.concavefusion.core.simulation.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code benchmarks/run speed}. */
@Command(name = "speed", description = "Measures the ratios behind docs/performance.md.")
public final class SpeedCommand implements Callable<Integer> {
  private static final int QUICK_DIVISOR = 20;

  @Mixin Output output = new Output();

  @Option(names = "--quick", description = "Check that the rows work, on a twentieth of the rows.")
  boolean quick;

  @Option(
      names = "--real",
      paramLabel = "DIR",
      description = "The public tables, as docs/validation.md describes them.")
  Path real = Output.root().resolveSibling("shared/real");

  @Option(
      names = "--released",
      paramLabel = "DIR",
      description = "A checkout of release 1.0.0, to fit the public tables with.")
  Optional<Path> released = Optional.empty();

  @Override
  public Integer call() throws IOException {
    if (quick && output.writes()) {
      System.err.println("The page holds figures at full size, so --write cannot go with --quick.");
      return 2;
    }
    Table machine = Machine.describe();
    Table table = new Table("speed", "Row", "Measured", "Beside it", "Ratio", "Target", "Result");
    try (Scratch scratch = Scratch.create()) {
      rows(new Tables(scratch.folder(), quick ? QUICK_DIVISOR : 1))
          .forEach(
              (id, row) -> {
                if (output.filter().includes(id)) {
                  measure(id, row, table);
                }
              });
    }
    if (!table.isEmpty()) {
      output.publish(table, "performance.md");
      output.publish(machine, "performance.md");
    }
    Path knime = Output.root().resolve(KnimeFigures.FOLDER);
    output.publish(KnimeFigures.read(knime, output.filter()), "performance.md");
    return output.finish();
  }

  /** Every row by name. A row gives nothing where what it is compared with is not installed. */
  private Map<String, Supplier<Optional<Ratio>>> rows(Tables tables) {
    PathSpeed path = new PathSpeed();
    MemorySpeed memory = new MemorySpeed(tables);
    ProcessSpeed processes = new ProcessSpeed(tables);
    RivalSpeed rivals = new RivalSpeed(tables, processes);
    RealSpeed published = new RealSpeed(tables, real, released);
    KindSpeed kinds = new KindSpeed(tables);
    Map<String, Supplier<Optional<Ratio>>> rows = new LinkedHashMap<>();
    rows.put("pair-loop", () -> Optional.of(path.pairLoop()));
    rows.put("rsavs", path::rsavs);
    rows.put("two-cores", () -> Optional.of(path.twoCores()));
    rows.put("rivals-memory", rivals::inMemory);
    rows.put("rivals-files", rivals::fromFileToFiles);
    rows.put("diamonds", published::diamonds);
    rows.put("real-all", published::againstRelease);
    rows.put("real-slowest", published::slowest);
    rows.put("start", () -> Optional.of(processes.start()));
    rows.put("warm", () -> Optional.of(memory.warm()));
    rows.put("million", () -> Optional.of(processes.growth(1_000_000, "512m", "512m")));
    rows.put("ten-million", () -> Optional.of(processes.growth(10_000_000, "2g", "512m")));
    rows.put("reading-fit", () -> Optional.of(processes.fitAgainstReading()));
    rows.put("reading-process", () -> Optional.of(processes.processAgainstReading()));
    rows.put("covariates-25", () -> Optional.of(memory.covariates(5, 25)));
    rows.put("covariates-100", () -> Optional.of(memory.covariates(25, 100)));
    rows.put("slopes", () -> Optional.of(memory.slopes(Scenario.twoSlopes(), "two slopes")));
    rows.put("slopes-alike", () -> Optional.of(memory.slopes(Tables.SCENARIO, "two intercepts")));
    rows.put("predictor", () -> Optional.of(processes.predictor()));
    rows.put("cancel", () -> Optional.of(memory.cancel()));
    for (KindSpeed.Kind kind : KindSpeed.KINDS) {
      rows.put("kind-" + kind.name(), () -> Optional.of(kinds.growth(kind)));
    }
    rows.put("kind-cancel", () -> Optional.of(kinds.cancel()));
    return rows;
  }

  /** A process that fails, as by running out of its heap, misses its row and spares the others. */
  private static void measure(String id, Supplier<Optional<Ratio>> row, Table table) {
    System.err.println("Measuring " + id + "...");
    try {
      Optional<List<String>> cells = row.get().map(ratio -> ratio.cells(id));
      cells.ifPresent(table::add);
      cells.ifPresent(done -> System.err.println("  " + String.join(" | ", done)));
    } catch (Run.Failure e) {
      System.err.println(e.getMessage());
      table.add(Cells.id(id), "the process failed", "", "", "", Cells.verdict(false));
    }
  }
}
