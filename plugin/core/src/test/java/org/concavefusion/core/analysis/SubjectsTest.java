package org.concavefusion.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.concavefusion.core.inference.GroupTest;
import org.concavefusion.core.inference.TestResult;
import org.concavefusion.core.inference.TestSettings;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.model.SubjectSpread;
import org.concavefusion.core.prediction.Prediction;
import org.concavefusion.core.prediction.Predictor;
import org.concavefusion.core.results.SubjectTable;
import org.concavefusion.core.settings.Errors;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.ModelForm;
import org.concavefusion.core.simulation.Agreement;
import org.concavefusion.core.simulation.Visits;
import org.concavefusion.core.storage.ModelFile;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;
import org.concavefusion.core.table.RowSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Rows that are kept together, from the table to the Group Test. */
class SubjectsTest {
  private static final ResultTable TWO = Visits.TWO_SLOPES.table(1);
  private static final Model MODEL = fit(TWO);

  private static Model fit(RowSource table) {
    return Learner.fit(table, Visits.settings().build(), Job.silent());
  }

  private static ResultTable changed(
      ResultTable table, int column, BiFunction<Integer, Object, Object> change) {
    List<List<Object>> rows = new ArrayList<>();
    for (List<Object> row : table.rows()) {
      List<Object> cells = new ArrayList<>(row);
      cells.set(column, change.apply(rows.size(), row.get(column)));
      rows.add(cells);
    }
    return new ResultTable(table.columns(), rows);
  }

  private static double[] scored(
      Model model, ResultTable table, ToDoubleFunction<Prediction> value) {
    Predictor predictor = Predictor.bind(model, table.columns()).study(table, Job.silent());
    DoubleStream.Builder values = DoubleStream.builder();
    table.forEach(row -> values.add(value.applyAsDouble(predictor.predict(row))));
    return values.build().toArray();
  }

  @ParameterizedTest
  @EnumSource(Visits.class)
  void findsTheTrueGroups(Visits design) {
    ResultTable table = design.table(2);
    Model model = fit(table);
    assertThat(model.solution().groups()).hasSize(design.groups());
    assertThat(model.warnings()).isEmpty();
    if (design.groups() > 1) {
      int[] truth =
          table.rows().stream()
              .mapToInt(
                  row -> Integer.parseInt(row.get(0).toString().substring(1)) % design.groups())
              .toArray();
      int[] found =
          Arrays.stream(scored(model, table, Prediction::group))
              .mapToInt(group -> (int) group)
              .toArray();
      assertThat(Agreement.adjustedRand(truth, found)).isGreaterThan(0.85);
    }
  }

  /** R: lmer(y ~ time + (time | id), REML = FALSE), on the same rows. */
  @Test
  void oneGroupIsTheMixedModel() {
    ResultTable whole = Visits.ONE_POPULATION.table(1);
    ResultTable table =
        changed(whole, 2, (row, y) -> row % 7 == 0 || (row < 30 && row % 6 > 1) ? null : y);
    FitSettings settings =
        FitSettings.of("y")
            .covariates(List.of("time"))
            .subject("id")
            .form(ModelForm.STRAIGHT)
            .errors(Errors.NORMAL)
            .groups(1)
            .build();
    Solution solution = Learner.fit(table, settings, Job.silent()).solution();
    SubjectSpread spread = solution.subjects().orElseThrow();
    Estimate intercept = solution.groups().get(0).own().get(0);
    Estimate slope = solution.common().get(0);
    assertThat(
            new double[] {
              intercept.value(),
              slope.value(),
              intercept.standardError(),
              slope.standardError(),
              spread.deviations().get(0).value(),
              spread.deviations().get(1).value(),
              spread.correlations().get(0).value(),
              solution.sigma(),
              solution.refinement().orElseThrow().fitted().logLikelihood()
            })
        .containsExactly(
            new double[] {
              -0.036092,
              0.560650,
              0.220169,
              0.040220,
              2.057314,
              0.296248,
              -0.131701,
              0.968315,
              -886.273096
            },
            within(1e-4));
  }

  @Test
  void theOrderOfTheRowsChangesNothing() {
    List<List<Object>> rows = new ArrayList<>(TWO.rows());
    Collections.shuffle(rows, new Random(1));
    Solution shuffled = fit(new ResultTable(TWO.columns(), rows)).solution();
    assertThat(shuffled.criterion()).isEqualTo(MODEL.solution().criterion());
    assertThat(shuffled.subjects()).isEqualTo(MODEL.solution().subjects());
  }

  @Test
  void subjectsWithOneRowTakePartAndEachHasANamedStrand() {
    Model model = fit(changed(TWO, 2, (row, y) -> row < 60 && row % 6 > 0 ? null : y));
    assertThat(model.solution().groups()).hasSize(2);
    assertThat(model.solution().subjects().orElseThrow().count()).isEqualTo(100);
    assertThat(model.findings().paths())
        .allSatisfy(
            path ->
                assertThat(path.strandNames()).hasSize(100).doesNotHaveDuplicates().contains("S0"));
  }

  @Test
  void aTypoAndAFarSubjectAreOutliersAndMoveNothing() {
    ResultTable table =
        changed(TWO, 2, (row, y) -> (Double) y + (row == 20 ? 5000 : row < 6 ? 300 : 0));
    Model model = fit(table);
    double[] wild = scored(model, table, prediction -> prediction.wild() ? 1 : 0);
    assertThat(IntStream.range(0, wild.length).filter(row -> wild[row] > 0))
        .containsExactly(0, 1, 2, 3, 4, 5, 20);
    assertThat(model.findings().wildRows()).isEqualTo(7);
    assertThat(model.solution().groups()).hasSize(2);
    assertThat(model.solution().sigma()).isCloseTo(MODEL.solution().sigma(), within(0.03));
  }

  @Test
  void aCurveAndALogScaleAreFoundWithTheGroups() {
    Solution curved =
        fit(changed(TWO, 2, (row, y) -> (Double) y + 0.4 * Math.pow(row % 6 - 2, 2))).solution();
    assertThat(curved.groups()).hasSize(2);
    assertThat(curved.refinement().orElseThrow().equation().curvedTerms()).containsExactly(0);
    Solution logged = fit(changed(TWO, 2, (row, y) -> Math.exp((Double) y / 3))).solution();
    assertThat(logged.groups()).hasSize(2);
    assertThat(logged.refinement().orElseThrow().equation().logScale()).isTrue();
  }

  @Test
  void aSubjectsEarlyRowsForecastItsLast() {
    ResultTable fresh = Visits.TWO_SLOPES.table(9);
    double[] forecasts =
        scored(MODEL, changed(fresh, 2, (row, y) -> row % 6 == 5 ? null : y), Prediction::expected);
    double[] blind = scored(MODEL, fresh, Prediction::expected);
    assertThat(lastError(fresh, forecasts)).isLessThan(1.6);
    assertThat(lastError(fresh, blind)).isGreaterThan(2.8);
  }

  private static double lastError(ResultTable table, double[] forecasts) {
    return Math.sqrt(
        IntStream.range(0, forecasts.length)
            .filter(row -> row % 6 == 5)
            .mapToDouble(row -> Math.pow((Double) table.rows().get(row).get(2) - forecasts[row], 2))
            .average()
            .orElseThrow());
  }

  @Test
  void withoutTheColumnEachRowIsANewSubject() {
    ResultTable nameless =
        new ResultTable(
            TWO.columns().subList(1, 3),
            TWO.rows().stream().map(row -> row.subList(1, 3)).toList());
    assertThat(scored(MODEL, nameless, prediction -> prediction.probability(0)))
        .containsExactly(
            scored(
                MODEL,
                changed(TWO, 0, (row, id) -> "new " + row),
                prediction -> prediction.probability(0)));
    assertThat(Predictor.bind(MODEL, nameless.columns()).warnings())
        .singleElement()
        .asString()
        .contains("'id'", "new subject");
  }

  @Test
  void theTableOfSubjectsHoldsTheLinesBehindTheFittedValues() {
    ResultTable subjects =
        SubjectTable.of(
            MODEL, Predictor.bind(MODEL, TWO.columns()).study(TWO, Job.silent()).subjects());
    double[] fitted = scored(MODEL, TWO, Prediction::fitted);
    assertThat(subjects.rows()).hasSize(100);
    for (int row = 0; row < fitted.length; row++) {
      List<Object> cells = subjects.rows().get(row / 6);
      assertThat((Double) cells.get(5) + (Double) cells.get(6) * (row % 6))
          .isCloseTo(fitted[row], within(1e-9));
    }
  }

  @Test
  void theModelFileKeepsTheSubjects() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ModelFile.write(MODEL, bytes);
    assertThat(ModelFile.read(new ByteArrayInputStream(bytes.toByteArray()))).isEqualTo(MODEL);
    byte[] damaged =
        bytes
            .toString(StandardCharsets.UTF_8)
            .replace("\"factors\"", "\"lost\"")
            .getBytes(StandardCharsets.UTF_8);
    assertThatThrownBy(() -> ModelFile.read(new ByteArrayInputStream(damaged)))
        .hasMessageContaining("damaged");
  }

  @Test
  void theGroupTestCountsSubjects() {
    TestSettings settings = TestSettings.builder().resamples(19).build();
    List<Column> columns = new ArrayList<>(TWO.columns());
    columns.add(new Column("clinic", ColumnType.TEXT));
    ResultTable table =
        new ResultTable(
            columns,
            TWO.rows().stream()
                .map(
                    row ->
                        List.of(
                            row.get(0), row.get(1), row.get(2), "C" + row.get(0).hashCode() % 3))
                .toList());
    TestResult result = GroupTest.run(MODEL, table, settings, Job.silent());
    assertThat(result.overall().significant()).isTrue();
    assertThat(result.profiles())
        .singleElement()
        .satisfies(
            profile ->
                assertThat(profile.rows().stream().mapToLong(Long::longValue).sum())
                    .isEqualTo(100));
    assertThat(
            GroupTest.run(MODEL, Visits.ONE_POPULATION.table(1), settings, Job.silent())
                .overall()
                .significant())
        .isFalse();
  }

  @Test
  void aRowWithoutASubjectIsNamedAndStillScored() {
    ResultTable table = changed(TWO, 0, (row, id) -> row == 8 ? null : row == 30 ? " " : id);
    Model model = fit(table);
    assertThat(model.rows()).isEqualTo(600);
    assertThat(model.rowsUsed()).isEqualTo(598);
    assertThat(model.warnings())
        .singleElement()
        .asString()
        .contains("'id' is missing in 2 of 600 rows (the first is row 9)");
    assertThat(scored(model, table, prediction -> prediction.usable() ? 1 : 0)).containsOnly(1);
  }

  @Test
  void aColumnThatCannotNameSubjectsIsRefusedWithTheReason() {
    assertThatThrownBy(() -> fit(changed(TWO, 0, (row, id) -> "R" + row)))
        .hasMessageContaining("'id' has another value in every usable row");
    assertThatThrownBy(() -> fit(changed(TWO, 0, (row, id) -> "R" + row % 2)))
        .hasMessageContaining("'id' has only 2 values");
    assertThatThrownBy(() -> fit(changed(TWO, 0, (row, id) -> null)))
        .hasMessageContaining("'id' is missing in 600 of 600 rows");
    assertThatThrownBy(() -> fit(changed(TWO, 2, (row, y) -> Math.sqrt(row / 6))))
        .hasMessageContaining("the same in all rows of each 'id'");
    assertThatThrownBy(
            () -> Learner.fit(TWO, Visits.settings().subject("time").build(), Job.silent()))
        .hasMessageContaining("cannot also be a covariate");
  }

  private static List<String> unasked(ResultTable table) {
    return Learner.fit(
            table, FitSettings.of("y").covariates(List.of("time")).groups(1).build(), Job.silent())
        .tableWarnings();
  }

  @Test
  void anUnusedIdIsNamedWithTheSetting() {
    assertThat(unasked(TWO))
        .singleElement()
        .asString()
        .contains("same 'id'", FitSettings.SUBJECT_TITLE);
    assertThat(unasked(changed(TWO, 0, (row, id) -> "" + row / 6))).hasSize(1);
  }

  @Test
  void aColumnThatTellsNothingOrIsNoIdIsNot() {
    Random random = new Random(1);
    assertThat(unasked(changed(TWO, 0, (row, id) -> "R" + random.nextInt(100)))).isEmpty();
    assertThat(unasked(changed(TWO, 0, (row, id) -> "R" + row / 6 % 2))).isEmpty();
    assertThat(unasked(changed(TWO, 0, (row, id) -> row / 6 + ".5"))).isEmpty();
    // An age with a strong, smooth effect.
    ResultTable aged =
        changed(
            changed(TWO, 0, (row, id) -> "" + (20 + row % 59)),
            2,
            (row, y) -> 0.2 * (row % 59) + random.nextGaussian());
    assertThat(unasked(aged)).isEmpty();
  }
}
