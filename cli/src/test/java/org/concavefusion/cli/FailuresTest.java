package org.concavefusion.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.concavefusion.core.analysis.Learner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exit codes, messages, and what a failed run leaves on the disk. */
class FailuresTest {
  @TempDir Path folder;

  @Test
  void helpAndVersionGoToStandardOutput() {
    assertThat(Run.of("--help").succeeded().out()).contains("fit", "predict", "test");
    assertThat(Run.of("--version").succeeded().out())
        .isEqualToIgnoringNewLines("concave-fusion " + Learner.VERSION);
    assertThat(Run.of().exitCode()).isEqualTo(Main.BAD_USAGE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fit", "predict", "test"})
  void theManualNamesEveryOption(String command) {
    List<String> options =
        Stream.of(Run.of(command, "--help").succeeded().out().split("[^a-z-]+"))
            .filter(word -> word.startsWith("--"))
            .map(word -> "`" + word)
            .toList();
    assertThat(options).contains("`--out", "`--encoding");
    assertThat(Run.CHECKOUT.resolve("docs/command-line.md")).content(UTF_8).contains(options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--covariates price|2|--response",
        "--response units_sold --covariate price|2|Did you mean '--covariates'?",
        "--response units_sold --penalty ridge|2|mcp, scad, l1, truncated-l1",
        "--response units_sold --groups two|2|'two' is not a whole number",
        "--response units_sold --lambda 0,5|2|such as 0.5",
        "--response units_sold --encoding klingon|2|windows-1252",
        "--response units_sold --delimiter ab|2|semicolon",
        "--response units_sold --groups 0|1|number of subgroups",
        "--response units_sold --gamma 1|1|gamma",
        "--response units_sold --threads 0|1|--threads",
        "--response units_sold --header-line 0|1|--header-line",
        "--response units_sold --common-intercept|1|differ",
        "--response units_sold --covariates price --slopes price|1|'price'",
        "--response units_sold --categories prize|1|Did you mean 'price'?"
      })
  void aBadOptionIsNamed(String options, int code, String words) {
    Run.fit(Run.STORES, folder.resolve("out"), options).failed(code, words);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aBadFileIsNamed() throws IOException {
    Run.fit(folder.resolve("absent.csv"), folder, "--response y")
        .failed(Main.BAD_INPUT, "no file", "absent.csv");
    Run.fit(folder, folder, "--response y").failed(Main.BAD_INPUT, "is a folder");
    Run.of("predict", Run.STORES, Run.STORES, "--out", folder.resolve("out.csv"))
        .failed(Main.BAD_INPUT, "stores.csv", "model");
    Path file = Files.writeString(folder.resolve("file"), "kept");
    Run.fit(Run.STORES, file, "--response units_sold").failed(Main.BAD_INPUT, "not a folder");
    assertThat(file).hasContent("kept");
  }

  @Test
  void noInputIsOverwritten() throws IOException {
    Path data = Files.copy(Run.STORES, folder.resolve("subgroups.csv"));
    Run.fit(data, folder, "--response units_sold").failed(Main.BAD_INPUT, "overwrite the input");
    Run.fit(data, folder.resolve("fit"), "--response units_sold").succeeded();
    Path model = folder.resolve("fit/model.json");
    for (Path input : List.of(folder.resolve("fit/../subgroups.csv"), model)) {
      Run.of("predict", model, data, "--out", input).failed(Main.BAD_INPUT, "overwrite the input");
    }
    assertThat(data).hasSameBinaryContentAs(Run.STORES);
  }

  @Test
  void aFaultInTheLastRowLeavesTheEarlierOutput() throws IOException {
    Run.fit(Run.STORES, folder.resolve("fit"), "--response units_sold --covariates price")
        .succeeded();
    Path data =
        Files.writeString(folder.resolve("new.csv"), "price\n" + "4.5\n".repeat(5000) + "dear\n");
    Path scored =
        Files.writeString(
            Files.createDirectory(folder.resolve("out")).resolve("scored.csv"), "earlier");
    Run.of("predict", folder.resolve("fit"), data, "--out", scored)
        .failed(Main.BAD_INPUT, "line 5002");
    assertThat(new Results(scored.getParent()).files()).isEqualTo(Map.of("scored.csv", "earlier"));
  }

  @Test
  void aCancelledRunWritesNothing() {
    Run.of(
            Terminal::cancel,
            "fit",
            Run.STORES,
            "--response=units_sold",
            "--out",
            folder.resolve("out"))
        .failed(Main.CANCELLED, "Cancelled");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void filesOfACommandThatIgnoresItsCancelAreRemoved() {
    Terminal terminal =
        new Terminal(
            new PrintWriter(new StringWriter()), new PrintWriter(new StringWriter()), false);
    new Outputs(folder, List.of("a.txt"), List.of(), terminal).write("a.txt", "half");
    assertThat(folder).isNotEmptyDirectory();
    terminal.abandon();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aCellCannotSteerTheTerminal() throws IOException {
    Path data = Files.writeString(folder.resolve("in.csv"), "y\n1\n2\n\"a\u001b[2J\nb\"\n");
    Run.fit(data, folder, "--response y").failed(Main.BAD_INPUT, "'a [2J b'");
  }

  @Test
  void onlyDebugShowsAStackTrace() {
    assertThat(Run.fit(Run.STORES, folder, "--response sales --debug").err())
        .contains("\tat org.concavefusion");
    assertThat(Failures.of(new IllegalStateException()).exitCode()).isEqualTo(Main.INTERNAL_ERROR);
  }
}
