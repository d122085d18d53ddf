package org.concavefusion.benchmarks.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.simulation.Scenario;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.Row;
import org.concavefusion.core.table.RowSource;

/**
 * The tables that the speed run fits: the paper's Example 1 with alpha 1.
 *
 * @param divisor shrinks the large tables, for a quick check that every row works
 */
record Tables(Path folder, int divisor) {
  static final Scenario SCENARIO = Scenario.twoGroups(1);
  static final long SEED = 1;

  private static final long MILLIONTHS = 1_000_000;

  /** The size to use in place of a large one. */
  int rows(int full) {
    return full / divisor;
  }

  static String words(int rows) {
    return Words.count(rows, "row");
  }

  /** The table of that size as a CSV file with six decimals, written at the first call. */
  Path csv(int rows) {
    Path file = folder.resolve(rows + ".csv");
    if (!Files.exists(file)) {
      write(SCENARIO.stream(rows, SEED), file);
    }
    return file;
  }

  private static void write(RowSource table, Path file) {
    List<String> names = table.columns().stream().map(Column::name).toList();
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(String.join(",", names) + "\n");
      StringBuilder line = new StringBuilder();
      table.forEach(row -> writeRow(row, names.size(), line, out));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void writeRow(Row row, int columns, StringBuilder line, Writer out) {
    line.setLength(0);
    for (int column = 0; column < columns; column++) {
      long rounded = Math.round(row.number(column) * MILLIONTHS);
      long size = Math.abs(rounded);
      line.append(rounded < 0 ? "-" : "").append(size / MILLIONTHS);
      // The leading 1 keeps the fraction's zeros, and then makes way for the point.
      int point = line.length();
      line.append(MILLIONTHS + size % MILLIONTHS).setCharAt(point, '.');
      line.append(column == columns - 1 ? '\n' : ',');
    }
    try {
      out.append(line);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
