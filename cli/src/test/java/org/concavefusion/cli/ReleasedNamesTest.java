package org.concavefusion.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import picocli.CommandLine;

/** What scripts written for a release rely on. Names may be added, and none may go. */
class ReleasedNamesTest {
  @TempDir static Path folder;

  @BeforeAll
  static void runEveryCommand() {
    Path fit = folder.resolve("fit");
    Run.fit(Run.STORES, fit, "--response units_sold --covariates promotion --slopes price")
        .succeeded();
    Run.of("predict", fit, Run.STORES, "--out", folder.resolve("predictions.csv")).succeeded();
    Run.of("test", fit, Run.STORES, "--resamples=19", "--out", folder.resolve("test")).succeeded();
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/released/options.txt", delimiter = '|')
  void optionsAndTheirWordsAreAccepted(String command, String options) {
    for (String option : options.split(" ")) {
      CommandLine line = new Main().parser(command);
      List<String> arguments = new ArrayList<>(List.of(command, "first"));
      if (!option.startsWith("--response")) {
        arguments.add(command.equals("fit") ? "--response=y" : "second");
      }
      arguments.add(option);
      assertThat(
              line.parseArgs(arguments.toArray(String[]::new))
                  .subcommand()
                  .hasMatchedOption(option.split("=")[0]))
          .as(option)
          .isTrue();
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/released/columns.txt", delimiter = '|')
  void columnsKeepTheirNamesAndOrder(String file, String columns) {
    assertThat(Results.rows(folder.resolve(file)).get(0)).containsSubsequence(columns.split(","));
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/released/keys.txt", delimiter = '|')
  void keysKeepTheirNames(String file, String keys) throws IOException {
    List<String> written = new ArrayList<>();
    try (JsonParser json = new JsonFactory().createParser(folder.resolve(file).toFile())) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        written.add(json.currentName());
        json.nextToken();
        json.skipChildren();
      }
    }
    assertThat(written).contains(keys.split(" "));
  }

  @Test
  void pagesAndExitCodesStay() {
    assertThat(List.of("fit/report.html", "fit/path.html", "test/group-test.html"))
        .allSatisfy(page -> assertThat(folder.resolve(page)).isNotEmptyFile());
    assertThat(
            List.of(
                Main.BAD_INPUT,
                Main.BAD_USAGE,
                Main.OUT_OF_MEMORY,
                Main.INTERNAL_ERROR,
                Main.CANCELLED))
        .containsExactly(1, 2, 3, 70, 130);
  }
}
