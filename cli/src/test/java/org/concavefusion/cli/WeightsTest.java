package org.concavefusion.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The three commands on weighted rows. */
class WeightsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"--weights", "--frequencies"})
  void theSharesFollowTheColumn(String flag) throws IOException {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>(List.of("y,w"));
    for (int row = 0; row < 400; row++) {
      lines.add((9 * (row % 2) + random.nextGaussian()) + (row % 2 == 0 ? ",4" : ",1"));
    }
    lines.add("9,0");
    Path data = Files.write(folder.resolve("survey.csv"), lines);
    Path out = folder.resolve("out");
    assertThat(Run.fit(data, out, "--response y " + flag + " w").succeeded().out())
        .contains("(80%", "(20%", "'w'");
    assertThat(Files.readAllLines(out.resolve("subgroups.csv")))
        .hasSize(402)
        .last()
        .asString()
        .startsWith("9,0,Group 2");
    assertThat(
            Run.of("test", out, data, "--resamples", "19", "--out", folder.resolve("test"))
                .succeeded()
                .out())
        .contains("The table shows subgroups");
    Path bare = Files.write(folder.resolve("new.csv"), List.of("y", "0", "9"));
    assertThat(
            Run.of("predict", out, bare, "--out", folder.resolve("scored.csv")).succeeded().out())
        .contains("1 in Group 1", "1 in Group 2");
  }
}
