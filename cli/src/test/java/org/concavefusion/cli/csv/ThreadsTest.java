package org.concavefusion.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.job.Monitor;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A table of many batches gives the same on any number of threads. */
@Timeout(120)
class ThreadsTest {
  /** More than one round of batches. */
  private static final int ROWS = 70_000;

  @TempDir Path folder;

  /** Row i stands on line i + 2, unless a row above it takes several lines. */
  private static String table(Map<Integer, String> odd) {
    StringBuilder text = new StringBuilder("kind,y,x\n");
    for (int row = 0; row < ROWS; row++) {
      text.append(odd.getOrDefault(row, "k" + row % 3 + "," + row + ".5," + row)).append('\n');
    }
    return text.toString();
  }

  private static Read read(String text, int threads) {
    return Read.of(text.getBytes(UTF_8), CsvOptions.DETECT, Read.guessed("kind", "y"), threads);
  }

  private void open(int threads, Consumer<CsvTable> work) throws IOException {
    Path file = Files.writeString(folder.resolve("table.csv"), table(Map.of()));
    CsvTable.read(
        file,
        "table.csv",
        CsvOptions.DETECT,
        Read.guessed("y"),
        Monitor.SILENT,
        table -> {
          table.shareThreads(Job.of(Monitor.SILENT, threads));
          work.accept(table);
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void rowsAndWarningsKeepTheirOrder(int threads) {
    String stretched = "k0,9000.5," + "z".repeat(600_000);
    String text =
        table(
            Map.of(
                2047,
                "k0,2047.5,\"two\nlines\"",
                9000,
                stretched,
                30_000,
                "K1,30000.5,1",
                40_000,
                "k1,,1",
                ROWS - 1,
                "Total,1.5,1"));
    Read read = read(text, threads);
    assertThat(read.copy().equals(text)).isTrue();
    List<Double> expected =
        IntStream.range(0, ROWS)
            .mapToObj(row -> row == 40_000 || row == ROWS - 1 ? null : Double.valueOf(row + 0.5))
            .toList();
    assertThat(read.column(1)).isEqualTo(expected);
    assertThat(read.warnings()).hasSize(2);
    assertThat(read.warnings().get(0)).startsWith("Line " + (ROWS + 2) + " is labelled as a total");
    assertThat(read.warnings().get(1)).contains("'k1' and, on line 30003, 'K1'");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void theFirstFaultIsTold(int threads) {
    assertThatThrownBy(() -> read(table(Map.of(9000, "k,1,2,3", 12_000, "k,\"1")), threads))
        .hasMessageStartingWith("Line 9002 of 'table.csv' has 4 cells");
    assertThatThrownBy(() -> read(table(Map.of(9000, "k,one,2", 12_000, "k,two,2")), threads))
        .hasMessageContaining("'one' on line 9002 is not a number, nor is 1 other cell");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void noRowFollowsAVisitorsFailure(int threads) throws IOException {
    List<Double> seen = new ArrayList<>();
    Consumer<CsvTable> failing =
        table ->
            table.forEach(
                row -> {
                  seen.add(row.number(1));
                  if (seen.size() == 10_000) {
                    throw new IllegalStateException("enough");
                  }
                });
    open(threads, table -> assertThatThrownBy(() -> failing.accept(table)).hasMessage("enough"));
    assertThat(seen).hasSize(10_000).endsWith(9999.5);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void addedCellsStandBesideTheirRows(int threads) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<Column> added =
        List.of(new Column("none", ColumnType.TEXT), new Column("again", ColumnType.NUMBER));
    open(threads, table -> table.copy(added, row -> row, Monitor.SILENT, out));
    List<String> lines = out.toString(UTF_8).lines().toList();
    assertThat(lines).hasSize(ROWS + 1).startsWith("kind,y,x,none,again");
    for (int row = 0; row < ROWS; row++) {
      assertThat(lines.get(row + 1)).endsWith("," + row + ",," + row + ".5");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void aFullDiscEndsTheCopy(int threads) throws IOException {
    OutputStream small =
        new OutputStream() {
          private int room = 200_000;

          @Override
          public void write(int value) throws IOException {
            if (room-- <= 0) {
              throw new IOException("No space left");
            }
          }
        };
    open(
        threads,
        table ->
            assertThatThrownBy(() -> table.copy(List.of(), row -> row, Monitor.SILENT, small))
                .isInstanceOf(CsvWriter.WriteFailure.class));
  }
}
