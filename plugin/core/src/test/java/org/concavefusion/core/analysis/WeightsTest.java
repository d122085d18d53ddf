package org.concavefusion.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.concavefusion.core.design.DesignReader;
import org.concavefusion.core.inference.GroupTest;
import org.concavefusion.core.inference.Profile;
import org.concavefusion.core.inference.TestResult;
import org.concavefusion.core.inference.TestSettings;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.prediction.Predictor;
import org.concavefusion.core.report.Finding;
import org.concavefusion.core.settings.Errors;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.ModelForm;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;
import org.junit.jupiter.api.Test;

/** Sampling weights and frequencies, from the table to the Group Test. */
class WeightsTest {
  private static final List<Column> COLUMNS =
      List.of(
          new Column("y", ColumnType.NUMBER),
          new Column("x", ColumnType.NUMBER),
          new Column("w", ColumnType.NUMBER),
          new Column("kind", ColumnType.TEXT));

  /** The odd rows lie a gap above the even ones. */
  static ResultTable table(int rows, double gap, IntFunction<Double> weight) {
    Random random = new Random(1);
    List<List<Object>> cells = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      double x = random.nextGaussian();
      cells.add(
          Arrays.asList(
              gap * (row % 2) + 2 * x + random.nextGaussian(),
              x,
              weight.apply(row),
              row % 3 == 0 ? "a" : "b"));
    }
    return new ResultTable(COLUMNS, cells);
  }

  private static FitSettings.Builder settings() {
    return FitSettings.of("y").covariates(List.of("x"));
  }

  private static Model weighted(ResultTable table) {
    return Learner.fit(table, settings().weights("w").build(), Job.silent());
  }

  private static Model counted(ResultTable table) {
    return Learner.fit(table, settings().frequencies("w").build(), Job.silent());
  }

  private static ResultTable expanded(ResultTable table) {
    return new ResultTable(
        COLUMNS,
        table.rows().stream()
            .flatMap(row -> Collections.nCopies(((Double) row.get(2)).intValue(), row).stream())
            .toList());
  }

  private static double[] estimates(Model model) {
    Solution solution = model.solution();
    return Stream.concat(
            solution.groups().stream().flatMap(group -> group.own().stream()),
            solution.common().stream())
        .flatMapToDouble(estimate -> DoubleStream.of(estimate.value(), estimate.standardError()))
        .toArray();
  }

  private static TestResult test(Model model, ResultTable table) {
    return GroupTest.run(
        model,
        table,
        TestSettings.builder().resamples(19).profileColumns(List.of("x", "kind")).build(),
        Job.silent());
  }

  /** R: svyglm(y ~ x, svydesign(~1, weights = ~w)), on the same rows. */
  @Test
  void oneGroupIsTheSurveyRegression() {
    Model model =
        Learner.fit(
            table(80, 0, row -> 1.0 + row % 7),
            settings()
                .weights("w")
                .form(ModelForm.STRAIGHT)
                .errors(Errors.NORMAL)
                .groups(1)
                .build(),
            Job.silent());
    assertThat(estimates(model))
        .containsExactly(
            new double[] {0.006971568, 0.141663265, 1.919319609, 0.167141689}, within(1e-7));
    assertThat(model.solution().degreesOfFreedom()).isEqualTo(78);
  }

  @Test
  void sharesAreThePopulationsAndOnlyRatiosMatter() {
    Model model = weighted(table(600, 7, row -> row % 2 == 0 ? 9.0 : 1.0));
    Refinement refinement = model.solution().refinement().orElseThrow();
    assertThat(model.solution().groups()).hasSize(2);
    assertThat(refinement.effects().shares().get(0)).isCloseTo(0.9, within(0.005));
    assertThat(Finding.sentences(model).get(0)).contains("90% by weight");

    Model scaled = weighted(table(600, 7, row -> row % 2 == 0 ? 9000.0 : 1000.0));
    assertThat(scaled.solution()).isEqualTo(model.solution());
  }

  @Test
  void aValleyThatOnlyTheSamplingMadeIsNoSubgroup() {
    List<List<Object>> rows = new ArrayList<>();
    for (List<Object> row : table(2000, 0, row -> 1.0).rows()) {
      boolean middle = Math.abs((Double) row.get(0) - 2 * (Double) row.get(1)) < 0.8;
      if (!middle || Math.floorMod(row.get(1).hashCode(), 8) == 0) {
        rows.add(List.of(row.get(0), row.get(1), middle ? 8.0 : 1.0, "a"));
      }
    }
    ResultTable table = new ResultTable(COLUMNS, rows);
    assertThat(Learner.fit(table, settings().build(), Job.silent()).solution().groups())
        .hasSizeGreaterThan(1);
    Model model = weighted(table);
    assertThat(model.solution().groups()).hasSize(1);
    assertThat(test(model, table).overall().significant()).isFalse();
  }

  @Test
  void smallFrequenciesGiveTheExpandedTablesVeryModel() {
    ResultTable table = table(200, 6, row -> (double) (row % 5));
    Model model = counted(table);
    Model plain = Learner.fit(expanded(table), settings().build(), Job.silent());
    assertThat(model.findings()).isEqualTo(plain.findings());
    assertThat(model.rows()).isEqualTo(400);

    TestResult result = test(model, table);
    TestResult whole = test(plain, expanded(table));
    assertThat(result.groupSizes()).isEqualTo(whole.groupSizes());
    assertThat(result.profiles())
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
        .withEqualsForType(
            (a, b) -> Math.abs(a.orElse(0) - b.orElse(0)) < 1e-9, OptionalDouble.class)
        .isEqualTo(whole.profiles());
  }

  @Test
  void largeFrequenciesGiveItsEstimatesWithoutExpandingIt() {
    ResultTable table = table(3000, 6, row -> row % 2 == 0 ? 60.0 : 1.0 + row % 30);
    Model model = counted(table);
    Model plain = Learner.fit(expanded(table), settings().build(), Job.silent());
    assertThat(DesignReader.read(table, model.settings(), Job.silent()).design().rows())
        .isLessThan(plain.rowsUsed() / 2);
    assertThat(model.rowsUsed()).isEqualTo(plain.rowsUsed());
    assertThat(estimates(model)).containsExactly(estimates(plain), within(2e-4));
    assertThat(model.solution().groups().get(0).size())
        .isCloseTo(plain.solution().groups().get(0).size(), within(60));
    assertThat(model.solution().rSquared()).isCloseTo(plain.solution().rSquared(), within(1e-4));
    assertThat(counted(table(3000, 6, row -> 500_000.0)).rowsUsed()).isEqualTo(1_500_000_000);
  }

  @Test
  void profilesAreWeighted() {
    ResultTable table = table(600, 7, row -> row % 3 == 0 ? 4.0 : 1.0);
    TestResult result = test(weighted(table), table);
    Profile kind =
        result.profiles().stream()
            .filter(profile -> profile.column().equals("kind"))
            .findAny()
            .orElseThrow();
    assertThat(result.overall().significant()).isTrue();
    assertThat(kind.lines().get(0).category()).contains("b");
    assertThat(kind.lines().get(0).overall()).isCloseTo(1.0 / 3, within(1e-9));
    assertThat(kind.rows().stream().mapToLong(Long::longValue).sum()).isEqualTo(600);
  }

  @Test
  void aZeroOrMissingWeightLeavesARowOutAndStillScoresIt() {
    ResultTable table =
        table(210, 6, row -> row == 204 ? null : Double.valueOf(row < 200 ? 1 + row % 3 : 0));
    Model model = weighted(table);
    assertThat(model.solution())
        .isEqualTo(weighted(table(200, 6, row -> 1.0 + row % 3)).solution());
    assertThat(model.rows()).isEqualTo(210);
    assertThat(model.warnings()).singleElement().asString().contains("'w' is missing in row 205");
    Predictor predictor = Predictor.bind(model, COLUMNS);
    table.forEach(row -> assertThat(predictor.predict(row).usable()).isTrue());
  }

  @Test
  void aBadWeightIsRefusedWithItsColumnAndRow() {
    assertThatThrownBy(() -> weighted(table(50, 0, row -> row == 6 ? -2.0 : 1.0)))
        .hasMessageContainingAll("row 7", "'w'", "-2", "below zero");
    assertThatThrownBy(
            () -> weighted(table(50, 0, row -> row == 6 ? Double.POSITIVE_INFINITY : 1.0)))
        .hasMessageContainingAll("row 7", "too large");
    assertThatThrownBy(() -> counted(table(50, 0, row -> row == 6 ? 1.5 : 1.0)))
        .hasMessageContainingAll("row 7", "no whole number");
    assertThatThrownBy(() -> counted(table(50, 0, row -> 1e9)))
        .hasMessageContaining("add up to more than");
    assertThatThrownBy(() -> weighted(table(50, 0, row -> 0.0)))
        .hasMessageContaining("zero or missing in every row");
    assertThatThrownBy(() -> weighted(table(50, 0, row -> row == 6 ? 1e6 : 1.0)))
        .hasMessageContaining("so uneven");
    assertThatThrownBy(
            () ->
                Learner.fit(
                    table(50, 0, row -> 1.0), settings().weights("kind").build(), Job.silent()))
        .hasMessageContaining("must be numbers");
    assertThatThrownBy(() -> settings().weights("w").subject("kind").build())
        .hasMessageContaining("only one of the three");
  }
}
