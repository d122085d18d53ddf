package org.concavefusion.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.concavefusion.core.family.Families;
import org.concavefusion.core.inference.GroupTest;
import org.concavefusion.core.inference.TestResult;
import org.concavefusion.core.inference.TestSettings;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.prediction.Predictor;
import org.concavefusion.core.results.PartTable;
import org.concavefusion.core.results.SubjectTable;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.Method;
import org.concavefusion.core.settings.ModelForm;
import org.concavefusion.core.settings.ResponseKind;
import org.concavefusion.core.settings.ResponseScale;
import org.concavefusion.core.simulation.Responses;
import org.concavefusion.core.storage.ModelFile;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ResultTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Responses that are no plain measurement, from the table to the model. */
class ResponsesTest {
  private static Model fit(ResultTable table, FitSettings.Builder settings) {
    return Learner.fit(table, settings.build(), Job.silent());
  }

  private static Equation equation(Model model) {
    return model.solution().refinement().orElseThrow().equation();
  }

  private static Estimate slope(Model model) {
    return equation(model).location().get(1).in(0);
  }

  private static ResultTable changed(
      ResultTable table, int column, BiFunction<Integer, List<Object>, Object> cell) {
    List<List<Object>> rows = new ArrayList<>();
    for (List<Object> row : table.rows()) {
      List<Object> cells = new ArrayList<>(row);
      cells.set(column, cell.apply(rows.size() + 1, row));
      rows.add(cells);
    }
    return new ResultTable(table.columns(), rows);
  }

  private static double number(List<Object> row, int column) {
    return ((Number) row.get(column)).doubleValue();
  }

  @ParameterizedTest
  @CsvSource({
    "poisson, poisson",
    "exposure, poisson",
    "negative-binomial, negative-binomial",
    "zero-inflated, zero-inflated-negative-binomial",
    "yes-no, bernoulli",
    "trials, binomial",
    "beta-binomial, beta-binomial",
    "amount, zero-or-log-normal",
    "half-censored, weibull",
    "ceiling, limited-normal",
    "two-rates, poisson",
    "two-chances, binomial",
    "two-times, log-normal-time",
    "two-amounts, zero-or-log-normal",
    "subjects-counts, poisson",
    "subjects-two, bernoulli"
  })
  void findsTheFamilyTheGroupsAndTheSlopeAndSavesThem(String name, String family)
      throws IOException {
    Responses design = Responses.of(name);
    Model model = fit(design.table(design.rowsEach() > 10 ? 1600 : 400, 1), design.settings());

    assertThat(equation(model).family()).isEqualTo(family);
    assertThat(model.solution().groups()).hasSize(design.groups());
    assertThat(slope(model).value())
        .isCloseTo(Responses.SLOPE, within(3 * slope(model).standardError()));
    assertThat(slope(model).standardError()).isLessThan(0.15);
    assertThat(model.warnings()).isEmpty();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ModelFile.write(model, file);
    assertThat(ModelFile.read(new ByteArrayInputStream(file.toByteArray()))).isEqualTo(model);
  }

  @Test
  void ratingsAgesAndWhatTheSettingsCallSoStayMeasurements() {
    ResultTable counts = Responses.of("poisson").table(300, 1);
    ResultTable ages = changed(counts, 0, (row, cells) -> 30 + number(cells, 0));

    for (Model model :
        List.of(
            fit(Responses.of("rating").table(300, 1), FitSettings.of("y")),
            fit(ages, FitSettings.of("y")),
            fit(counts, FitSettings.of("y").family(ResponseKind.MEASUREMENT)),
            fit(counts, FitSettings.of("y").form(ModelForm.STRAIGHT)),
            fit(
                Responses.of("ceiling").table(300, 1),
                FitSettings.of("y").form(ModelForm.STRAIGHT).groups(1)))) {
      assertThat(Families.named(equation(model).family()).direct()).isTrue();
    }
  }

  @Test
  void countsThatAreHeapedOnRoundNumbersAreNoSubgroups() {
    ResultTable heaped =
        changed(
            Responses.of("negative-binomial").table(1000, 1),
            0,
            (row, cells) ->
                row % 4 > 0 ? 10 * Math.rint(number(cells, 0) / 5) : 2 * number(cells, 0));

    Model model = fit(heaped, FitSettings.of("y").family(ResponseKind.COUNT));

    assertThat(model.solution().groups()).hasSize(1);
    assertThat(model.warnings()).anyMatch(warning -> warning.contains("heaped on round numbers"));
  }

  /** Two arms of 100 rows with 20 and 50 yeses have Woolf's odds ratio and a plain difference. */
  @Test
  void aTwoByTwoTableHasItsTextbookFiguresAsRowsTrialsOrFrequencies() {
    ResultTable base = Responses.of("yes-no").table(200, 1);
    ResultTable rows =
        changed(
            changed(base, 1, (row, cells) -> row > 100 ? 1.0 : 0.0),
            0,
            (row, cells) -> (row - 1) % 10 < (row > 100 ? 5 : 2) ? 1.0 : 0.0);
    List<Column> columns = base.columns().subList(0, 3);
    ResultTable trials =
        new ResultTable(
            columns,
            IntStream.range(0, 20)
                .mapToObj(row -> List.<Object>of(row < 10 ? 2.0 : 5.0, row < 10 ? 0.0 : 1.0, 10.0))
                .toList());
    ResultTable counted =
        new ResultTable(
            columns,
            List.of(
                List.of(1.0, 0.0, 20.0),
                List.of(0.0, 0.0, 80.0),
                List.of(1.0, 1.0, 50.0),
                List.of(0.0, 1.0, 50.0)));
    Supplier<FitSettings.Builder> settings = () -> FitSettings.of("y").covariates(List.of("x"));
    Model single = fit(rows, settings.get());

    for (Model model :
        List.of(
            single,
            fit(trials, settings.get().trials("with")),
            fit(counted, settings.get().frequencies("with")))) {
      assertThat(slope(model).value()).isCloseTo(Math.log(4), within(1e-4));
      assertThat(slope(model).standardError())
          .isCloseTo(Math.sqrt(1.0 / 20 + 1.0 / 80 + 2.0 / 50), within(1e-4));
    }
    assertThat(single.solution().common().get(0).value()).isCloseTo(0.3, within(1e-4));
    assertThat(single.solution().common().get(0).standardError())
        .isCloseTo(Math.sqrt(0.0016 + 0.0025), within(1e-4));
  }

  @Test
  void theEffectOnAnAmountIsTheTotal() {
    // The treated buy twice as often, and spend a tenth less when they do.
    ResultTable base =
        changed(Responses.of("ceiling").table(2000, 1), 2, (row, cells) -> (double) (row % 2));
    ResultTable table =
        changed(
            base,
            0,
            (row, cells) ->
                row / 2 % 5 > row % 2 ? 0 : Math.exp(4 + 0.4 * number(cells, 1) - 0.1 * (row % 2)));
    double difference =
        table.rows().stream().mapToDouble(row -> number(row, 0) * (2 * number(row, 2) - 1)).sum()
            / 1000;

    Model model = fit(table, FitSettings.of("y").slopes(List.of("with")));

    assertThat(model.solution().groups()).hasSize(1);
    assertThat(model.solution().groups().get(0).own().get(1).value())
        .isCloseTo(difference, withinPercentage(2));
    assertThat(PartTable.of(model).rows())
        .extracting(row -> row.get(0))
        .contains("Whether", "How much");
  }

  @Test
  void samplingWeightsGiveThePopulationsShares() {
    ResultTable table =
        changed(
            Responses.of("two-rates").table(1000, 1),
            2,
            (row, cells) -> number(cells, 4) == 0 ? 3.0 : 1.0);

    Model model = fit(table, Responses.of("two-rates").settings().weights("with"));

    assertThat(model.solution().refinement().orElseThrow().effects().shares().get(0))
        .isCloseTo(0.75, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({"two-times, 0", "two-amounts, 0", "ceiling, 0", "exposure, 2"})
  void unitsAndTheOrderOfRowsDoNotMatter(String name, int column) {
    Responses design = Responses.of(name);
    ResultTable table = design.table(300, 2);
    List<List<Object>> rows =
        new ArrayList<>(
            changed(table, column, (row, cells) -> 1e-7 * number(cells, column)).rows());
    Collections.reverse(rows);

    Model model = fit(table, design.settings());
    Model other = fit(new ResultTable(table.columns(), rows), design.settings());

    assertThat(other.solution().groups())
        .extracting(Group::size)
        .isEqualTo(model.solution().groups().stream().map(Group::size).toList());
    assertThat(slope(other).value() / slope(other).standardError())
        .isCloseTo(slope(model).value() / slope(model).standardError(), withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource({"two-times, 2", "amount, 0"})
  void aWildCovariateCannotHideBehindAZeroOrACutOff(String name, int column) {
    Responses design = Responses.of(name);
    ResultTable table = design.table(300, 1);
    int hidden =
        1
            + IntStream.range(0, 300)
                .filter(row -> number(table.rows().get(row), column) == 0)
                .findFirst()
                .orElseThrow();

    Model model =
        fit(
            changed(table, 1, (row, cells) -> row == hidden ? 150 : number(cells, 1)),
            design.settings());

    assertThat(model.findings().wildRows()).isEqualTo(1);
    assertThat(model.solution().common().get(0).value())
        .isCloseTo(
            fit(table, design.settings()).solution().common().get(0).value(), withinPercentage(10));
  }

  @Test
  void twoRatesAreFoundBesideExtraZeros() {
    Responses design = Responses.of("two-rates");
    ResultTable table =
        changed(
            design.table(600, 1),
            0,
            (row, cells) -> row % 4 == 0 ? 0 : number(cells, 0) + 8 * number(cells, 4));

    Model model = fit(table, design.settings());

    assertThat(model.solution().groups()).hasSize(2);
    assertThat(equation(model).family()).startsWith("zero-inflated");
  }

  @ParameterizedTest
  @CsvSource({"two-rates", "two-amounts", "two-times"})
  void subjectsAndTheirPredictionsWorkInEveryKind(String name) {
    Responses design = Responses.of(name);
    ResultTable table =
        changed(design.table(200, 1), 3, (row, cells) -> 2 * (row / 12) + (Integer) cells.get(4));
    Model model = fit(table, design.settings().subject("id"));
    Predictor predictor = Predictor.bind(model, table.columns()).study(table, Job.silent());

    int[] right = {0};
    table.forEach(row -> right[0] += predictor.predict(row).group() == row.number(4) ? 1 : 0);
    assertThat(model.solution().groups()).hasSize(2);
    // A subject whose rows are all zero, or all cut off early, could be in either.
    assertThat(right[0]).isGreaterThan(180);
    assertThat(SubjectTable.of(model, predictor.subjects()).rows()).hasSize(34);
  }

  @Test
  void perfectSeparationGivesFiniteEstimatesAndAWarning() {
    ResultTable base = Responses.of("poisson").table(200, 1);
    ResultTable split = changed(base, 0, (row, cells) -> number(cells, 1) > 0 ? 1.0 : 0.0);
    ResultTable none =
        changed(
            changed(base, 1, (row, cells) -> row < 20 ? 1.0 : 0.0),
            0,
            (row, cells) -> row < 20 ? 0 : number(cells, 0));

    for (ResultTable table : List.of(split, none)) {
      Model model = fit(table, Responses.of("poisson").settings());
      assertThat(Math.abs(slope(model).value())).isBetween(5.0, 1e4);
      assertThat(model.warnings())
          .anyMatch(warning -> warning.contains("'x'") && warning.contains("perfect separation"));
    }
  }

  @Test
  void oneYesOrNoInEachRowCannotBeSplit() {
    Responses design = Responses.of("yes-no");

    assertThatThrownBy(() -> fit(design.table(100, 1), design.settings().groups(2)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("several trials");
    var table = design.table(100, 1);
    assertThat(
            GroupTest.run(
                    fit(table, design.settings()),
                    table,
                    TestSettings.builder().build(),
                    Job.silent())
                .verdict())
        .singleElement()
        .asString()
        .contains("cannot be tested");
  }

  @ParameterizedTest
  @CsvSource({
    "exposure, 0, -1, cannot be negative",
    "exposure, 0, 2.5, whole number",
    "exposure, 2, 0, above zero",
    "trials, 0, 21, more than its 20 trials",
    "trials, 2, 0, whole number from 1",
    "two-times, 0, 0, above zero",
    "two-times, 2, 2, an event is 1"
  })
  void aValueThatCannotOccurIsRefusedByColumnAndRow(
      String name, int column, double value, String words) {
    Responses design = Responses.of(name);
    ResultTable table =
        changed(design.table(50, 1), column, (row, cells) -> row == 7 ? value : cells.get(column));

    assertThatThrownBy(() -> fit(table, design.settings()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'" + table.columns().get(column).name() + "'", "row 7,", words);
  }

  @Test
  void whatCannotBeFittedIsRefusedWithTheReason() {
    ResultTable times = Responses.of("two-times").table(50, 1);
    Supplier<FitSettings.Builder> y = () -> FitSettings.of("y");

    assertThatThrownBy(() -> fit(changed(times, 2, (row, cells) -> 0.0), y.get().event("with")))
        .hasMessageContaining("'with' has no event");
    assertThatThrownBy(() -> fit(times, y.get().family(ResponseKind.YES_NO)))
        .hasMessageContaining("in row 3");
    assertThatThrownBy(() -> fit(times, y.get().family(ResponseKind.AMOUNT)))
        .hasMessageContaining("never zero");
    assertThatThrownBy(() -> fit(times, y.get().floor(1000)))
        .hasMessageContaining("no value between its limits");
    assertThatThrownBy(() -> fit(times, y.get().event("with").covariates(List.of("with"))))
        .hasMessageContaining("cannot also be a covariate");
    assertThatThrownBy(() -> y.get().event("a").trials("b").build())
        .hasMessageContaining("trials and an event column");
    assertThatThrownBy(() -> y.get().family(ResponseKind.COUNT).floor(0).build())
        .hasMessageContaining("set to a count");
    assertThatThrownBy(() -> y.get().floor(2).ceiling(1).build())
        .hasMessageContaining("below the ceiling");
    assertThatThrownBy(() -> y.get().exposure("a").method(Method.PAPER).build())
        .hasMessageContaining("refined method");
    assertThatThrownBy(() -> y.get().exposure("a").scale(ResponseScale.LOG).build())
        .hasMessageContaining("Only a measurement");
  }

  @ParameterizedTest
  @CsvSource({
    "two-chances, true",
    "two-times, true",
    "two-amounts, true",
    "negative-binomial, false",
    "ceiling, false",
    "yes-no, false"
  })
  void theGroupTestAgrees(String name, boolean subgroups) {
    Responses design = Responses.of(name);
    ResultTable table = design.table(400, 1);

    TestResult result =
        GroupTest.run(
            fit(table, design.settings()),
            table,
            TestSettings.builder().resamples(19).build(),
            Job.silent());

    assertThat(result.overall().significant()).isEqualTo(subgroups);
  }
}
