package org.concavefusion.benchmarks.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.concavefusion.benchmarks.results.Output;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class StudyCommandTest {
  @ParameterizedTest
  @ValueSource(strings = {"--samples=2", "--seed=2"})
  void thePageTakesNoFigureOfAnotherStudy(String option) throws IOException {
    Path page = Output.root().resolve("docs/validation.md");
    String before = Files.readString(page);
    int exit =
        new CommandLine(new StudyCommand())
            .execute("--part=ONE", "--only=one-normal-40", "--rivals=NONE", "--write", option);
    assertThat(exit).isEqualTo(2);
    assertThat(page).hasContent(before);
  }
}
