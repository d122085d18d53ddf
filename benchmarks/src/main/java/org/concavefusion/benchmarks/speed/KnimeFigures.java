package org.concavefusion.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.concavefusion.benchmarks.results.Cells;
import org.concavefusion.benchmarks.results.RowFilter;
import org.concavefusion.benchmarks.results.Table;

/** What the nodes' benchmarks last measured. They need KNIME, so the Maven build runs them. */
final class KnimeFigures {
  static final String FOLDER = "plugin/nodes-tests/target/runs/benchmark";

  private KnimeFigures() {}

  /** Each text file in the folder holds a name, a colon, and lines of figures. */
  static Table read(Path folder, RowFilter filter) throws IOException {
    Table table = new Table("knime", "Row", "Measured");
    if (!Files.isDirectory(folder)) {
      System.err.println("Skipping KNIME: its benchmarks have not run. See docs/performance.md.");
      return table;
    }
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".txt")).sorted().toList()) {
        String[] parts = Files.readString(file).split(":", 2);
        String id = "knime-" + parts[0];
        if (filter.includes(id)) {
          List<String> lines = parts[1].strip().lines().map(String::strip).toList();
          table.add(Cells.id(id), String.join("; ", lines));
        }
      }
    }
    return table;
  }
}
