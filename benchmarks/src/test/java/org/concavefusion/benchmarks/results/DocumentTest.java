package org.concavefusion.benchmarks.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentTest {
  private static final String PAGE =
      """
      Before
      <!-- table one -->

      | Row | Value |
      | --- | --- |
      | a | 1 |
      | b | 2 |

      <!-- end -->
      After
      """;

  private Path file;

  @BeforeEach
  void writePage(@TempDir Path folder) throws IOException {
    file = Files.writeString(folder.resolve("page.md"), PAGE);
  }

  private static Table table(String id) {
    Table table = new Table(id, "Row", "Value");
    table.add("a", "9");
    return table;
  }

  @Test
  void replacesTheWholeTable() throws IOException {
    new Document(file).refresh(table("one"), false);
    assertThat(file).hasContent(PAGE.replace("| a | 1 |\n| b | 2 |", "| a | 9 |"));
  }

  @Test
  void replacesOnlyTheRowsMeasuredAgain() throws IOException {
    new Document(file).refresh(table("one"), true);
    assertThat(file).hasContent(PAGE.replace("| a | 1 |", "| a | 9 |"));
  }

  @Test
  void keepsARivalsFigureWhereItWasNotAsked() throws IOException {
    Files.writeString(file, PAGE.replace("Value", "flexmix: K"));
    Table table = new Table("one", "Row", "flexmix: K");
    table.add("a", "");
    table.add("b", "7");
    new Document(file).refresh(table, false);
    assertThat(file).content().contains("| a | 1 |\n| b | 7 |");
  }

  @Test
  void leavesAPageWithoutTheMarkersAlone() {
    assertThatIOException()
        .isThrownBy(() -> new Document(file).refresh(table("two"), false))
        .withMessageContaining("table two");
    assertThat(file).hasContent(PAGE);
  }

  @Test
  void aPatternMatchesWholeNames() {
    RowFilter filter = new RowFilter(List.of("one-*-100", "ex1-1.0"));
    assertThat(List.of("one-t3-100", "one-t3-1000", "ex1-1.0", "ex1-100"))
        .filteredOn(filter::includes)
        .containsExactly("one-t3-100", "ex1-1.0");
  }
}
