package org.concavefusion.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.concavefusion.cli.csv.CsvWriter;
import org.concavefusion.core.model.SolutionPath;
import org.concavefusion.core.simulation.Agreement;
import org.concavefusion.core.simulation.Sample;
import org.concavefusion.core.simulation.Scenario;
import org.concavefusion.core.storage.ModelFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Public tables whose subgroups are known, and a large simulated one. */
class KnownAnswersTest {
  private static final String HEART =
      "--response fitted_thalach --covariates age,sex,trestbps,chol,fbs,restecg";

  @TempDir Path folder;

  private Results fit(String table, String options) {
    Path data = Path.of(System.getProperty("sample.data"), table);
    assumeTrue(Files.exists(data), "Skipped: the sample table " + data + " is absent.");
    Run.fit(data, folder, options).succeeded();
    return new Results(folder);
  }

  private static double agreement(Results results, String species) {
    List<String> all = results.subgroups("species");
    return results.agreement(row -> all.get(row).equals(species));
  }

  private static List<Long> sizes(Results results) {
    return results.subgroups("Subgroup").stream()
        .collect(Collectors.groupingBy(group -> group, Collectors.counting()))
        .values()
        .stream()
        .sorted(Comparator.reverseOrder())
        .toList();
  }

  @Test
  void bodyMassHidesTheGentooAndReversesTheSlope() {
    Results results = fit("penguins.csv", "--response bill_depth_mm --covariates body_mass_g");
    assertThat(results.summary("groups")).isEqualTo(2);
    assertThat(agreement(results, "Gentoo")).isGreaterThanOrEqualTo(0.97);
    assertThat(results.estimate("body_mass_g")).isCloseTo(0.00151, within(0.00005));
    assertThat(results.subgroups("Subgroup")).hasSize(344).filteredOn(String::isEmpty).hasSize(2);
    assertThat(results.summary("rowsUsed")).isEqualTo(342);
  }

  @Test
  void oneGroupIsLeastSquares() {
    Results results =
        fit(
            "penguins.csv",
            "--response bill_depth_mm --covariates body_mass_g --groups 1 --errors normal --form straight");
    assertThat(results.estimate("Intercept")).isCloseTo(22.0339464886, within(1e-8));
    assertThat(results.estimate("body_mass_g")).isCloseTo(-0.0011620805, within(1e-10));
    assertThat(results.coefficients("body_mass_g", "Std. Error").get(0))
        .isCloseTo(0.0001177404, within(1e-10));
  }

  @Test
  void anotherMeasureHidesTheGentoos() {
    Results results =
        fit("penguins.csv", "--response bill_depth_mm --covariates flipper_length_mm");
    assertThat(agreement(results, "Gentoo")).isGreaterThanOrEqualTo(0.95);
  }

  @Test
  void theBillTellsAllThreeSpeciesApart() {
    Results results = fit("penguins.csv", "--response bill_length_mm --covariates bill_depth_mm");
    List<String> species = results.subgroups("species");
    List<String> groups = results.subgroups("Subgroup");
    int[] used =
        IntStream.range(0, groups.size()).filter(row -> !groups.get(row).isEmpty()).toArray();
    assertThat(
            Agreement.adjustedRand(
                IntStream.of(used).map(row -> species.indexOf(species.get(row))).toArray(),
                IntStream.of(used).map(row -> groups.indexOf(groups.get(row))).toArray()))
        .isGreaterThanOrEqualTo(0.88);
  }

  @Test
  void theHeartPatientsAsOneGroup() {
    Results results = fit("cleveland-fitted.csv", HEART + " --groups 1 --errors normal");
    assertThat(results.estimate("sex")).isCloseTo(-4.318056660, within(1e-7));
    assertThat(results.coefficients("age", "Std. Error").get(0))
        .isCloseTo(0.082797589, within(1e-8));
    assertThat(results.summary("rSquared")).isCloseTo(0.1111279, within(1e-7));
  }

  @Test
  void theHeartPatientsAtATypedLambda() {
    Results results = fit("cleveland-fitted.csv", HEART + " --method paper --lambda 4");
    assertThat(sizes(results)).hasSize(4);
    assertThat(sizes(results).get(0)).isCloseTo(175L, within(3L));
    assertThat(sizes(results).get(1)).isCloseTo(114L, within(3L));
    assertThat(results.summary("rSquared")).isCloseTo(0.79, within(0.02));
  }

  @Test
  void theHeartPatientsWithNormalErrorsSplitByDisease() {
    Results results = fit("cleveland-fitted.csv", HEART + " --errors normal");
    assertThat(sizes(results)).hasSize(2);
    assertThat(sizes(results).get(1)).isCloseTo(111L, within(8L));
    List<String> groups = results.subgroups("Subgroup");
    List<String> disease = results.subgroups("num");
    long agreeing =
        IntStream.range(0, groups.size())
            .filter(row -> groups.get(row).equals("Group 2") == disease.get(row).equals("0"))
            .count();
    assertThat(agreeing / 297.0).isCloseTo(0.79, within(0.03));
  }

  @Test
  void aHundredThousandRowsGoThroughTheBinnedSolver() throws IOException {
    Sample sample = Scenario.twoGroups(1).draw(100_000, 1);
    Path data = folder.resolve("large.csv");
    try (OutputStream out = Files.newOutputStream(data)) {
      CsvWriter.write(sample.table(), out);
    }
    Run.fit(data, folder, "--response y --covariates x1,x2,x3,x4,x5").succeeded();
    int[] best = sample.bestPossible();
    assertThat(new Results(folder).summary("groups")).isEqualTo(2);
    assertThat(new Results(folder).agreement(row -> best[row] == 1)).isGreaterThan(0.99);
    assertThat(ModelFile.read(folder.resolve("model.json")).findings().paths())
        .allMatch(SolutionPath::binned);
  }
}
