package org.concavefusion.core.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.job.CancelledException;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.job.Monitor;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.prediction.AppendedColumns;
import org.concavefusion.core.results.Formed;
import org.concavefusion.core.results.Outputs;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.Method;
import org.concavefusion.core.simulation.Noise;
import org.concavefusion.core.simulation.Sample;
import org.concavefusion.core.simulation.Scenario;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;
import org.concavefusion.core.table.RowSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The whole Group Test, on models that the Learner made. */
class GroupTestTest {
  private static final Sample TWO = Scenario.twoGroups(1.25).withCovariates(2).draw(150, 1);
  private static final Model MODEL = learn(TWO.table(), TWO.settings());

  private static TestSettings.Builder quick() {
    return TestSettings.builder().resamples(39);
  }

  private static Model learn(RowSource table, FitSettings.Builder settings) {
    return Learner.fit(table, settings.build(), Job.silent());
  }

  private static TestResult test(Model model, RowSource table) {
    return GroupTest.run(model, table, quick().build(), Job.silent());
  }

  /** Two clusters along the pooled line, whose residuals from it have a single peak. */
  @Test
  void seesGroupsThatPartOnlyBesideACovariate() {
    Random random = new Random(3);
    List<List<Object>> rows = new ArrayList<>();
    for (int row = 0; row < 300; row++) {
      double x = 3 * (row % 2) + random.nextGaussian();
      rows.add(List.of(x, 3.5 * (row % 2) - 0.3 * x + random.nextGaussian()));
    }
    ResultTable table =
        new ResultTable(
            List.of(new Column("x", ColumnType.NUMBER), new Column("y", ColumnType.NUMBER)), rows);
    Model model = learn(table, FitSettings.of("y").covariates(List.of("x")));

    assertThat(model.solution().groups()).hasSize(2);
    assertThat(test(model, table).overall().significant()).isTrue();
  }

  @Test
  void fillsItsTablesAndSummaries() {
    TestResult result =
        GroupTest.run(
            MODEL, TWO.table(), quick().contrasts(List.of("-1, 1")).build(), Job.silent());
    assertThat(result.verdict().get(0)).isEqualTo("The table shows subgroups (p = 0.025).");
    assertThat(result.warnings()).isEmpty();
    assertThat(result.groupSizes())
        .isEqualTo(MODEL.solution().groups().stream().map(group -> (long) group.size()).toList());
    assertThat(TestTables.overall(result).rows().get(0)).startsWith(true, 0.025);
    assertThat(TestTables.contrasts(result).rows())
        .hasSize(3)
        .allMatch(row -> Math.abs(Math.abs((Double) row.get(3)) - 2.5) < 0.3)
        .allMatch(row -> row.contains(Contrast.ASSUMPTION));
    assertThat(TestTables.profiles(result).rows())
        .hasSize(4)
        .allMatch(row -> row.get(11).equals(true));
    assertThat(TestSummary.json(result)).contains("\"pValue\" : 0.025", "\"rowsUsed\" : 150");
    assertThat(String.join("\n", TestSummary.lines(result)))
        .contains("Group 2 - Group 1, Intercept: 2.");
  }

  @Test
  void runsOnAOneGroupModel() {
    Sample one = Scenario.oneGroup(Noise.NORMAL).withCovariates(2).draw(150, 1);
    Model model = learn(one.table(), one.settings().groups(1));
    TestResult result =
        GroupTest.run(
            model, one.table(), quick().contrasts(List.of("1, -1")).build(), Job.silent());
    assertThat(result.verdict().get(0)).startsWith("There is no clear evidence of subgroups");
    assertThat(result.contrasts()).isEmpty();
    assertThat(result.profiles()).isEmpty();
    assertThat(result.warnings()).singleElement().asString().contains("weights were not used");
    assertThat(String.join(" ", test(model, TWO.table()).verdict()))
        .contains("shows subgroups", "Learn it again");
  }

  @Test
  void groupsForcedOnOneGroupDifferButAreNotFound() {
    Sample one = Scenario.oneGroup(Noise.NORMAL).draw(100, 2);
    TestResult result =
        test(learn(one.table(), one.settings().method(Method.PAPER).groups(3)), one.table());
    assertThat(result.contrasts().get(0).adjustedPValue().orElseThrow()).isLessThan(0.001);
    assertThat(result.overall().significant()).isFalse();
    assertThat(String.join(" ", result.verdict())).contains("with caution");
  }

  @Test
  void treatsEffectsThatWereFoundToDifferAsNamedOnes() {
    ResultTable table = Formed.OWN_SLOPES.table(200, 1);
    Model model = learn(table, Formed.settings());
    TestResult found = test(model, table);
    TestResult named =
        test(learn(table, Formed.settings().covariates(List.of("z")).slopes(List.of("x"))), table);
    assertThat(found.contrasts())
        .extracting(Contrast::term)
        .startsWith("Intercept", "x", "Intercept and effects jointly")
        .hasSameSizeAs(named.contrasts());
    for (int at = 0; at < named.contrasts().size(); at++) {
      double statistic = named.contrasts().get(at).statistic().orElseThrow();
      assertThat(found.contrasts().get(at).statistic().orElseThrow())
          .isCloseTo(statistic, within(0.03 * Math.abs(statistic)));
    }
    assertThat(found.contrasts().get(1).estimate().orElseThrow()).isCloseTo(2, within(0.15));
    assertThat(found.profiles()).extracting(Profile::column).containsExactly("z");
    assertThat(found.notes()).isEqualTo(named.notes());

    AppendedColumns added = AppendedColumns.forPredictor(table.columns(), model);
    List<Column> columns =
        Stream.concat(table.columns().stream(), added.columns().stream()).toList();
    List<List<Object>> rows = Outputs.cells(model, table, added);
    for (int row = 0; row < rows.size(); row++) {
      rows.get(row).addAll(0, table.rows().get(row));
    }
    assertThat(test(model, new ResultTable(columns, rows)).profiles())
        .extracting(Profile::column)
        .containsExactly("z");
  }

  @Test
  void comparesEffectsThatDiffer() {
    Sample sample = Scenario.treatment().withCovariates(1).draw(300, 1);
    TestResult result = test(learn(sample.table(), sample.settings()), sample.table());
    assertThat(result.overall().significant()).isTrue();
    Contrast effect = result.contrasts().get(1);
    assertThat(result.contrasts().get(2).pValue().orElseThrow()).isLessThan(1e-6);
    assertThat(result.profiles()).extracting(Profile::column).containsExactly("x1");
    assertThat(String.join(" ", result.notes())).contains("is uncertain", "'treated' (its effect");
    assertThat(effect.term()).startsWith("treated");
    assertThat(Math.abs(effect.estimate().orElseThrow())).isCloseTo(2.5, within(0.6));
  }

  @Test
  void threadsRowOrderColumnOrderAndUnitsChangeNothing() {
    Sample weak = Scenario.twoGroups(1).withCovariates(2).draw(200, 3);
    TestSettings settings = quick().sampleRows(150).build();
    Model learned = learn(weak.table(), weak.settings());
    TestResult plain = GroupTest.run(learned, weak.table(), settings, Job.silent());
    assertThat(plain.overall().statistic()).isPositive();
    assertThat(String.join(" ", plain.verdict())).contains("150 of the 200 rows");
    assertThat(GroupTest.run(learned, weak.table(), settings, Job.of(Monitor.SILENT, 3)))
        .isEqualTo(plain);

    List<List<Object>> rows = Fixtures.cells(weak.design());
    rows.replaceAll(
        row ->
            List.of(
                1e6 * (Double) row.get(2),
                1e-9 * (Double) row.get(0) + 1e-7,
                (Double) row.get(1) - 1000));
    Collections.shuffle(rows, new Random(1));
    ResultTable other = Fixtures.table(rows, "x2", "y", "x1");
    Model model = learn(other, FitSettings.of("y").covariates(List.of("x2", "x1")));
    OverallTest changed = GroupTest.run(model, other, settings, Job.silent()).overall();
    assertThat(changed.statistic()).isCloseTo(plain.overall().statistic(), within(1e-4));
    assertThat(changed.pValue()).isEqualTo(plain.overall().pValue());
    for (int at = 0; at < changed.simulated().size(); at++) {
      assertThat(changed.simulated().get(at))
          .isCloseTo(plain.overall().simulated().get(at), within(1e-4));
    }
  }

  @Test
  void reportsProgressAndStopsOnCancel() {
    List<Double> reported = new ArrayList<>();
    Monitor impatient =
        new Monitor() {
          @Override
          public void progress(double fraction, String activity) {
            reported.add(fraction);
          }

          @Override
          public boolean isCancelled() {
            return !reported.isEmpty() && reported.get(reported.size() - 1) > 0.2;
          }
        };
    assertThatThrownBy(
            () ->
                GroupTest.run(
                    MODEL, TWO.table(), TestSettings.builder().build(), Job.of(impatient, 1)))
        .isInstanceOf(CancelledException.class);
    assertThat(reported).isSorted().allMatch(fraction -> fraction < 0.3);
  }

  @Test
  void countsTheRowsThatItCannotUse() {
    List<List<Object>> rows = Fixtures.cells(TWO.design());
    IntStream.range(0, 150).forEach(row -> rows.get(row).set(2, row % 2 == 0 ? "a" : "b"));
    Model model = learn(Fixtures.table(rows, "y", "x1", "x2"), TWO.settings());
    rows.get(1).set(0, null);
    rows.get(2).set(0, 1e9);
    rows.get(3).set(2, "c");
    rows.get(4).set(2, "c");
    TestResult result = test(model, Fixtures.table(rows, "y", "x1", "x2"));
    assertThat(result.rowsUsed()).isEqualTo(147);
    assertThat(String.join(" ", result.warnings()))
        .contains(
            "1 of 150 rows",
            "left out of the test",
            "In 2 of 150 rows a covariate holds a category");
  }

  @Test
  void anExactFitHasNothingToSplit() {
    List<List<Object>> rows = Fixtures.cells(TWO.design());
    rows.forEach(row -> row.set(0, 3 * (Double) row.get(1)));
    TestResult result = test(MODEL, Fixtures.table(rows, "y", "x1", "x2"));
    assertThat(result.overall().pValue()).isEqualTo(1);
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("exactly"));
    assertThat(TestSummary.json(result)).doesNotContain("NaN");
  }

  @Test
  void refusesWhatItCannotTestByName() {
    ResultTable renamed = Fixtures.table(Fixtures.cells(TWO.design()), "outcome", "x1", "x2");
    assertThatThrownBy(() -> test(MODEL, renamed))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("needs the response 'y'");
    TestSettings three = quick().contrasts(List.of("1, 0, -1")).build();
    assertThatThrownBy(() -> GroupTest.run(MODEL, TWO.table(), three, Job.silent()))
        .hasMessageContaining("are 3 numbers, but the model has 2 subgroups");
    TestSettings misspelt = quick().profileColumns(List.of("x11")).build();
    assertThatThrownBy(() -> GroupTest.check(misspelt, "y", TWO.table().columns()))
        .hasMessageContaining("Did you mean 'x1'?");
    assertThatThrownBy(() -> quick().significance(0.01).build())
        .hasMessageContaining("at least 99");
    assertThatThrownBy(() -> quick().confidence(Double.NaN).build())
        .isInstanceOf(InputException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "bill_depth_mm,body_mass_g",
    "bill_depth_mm,flipper_length_mm",
    "bill_length_mm,bill_depth_mm"
  })
  void findsThePenguinsSpecies(String response, String covariate) throws IOException {
    Path file = Path.of(System.getProperty("sample.data", ""), "penguins.csv");
    assumeTrue(Files.exists(file), "The sample tables are absent.");
    List<String> lines = Files.readAllLines(file);
    List<List<Object>> rows =
        lines.stream()
            .skip(1)
            .map(line -> Arrays.stream(line.split(",")).map(GroupTestTest::cell).toList())
            .toList();
    ResultTable table = Fixtures.table(rows, lines.get(0).split(","));
    TestResult result =
        test(learn(table, FitSettings.of(response).covariates(List.of(covariate))), table);
    assertThat(result.overall().asClear()).isZero();
    assertThat(result.profiles().subList(0, 2)).extracting(Profile::column).contains("species");
  }

  private static Object cell(String text) {
    if (text.equals("NA")) {
      return null;
    }
    return Character.isDigit(text.charAt(0)) ? Double.valueOf(text) : text;
  }
}
