package org.concavefusion.benchmarks.speed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.concavefusion.benchmarks.results.RowFilter;
import org.concavefusion.benchmarks.speed.Ratio.Side;
import org.concavefusion.core.design.Design;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpeedPartsTest {
  @Test
  void theFileHoldsTheSampleToSixDecimals(@TempDir Path folder) throws IOException {
    List<String> lines = Files.readAllLines(new Tables(folder, 1).csv(200));
    Design design = Tables.SCENARIO.draw(200, Tables.SEED).design();
    assertThat(lines).hasSize(201).first().isEqualTo("y,x1,x2,x3,x4,x5");
    for (int row = 0; row < 200; row++) {
      String[] cells = lines.get(row + 1).split(",");
      assertThat(Double.parseDouble(cells[0])).isCloseTo(design.response()[row], within(6e-7));
      assertThat(Double.parseDouble(cells[5])).isCloseTo(design.column(4)[row], within(6e-7));
    }
  }

  @Test
  void knimeFiguresBecomeOneRowEach(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("Disc.txt"), "Disc: \n  elapsed: 2 s\n  processor: 3 s\n");
    Files.writeString(folder.resolve("knime.log"), "not a figure");
    assertThat(KnimeFigures.read(folder, new RowFilter(List.of())).lines())
        .hasSize(3)
        .endsWith("| `knime-Disc` | elapsed: 2 s; processor: 3 s |");
  }

  @Test
  void theSlowestFitIsJudgedAmongTablesOfItsSize() {
    List<RealSpeed.Fit> fits =
        Stream.of("0.1 100 a", "0.1 120 b", "1.5 110 c", "4 5000 d", "5 6000 e", "6 7000 f")
            .map(line -> RealSpeed.Fit.of("1.1.0\t" + line.replace(' ', '\t')))
            .toList();
    assertThat(RealSpeed.slowest(fits))
        .isEqualTo(
            new Ratio(
                "`c`, 110 rows: 1.50 s",
                "the median for its size: 100 ms",
                "15.0 times as long",
                "at most 10",
                "**missed**"));
  }

  @Test
  void ratiosAreJudgedInTheirDirection() {
    Side quick = new Side("quick", 0.25);
    Side slow = new Side("slow", 2);
    assertThat(Ratio.faster(quick, slow, 4, "", true))
        .isEqualTo(
            new Ratio("quick: 250 ms", "slow: 2.00 s", "8.0 times as fast", "at least 4", "met"));
    assertThat(Ratio.faster(quick, slow, 10, "", true).result()).contains("missed");
    assertThat(Ratio.faster(quick, slow, 4, "as accurate", false).result()).contains("missed");
    assertThat(Ratio.slower(slow, quick, 12).result()).isEqualTo("met");
    assertThat(Ratio.slower(slow, quick, 3).result()).contains("missed");
  }
}
