package org.concavefusion.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each awkward table gets the right answer, or a message that names the column. */
class AwkwardTablesTest {
  private static final int ROWS = 120;

  @TempDir Path folder;

  private final double[] x = new Random(1).doubles(ROWS, 0, 10).toArray();
  private final double[] y = new double[ROWS];
  private Results results;

  /** Even and odd rows are two clear groups, with the slope 2. */
  @BeforeEach
  void drawTheResponse() {
    Random random = new Random(2);
    Arrays.setAll(y, row -> 8 * (row % 2) + 2 * x[row] + random.nextGaussian());
    results = new Results(folder.resolve("out"));
  }

  private Run fit(String header, int rows, IntFunction<String> line, String options)
      throws IOException {
    String text =
        IntStream.range(0, rows)
            .mapToObj(row -> line.apply(row) + "\n")
            .collect(Collectors.joining("", header + "\n", ""));
    Run run =
        Run.fit(
            Files.writeString(folder.resolve("in.csv"), text),
            results.folder(),
            "--response y " + options);
    if (run.exitCode() == 0) {
      assertThat(results.subgroups("Residual"))
          .hasSize(rows)
          .doesNotContain("Infinity", "-Infinity");
      assertThat(results.files().get("summary.json")).doesNotContain("NaN", "Infinity");
    } else {
      assertThat(results.folder()).doesNotExist();
    }
    return run;
  }

  private Run fitWith(IntFunction<Object> extra) throws IOException {
    return fit(
        "y,x,extra",
        ROWS,
        row -> y[row] + "," + x[row] + "," + extra.apply(row),
        "--covariates x,extra");
  }

  private Run fitPlain(int rows, String options) throws IOException {
    return fit("y,x", rows, row -> y[row] + "," + x[row], options);
  }

  private void assertTheRealGroups(double slope) {
    assertThat(results.summary("groups")).isEqualTo(2);
    assertThat(results.agreement(row -> row % 2 == 1)).isGreaterThan(0.95);
    assertThat(results.estimate("x") / slope).isCloseTo(1, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({"0,7", "1,0", "-3,7"})
  void aConstantDuplicatedOrCollinearCovariateIsLeftOut(double factor, double shift)
      throws IOException {
    Run run =
        fit(
            "y,x,z",
            ROWS,
            row -> y[row] + "," + x[row] + "," + (factor * x[row] + shift),
            "--covariates x,z");
    assertThat(run.succeeded().err()).contains("'z'", "left out");
    assertTheRealGroups(2);
  }

  @Test
  void aConstantResponse() throws IOException {
    Arrays.fill(y, 3);
    fitPlain(ROWS, "--covariates x").failed(Main.BAD_INPUT, "'y'", "same value");
  }

  @Test
  void anExactFit() throws IOException {
    Arrays.setAll(y, row -> 1 + 2 * x[row]);
    Run run = fitPlain(ROWS, "--covariates x");
    assertThat(run.err()).contains("exact").doesNotContain("fault of its own");
  }

  @Test
  void twoGroupsWithoutNoise() throws IOException {
    Arrays.setAll(y, row -> 8 * (row % 2) + 2 * x[row]);
    fitPlain(ROWS, "--covariates x").succeeded();
    assertTheRealGroups(2);
  }

  @Test
  void tooFewRows() throws IOException {
    fitPlain(0, "--covariates x").failed(Main.BAD_INPUT, "no rows");
    fitPlain(2, "--covariates x").failed(Main.BAD_INPUT, "2 rows");
  }

  @Test
  void moreCovariatesThanRows() throws IOException {
    String names =
        IntStream.range(0, 30).mapToObj(column -> "x" + column).collect(Collectors.joining(","));
    IntFunction<String> line =
        row ->
            new Random(row * 7919L)
                .doubles(31)
                .mapToObj(Double::toString)
                .collect(Collectors.joining(","));
    fit("y," + names, 20, line, "--form straight --covariates " + names)
        .failed(Main.BAD_INPUT, "20 rows", "covariates");
    assertThat(fit("y," + names, 20, line, "--all-covariates --except x3").succeeded().err())
        .contains("Selection kept", "of 29 covariates");
  }

  @Test
  void infiniteValuesCostOnlyTheirRows() throws IOException {
    y[3] = Double.POSITIVE_INFINITY;
    x[4] = Double.NEGATIVE_INFINITY;
    assertThat(fitPlain(ROWS, "--covariates x").succeeded().err())
        .contains("infinite", "'x'", "'y'");
    assertThat(results.subgroups("Subgroup").subList(3, 5)).containsOnly("");
    assertTheRealGroups(2);
  }

  @Test
  void aMistypedResponseIsFlaggedAndHidesNothing() throws IOException {
    y[5] = 1e9;
    fitPlain(ROWS, "--covariates x").succeeded();
    assertThat(results.subgroups("Outlier")).containsOnlyOnce("true").element(5).isEqualTo("true");
    assertTheRealGroups(2);
  }

  @ParameterizedTest
  @CsvSource({"1e-12,1,0", "1e12,1,0", "1e-12,1e12,0", "1,1,1e12"})
  void unitsDoNotMatter(double unitOfY, double unitOfX, double origin) throws IOException {
    fit("y,x", ROWS, row -> (y[row] * unitOfY + origin) + "," + x[row] * unitOfX, "--covariates x")
        .succeeded();
    assertTheRealGroups(2 * unitOfY / unitOfX);
  }

  @Test
  void aResponseWithFewValues() throws IOException {
    Arrays.setAll(y, row -> row % 3);
    assertThat(fitPlain(ROWS, "--covariates x").err())
        .contains("'y'", "3 ")
        .doesNotContain("fault of its own");
  }

  @Test
  void anIdentifierIsNoCovariate() throws IOException {
    fitWith(row -> "customer " + row).failed(Main.BAD_INPUT, "'extra'", "120 different values");
  }

  @Test
  void aCategorySeenOnce() throws IOException {
    assertThat(fitWith(row -> row == 9 ? "rare" : row % 3 == 0 ? "a" : "b").succeeded().err())
        .contains("'extra'", "'rare'");
    assertTheRealGroups(2);
  }

  @Test
  void aStrayWord() throws IOException {
    fitWith(row -> row == 9 ? "seven" : row % 7)
        .failed(Main.BAD_INPUT, "'extra'", "'seven' on line 11");
  }

  @Test
  void theResponseAsACovariate() throws IOException {
    assertThat(fitPlain(ROWS, "--covariates x,y").err())
        .contains("'y'", "response")
        .doesNotContain("fault of its own");
  }

  @Test
  void aMisspeltColumn() throws IOException {
    fit("y,dosage", ROWS, row -> y[row] + "," + x[row], "--covariates dossage")
        .failed(Main.BAD_INPUT, "Did you mean 'dosage'?");
  }

  @Test
  void anInputWithASubgroupColumnKeepsIt() throws IOException {
    fit("y,x,Subgroup", ROWS, row -> y[row] + "," + x[row] + ",=mine", "--covariates x")
        .succeeded();
    assertThat(results.subgroups("Subgroup")).containsOnly("'=mine");
    assertThat(results.subgroups("Subgroup (#1)")).containsOnly("Group 1", "Group 2");
  }

  @Test
  void eighteenRowsAgainstTwoAreFittedAndFlagged() throws IOException {
    Arrays.setAll(y, row -> y[row] - 8 * (row % 2) + (row < 2 ? 15 : 0));
    assertThat(fitPlain(20, "--covariates x --groups 2").succeeded().out())
        .contains("tentative", "too few rows");
    assertThat(results.agreement(row -> row < 2)).isEqualTo(1);
  }
}
