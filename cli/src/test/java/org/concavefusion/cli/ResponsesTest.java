package org.concavefusion.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.concavefusion.core.simulation.Responses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The three commands on responses that are no plain measurement. */
class ResponsesTest {
  @TempDir Path folder;

  private Path write(String name, String design, String header, Function<List<Object>, String> line)
      throws IOException {
    return Files.write(
        folder.resolve(name),
        Stream.concat(
                Stream.of(header), Responses.of(design).table(300, 1).rows().stream().map(line))
            .toList());
  }

  private Run predict(Path data) {
    return Run.of(
            "predict", folder.resolve("out"), data, "--out", folder.resolve("predictions.csv"))
        .succeeded();
  }

  private List<String> predicted(String column) {
    return Results.column(folder.resolve("predictions.csv"), column);
  }

  @ParameterizedTest
  @CsvSource({"stayed, switched", "FALSE, TRUE", "no, yes", "0, 1"})
  void aYesOrNoMayBeSpeltInAnyWay(String no, String yes) throws IOException {
    Path data =
        write(
            "data.csv",
            "yes-no",
            "y,x",
            row -> (row.get(0).equals(1.0) ? yes : no) + "," + row.get(1));
    Results results = new Results(folder.resolve("out"));
    double yeses = (double) Results.column(data, "y").stream().filter(yes::equals).count();

    Run.fit(data, results.folder(), "--response y --covariates x").succeeded();
    assertThat(predict(data).err()).isEmpty();

    assertThat(results.files().get("summary.json"))
        .contains("\"family\": \"yes-no\"", "\"scale\": \"logit\"");
    // Logistic regression's chances add up to the yeses.
    assertThat(
            predicted("P (y=" + yes.toLowerCase(Locale.ROOT) + ")").stream()
                .mapToDouble(Double::parseDouble)
                .sum())
        .isCloseTo(yeses, within(0.01));
    assertThat(predicted("Prediction (y)")).contains(no.toLowerCase(Locale.ROOT));
    assertThat(
            Run.of("test", results.folder(), data, "--out", folder.resolve("test"))
                .succeeded()
                .err())
        .contains("cannot show subgroups");
  }

  @Test
  void predictionsFollowTheExposureOrSayThatThereIsNone() throws IOException {
    Path data =
        write(
            "data.csv",
            "exposure",
            "y,x,years",
            row -> row.get(0) + "," + row.get(1) + "," + row.get(2));
    Run.fit(data, folder.resolve("out"), "--response y --covariates x --exposure years")
        .succeeded();
    Results results = new Results(folder.resolve("out"));
    double rate = Math.exp(results.coefficients("Intercept", "Coefficient").get(0));

    Run some =
        predict(
            Files.write(
                folder.resolve("new.csv"), List.of("y,x,years", "20,0,10", "-3,0,1", "1,0,0")));
    assertThat(Double.valueOf(predicted("Expected response").get(0)))
        .isCloseTo(10 * rate, withinPercentage(1e-6));
    assertThat(predicted("Outlier")).containsExactly("false", "true", "");
    assertThat(some.err()).contains("cannot occur", "got no prediction", "'years'");

    assertThat(predict(Files.write(folder.resolve("new.csv"), List.of("x,z", "0,0"))).err())
        .contains("for a 'years' of 1");
    assertThat(Double.valueOf(predicted("Expected response").get(0)))
        .isCloseTo(rate, withinPercentage(1e-6));
  }

  @Test
  void timesGoThroughAllThreeCommands() throws IOException {
    Path data =
        write(
            "data.csv",
            "two-times",
            "days,x,died",
            row -> row.get(0) + "," + row.get(1) + "," + (row.get(2).equals(1.0) ? "yes" : "no"));
    Results results = new Results(folder.resolve("out"));

    assertThat(
            Run.fit(data, results.folder(), "--response days --covariates x --event died")
                .succeeded()
                .out())
        .contains("the median 'days' is");
    predict(data);

    assertThat(results.summary("groups")).isEqualTo(2);
    assertThat(results.coefficients("x", "Ratio").get(0))
        .isCloseTo(Math.exp(Responses.SLOPE), within(0.15));
    assertThat(predicted("Probability")).isEqualTo(results.subgroups("Probability"));
    assertThat(
            Run.of(
                    "test",
                    results.folder(),
                    data,
                    "--resamples",
                    19,
                    "--out",
                    folder.resolve("test"))
                .succeeded()
                .out())
        .contains("The table shows subgroups");
  }

  @Test
  void textOfThreeValuesIsRefusedByRow() throws IOException {
    Path data = Files.write(folder.resolve("data.csv"), List.of("y,x", "a,1", "b,2", "a,3", "c,4"));

    Run.fit(data, folder.resolve("out"), "--response y")
        .failed(Main.BAD_INPUT, "'y'", "'c'", "row 4");
  }
}
