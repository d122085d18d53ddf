package org.concavefusion.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.concavefusion.cli.csv.CsvWriter;
import org.concavefusion.core.settings.Errors;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.Method;
import org.concavefusion.core.settings.PenaltyKind;
import org.concavefusion.core.settings.Solver;
import org.concavefusion.core.simulation.Scenario;
import org.concavefusion.core.storage.ModelFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The three commands on the bundled example. */
class CommandsTest {
  private static final String COLUMNS = "--response units_sold --covariates price,promotion";

  @TempDir static Path fitted;
  private static Run fit;
  private static Path model;

  @TempDir Path folder;

  @BeforeAll
  static void fitTheExample() {
    fit = Run.fit(Run.STORES, fitted, COLUMNS).succeeded();
    model = fitted.resolve("model.json");
  }

  @Test
  void theExampleIsWhatItsGeneratorMakes() {
    assertThat(Run.STORES).content().isEqualTo(StoresExample.csv());
  }

  @Test
  void fitTellsTheExamplesStory() {
    Results results = new Results(fitted);
    assertThat(results.summary("groups")).isEqualTo(2);
    assertThat(results.estimate("price")).isCloseTo(StoresExample.PRICE_EFFECT, within(8.0));
    assertThat(results.coefficients("price", "One-group estimate").get(0)).isGreaterThan(20);
    assertThat(results.coefficients("Intercept", "Estimate")).hasSize(2).isSorted();
    assertThat(fit.out()).contains("price", "report.html");
    assertThat(fit.out().lines()).hasSizeLessThan(12);
    assertThat(fit.err()).isEmpty();
  }

  @Test
  void aTestInTheFitsFolderLeavesTheFitsFilesAlone() throws IOException {
    Files.copy(fitted.resolve("summary.json"), folder.resolve("summary.json"));
    Run run = Run.of("test", model, Run.STORES, "--resamples=19", "--out", folder).succeeded();
    assertThat(folder.resolve("summary.json"))
        .hasSameBinaryContentAs(fitted.resolve("summary.json"));
    assertThat(folder.resolve("test-summary.json")).content().contains("\"pValue\"");
    assertThat(run.out()).contains("test-summary.json");
    assertThat(new Results(folder).files().keySet())
        .filteredOn(new Results(fitted).files()::containsKey)
        .containsExactly("summary.json");
  }

  @Test
  void aTestReplacesTheSummaryOfAnEarlierTest() {
    for (int seed = 1; seed <= 2; seed++) {
      Run.of("test", model, Run.STORES, "--resamples=19", "--seed", seed, "--out", folder)
          .succeeded();
      assertThat(new Results(folder).summary("seed")).isEqualTo(seed);
    }
  }

  @Test
  void fitWritesItsFilesAndReturnsEveryCell() {
    assertThat(new Results(fitted).files())
        .containsOnlyKeys(
            "subgroups.csv",
            "coefficients.csv",
            "parts.csv",
            "candidates.csv",
            "rules.csv",
            "path.csv",
            "path.html",
            "summary.json",
            "model.json",
            "report.html");
    List<List<String>> output = Results.rows(fitted.resolve("subgroups.csv"));
    assertThat(output.stream().map(row -> row.subList(0, 6)).toList())
        .isEqualTo(Results.rows(Run.STORES));
    assertThat(output.get(0))
        .containsSequence("units_sold", "Subgroup", "Probability", "Fitted value", "Residual");
    assertThat(Results.rows(fitted.resolve("coefficients.csv")).get(0))
        .startsWith("Term", "Subgroup", "Estimate", "Std. Error", "Lower", "Upper", "p-value")
        .containsSequence("Coefficient", "Coefficient Std. Error", "Ratio");
    assertThat(Results.column(fitted.resolve("parts.csv"), "Part")).contains("Spread", "Share");
    assertThat(Results.column(fitted.resolve("candidates.csv"), "Chosen")).containsOnlyOnce("true");
    assertThat(Results.column(fitted.resolve("path.csv"), "Chosen")).containsOnlyOnce("true");
  }

  @Test
  void anotherRunWithOtherThreadsGivesTheSameBytes() {
    for (int threads : new int[] {1, 5}) {
      Run.fit(Run.STORES, folder, COLUMNS + " --threads " + threads).succeeded();
      assertThat(new Results(folder).files()).isEqualTo(new Results(fitted).files());
    }
  }

  @Test
  void aGermanSpreadsheetGivesTheSameModel() throws IOException {
    String text =
        "Verkäufe;;\r\n\r\n"
            + StoresExample.csv().replace(',', ';').replace('.', ',').replace("\n", "\r\n");
    Path data =
        Files.writeString(folder.resolve("laden.csv"), text, Charset.forName("windows-1252"));
    Run run = Run.fit(data, folder.resolve("out"), COLUMNS).succeeded();
    assertThat(folder.resolve("out/model.json")).hasSameBinaryContentAs(model);
    assertThat(run.err()).contains("windows-1252", "above the column names");
    assertThat(folder.resolve("out/summary.json")).content().contains("windows-1252");
  }

  @Test
  void everyOptionReachesItsSetting() {
    Run.fit(
            Run.STORES,
            folder,
            "--response units_sold --covariates price --method PAPER --penalty truncated-l1 --gamma 4 --theta 2 --tau 30 --phi 0.5"
                + " --steps 5 --tolerance 1e-3 --max-iterations 50 --solver binned --bins 16 --bic-constant 7"
                + " --max-groups 6 --errors normal --confidence 0.9 --seed -3 --lambda 20")
        .succeeded();
    assertThat(ModelFile.read(folder.resolve("model.json")).settings())
        .isEqualTo(
            FitSettings.of("units_sold")
                .covariates(List.of("price"))
                .method(Method.PAPER)
                .penalty(PenaltyKind.TRUNCATED_L1)
                .concavity(4)
                .stepWeight(2)
                .truncation(30)
                .weightDecay(0.5)
                .steps(5)
                .tolerance(1e-3)
                .maxIterations(50)
                .solver(Solver.BINNED)
                .bins(16)
                .bicConstant(7)
                .maxGroups(6)
                .errors(Errors.NORMAL)
                .confidence(0.9)
                .seed(-3)
                .lambda(20)
                .build());
  }

  @Test
  void effectsCanDifferAroundACommonIntercept() throws IOException {
    Path data = folder.resolve("doses.csv");
    try (OutputStream out = Files.newOutputStream(data)) {
      CsvWriter.write(Scenario.twoSlopes().withCovariates(1).stream(200, 1), out);
    }
    Run.fit(data, folder, "--response y --covariates x1 --slopes z --common-intercept").succeeded();
    Results results = new Results(folder);
    assertThat(results.estimate("Intercept")).isCloseTo(0, within(0.2));
    assertThat(results.coefficients("z", "Estimate").stream().map(Math::round))
        .containsExactly(-2L, 2L);
  }

  @Test
  void aNameMayHoldAComma() throws IOException {
    Path data =
        Files.writeString(
            folder.resolve("in.csv"), StoresExample.csv().replace("price", "\"Price, net\""));
    Run.of(
            "fit",
            data,
            "--response=UNITS_SOLD",
            "--covariates=Price, net",
            "--covariates=promotion",
            "--out",
            folder)
        .succeeded();
    assertThat(new Results(folder).estimate("Price, net"))
        .isEqualTo(new Results(fitted).estimate("price"));
  }

  @Test
  void predictRepeatsTheFit() {
    Path scored = folder.resolve("new/scored.csv");
    assertThat(Run.of("predict", model, Run.STORES, "--out", scored).succeeded().out())
        .startsWith("Scored 300 of 300 rows");
    for (String column : List.of("store", "Subgroup", "Probability", "Fitted value", "Residual")) {
      assertThat(Results.column(scored, column)).isEqualTo(new Results(fitted).subgroups(column));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ",units_sold"})
  void predictNeedsNoResponseAndNeverGuesses(String response) throws IOException {
    String gap = response.isEmpty() ? "\n" : ",\n";
    String text =
        "promotion,price"
            + response
            + "\nno,3.5"
            + gap
            + "yes,6.5"
            + gap
            + "maybe,4"
            + gap
            + "no,"
            + gap;
    Path scored = folder.resolve("scored.csv");
    Run run =
        Run.of(
                "predict",
                fitted,
                Files.writeString(folder.resolve("new.csv"), text),
                "--out",
                scored)
            .succeeded();
    assertThat(Results.column(scored, "Subgroup")).containsExactly("Group 1", "Group 2", "", "");
    assertThat(run.err()).hasLineCount(1).contains("2 of 4 rows", "maybe");
  }

  @Test
  void predictReadsNumbersAsCategoriesWhereTheModelDid() throws IOException {
    String coded = StoresExample.csv().replace(",yes,", ",1,").replace(",no,", ",0,");
    Path data = Files.writeString(folder.resolve("coded.csv"), coded);
    Run.fit(data, folder, COLUMNS + " --categories promotion").succeeded();
    Path scored = folder.resolve("scored.csv");
    Run.of("predict", folder.resolve("model.json"), data, "--out", scored).succeeded();
    assertThat(Results.column(scored, "Subgroup"))
        .isEqualTo(new Results(fitted).subgroups("Subgroup"));
  }

  @Test
  void predictNamesAVanishedOrRetypedColumn() throws IOException {
    Path data = folder.resolve("new.csv");
    Path scored = folder.resolve("scored.csv");
    Run.of("predict", model, Files.writeString(data, "price\n4\n"), "--out", scored)
        .failed(Main.BAD_INPUT, "'promotion'");
    Run.of("predict", model, Files.writeString(data, "price,promotion\nlow,no\n"), "--out", scored)
        .failed(Main.BAD_INPUT, "'price'", "line 2");
    assertThat(scored).doesNotExist();
  }

  @Test
  void testFindsTheSubgroupsAndWhoIsInThem() {
    Run run =
        Run.of("test", model, Run.STORES, "--out", folder, "--resamples=39", "--contrast", "-2,2")
            .succeeded();
    assertThat(new Results(folder).summary("pValue")).isLessThanOrEqualTo(0.05);
    assertThat(new Results(folder).files())
        .containsOnlyKeys("summary.json", "contrasts.csv", "profiles.csv", "group-test.html");
    assertThat(Results.column(folder.resolve("profiles.csv"), "Column").get(0))
        .isEqualTo("location");
    List<String> estimates = Results.column(folder.resolve("contrasts.csv"), "Estimate");
    assertThat(Double.parseDouble(estimates.get(estimates.size() - 1)))
        .isCloseTo(2 * 240, within(30.0));
    assertThat(run.out()).contains("location");
  }

  @Test
  void testProfilesOnlyTheNamedColumns() {
    Run.of("test", model, Run.STORES, "--out", folder, "--resamples=19", "--profile=region")
        .succeeded();
    assertThat(Results.column(folder.resolve("profiles.csv"), "Column")).containsOnly("region");
  }
}
