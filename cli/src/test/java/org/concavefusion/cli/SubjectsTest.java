package org.concavefusion.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.concavefusion.core.simulation.Visits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The three commands on rows that are kept together. */
class SubjectsTest {
  private static final String COLUMNS = "--response y --slopes time";

  @TempDir Path folder;

  /** The IDs are one and the same as numbers. */
  private Path table() throws IOException {
    List<String> lines = new ArrayList<>(List.of("id,time,y"));
    for (List<Object> row : Visits.TWO_SLOPES.table(1).rows()) {
      lines.add(
          "12345678901234567890"
              + row.get(0).toString().substring(1)
              + ","
              + row.get(1)
              + ","
              + row.get(2));
    }
    return Files.write(folder.resolve("visits.csv"), lines);
  }

  @Test
  void fitPredictAndTestKeepEachSubjectTogether() throws IOException {
    Path data = table();
    Path out = folder.resolve("out");
    assertThat(Run.fit(data, out, COLUMNS + " --subject id").succeeded().err()).isEmpty();
    assertThat(new Results(out).summary("groups")).isEqualTo(2);
    assertThat(new Results(out).summary("subjects")).isEqualTo(100);
    assertThat(Files.readAllLines(out.resolve("subjects.csv")))
        .hasSize(101)
        .first()
        .isEqualTo("Subject,Rows,Subgroup,Probability,Outlier,Intercept,Effect (time)");

    Path predictions = folder.resolve("predictions.csv");
    Run.of("predict", out.toString(), data.toString(), "--out", predictions.toString()).succeeded();
    List<String> learned = Files.readAllLines(out.resolve("subgroups.csv"));
    List<String> predicted = Files.readAllLines(predictions);
    for (int line = 0; line < learned.size(); line++) {
      assertThat(predicted.get(line)).startsWith(learned.get(line));
    }
    assertThat(
            Run.of(
                    "test",
                    out.toString(),
                    data.toString(),
                    "--resamples",
                    "19",
                    "--out",
                    folder.resolve("test").toString())
                .succeeded()
                .out())
        .contains("The table shows subgroups");
  }

  @Test
  void withoutTheFlagAWarningNamesIt() throws IOException {
    Path data = table();
    Files.writeString(data, Files.readString(data).replace("12345678901234567890", "P"));
    assertThat(Run.fit(data, folder.resolve("out"), COLUMNS).succeeded().err())
        .contains("'id'", "--subject");
    assertThat(folder.resolve("out/subjects.csv")).doesNotExist();
  }
}
