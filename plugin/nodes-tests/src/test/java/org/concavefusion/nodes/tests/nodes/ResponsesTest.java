package org.concavefusion.nodes.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.concavefusion.nodes.tests.harness.Nodes.PREDICTOR;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.Method;
import org.concavefusion.core.settings.ResponseKind;
import org.concavefusion.nodes.tests.harness.Tables;
import org.junit.jupiter.api.Test;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.node.workflow.NativeNodeContainer;

/**
 * Counts, trials, amounts, times and limits, each through the Learner, Predictor and Group Test.
 */
class ResponsesTest extends NodeTest {
  private static final int ROWS = 120;

  private final Random random = new Random(1);
  private final double[] x = DoubleStream.generate(random::nextGaussian).limit(ROWS).toArray();
  private NativeNodeContainer source;
  private NativeNodeContainer learner;
  private NativeNodeContainer predictor;

  /** Every second row is in the high group. */
  private static boolean high(int row) {
    return row % 2 == 1;
  }

  private static double size(int row) {
    return 20.0 + row % 7;
  }

  private InputTable table(IntToDoubleFunction response) {
    double[] y = IntStream.range(0, ROWS).mapToDouble(response).toArray();
    return InputTable.of(ROWS).numbers("y", row -> y[row]).numbers("x", row -> x[row]);
  }

  private double successes(double trials, double chance) {
    return random.doubles((long) trials).filter(draw -> draw < chance).count();
  }

  private double count(double mean) {
    return successes(4000, mean / 4000);
  }

  private void learn(InputTable table, Object... settings) throws Exception {
    source = source(table);
    learner = learner(source, table.spec().getColumnNames());
    set(learner, "maxGroups", 3);
    set(learner, settings);
    predictor = add(PREDICTOR, learner, source);
  }

  private void assertTwoGroupsOf(String kind) throws Exception {
    var test = groupTest(learner, source);
    set(test, "profileColumns", List.of("x"));
    var promised = columnNames(predictor, 0);
    workflow.execute();

    assertThat(model(learner).settings().covariates()).containsExactly("x");
    assertThat(workflow.variables(learner))
        .containsEntry("response_kind", kind)
        .containsEntry("subgroup_count", "2");
    assertThat(workflow.variables(test)).containsEntry("group_test_verdict", "clear");
    assertThat(columnNames(predictor, 0)).isEqualTo(promised).endsWith("Prediction (y)");
    int[] groups = Outputs.groups(workflow.outputTable(predictor, 0), "Subgroup");
    assertThat(groups).isEqualTo(Outputs.groups(workflow.outputTable(learner, 1), "Subgroup"));
    assertThat(IntStream.range(0, ROWS).filter(row -> (groups[row] == 1) == high(row)).count())
        .isGreaterThan(ROWS * 8 / 10);
  }

  private void assertForecastInTheResponsesUnits() {
    var scored = workflow.outputTable(predictor, 0);
    double total = Arrays.stream(Tables.numbers(scored, "y")).sum();
    assertThat(Arrays.stream(Tables.numbers(scored, "Prediction (y)")).sum() / total)
        .isCloseTo(1, within(0.1));
  }

  @Test
  void countsForAnExposure() throws Exception {
    var table = table(row -> count(size(row) * (high(row) ? 2 : 0.3) * Math.exp(0.2 * x[row])));
    table.numbers("years", ResponsesTest::size);
    learn(table, "family", "COUNT", "exposure_is_present", true, "exposure", "years");
    assertTwoGroupsOf("count");
    assertForecastInTheResponsesUnits();
    assertThat(model(learner).settings().outcome().exposure()).hasValue("years");
  }

  @Test
  void successesOutOfTrials() throws Exception {
    var table = table(row -> successes(size(row), high(row) ? 0.7 : 0.15));
    table.numbers("offers", ResponsesTest::size);
    learn(table, "family", "YES_NO", "trials_is_present", true, "trials", "offers");
    assertTwoGroupsOf("yes-no");
    assertForecastInTheResponsesUnits();
  }

  @Test
  void amountsAreRecognised() throws Exception {
    learn(
        table(
            row ->
                row % 10 < 2 ? 0 : (high(row) ? 100 : 10) * Math.exp(0.2 * random.nextGaussian())));
    assertTwoGroupsOf("amount");
    assertForecastInTheResponsesUnits();
  }

  @Test
  void timesThatWereCutOff() throws Exception {
    double[] times =
        IntStream.range(0, ROWS)
            .mapToDouble(row -> (high(row) ? 50 : 5) * Math.exp(0.2 * random.nextGaussian()))
            .toArray();
    var table = table(row -> Math.min(60, times[row]));
    table.with("left", BooleanCell.TYPE, row -> times[row] < 60);
    learn(table, "family", "TIME", "event_is_present", true, "event", "left");
    assertTwoGroupsOf("time");
    assertThat(model(learner).settings().outcome().event()).hasValue("left");
  }

  @Test
  void measurementsBetweenLimits() throws Exception {
    var table =
        table(row -> Math.max(1, Math.min(11, (high(row) ? 10 : 2) + random.nextGaussian())));
    learn(table, "family", "MEASUREMENT", "floor_is_present", true, "floor", 1.0);
    set(learner, "ceiling_is_present", true, "ceiling", 11.0);
    assertTwoGroupsOf("measurement");
    assertThat(model(learner).settings().outcome().floor()).hasValue(1);
    assertThat(model(learner).settings().outcome().ceiling()).hasValue(11);
  }

  @Test
  void whatAKindOrTheMethodHidesIsNotUsed() throws Exception {
    learn(table(row -> count(5)), "family", "COUNT", "scale", "LOG", "errors", "NORMAL");
    set(learner, "trials_is_present", true, "trials", "x", "floor_is_present", true, "floor", 2.0);
    var paper = learner(source, "x");
    set(paper, "method", "PAPER", "family", "COUNT", "exposure_is_present", true, "exposure", "x");
    set(paper, "membership", List.of("x"));
    workflow.execute();

    var counted = FitSettings.of("y").covariates(List.of("x")).maxGroups(3);
    assertThat(model(learner).settings()).isEqualTo(counted.family(ResponseKind.COUNT).build());
    assertThat(model(paper).settings())
        .isEqualTo(FitSettings.of("y").covariates(List.of("x")).method(Method.PAPER).build());
  }

  @Test
  void straightLinesTakeCountsAsMeasurements() throws Exception {
    learn(table(row -> count(1.5 * Math.exp(0.5 * x[row]))));
    var straight = learner(source, "x");
    set(straight, "form", "STRAIGHT");
    workflow.execute();
    assertThat(workflow.variables(learner)).containsEntry("response_kind", "count");
    assertThat(workflow.variables(straight)).containsEntry("response_kind", "measurement");
  }

  @Test
  void aColumnOrAValueThatTheKindRulesOutIsNamed() throws Exception {
    var table = table(row -> row == 4 ? 2.5 : row % 9).text("note", row -> "a");
    learn(table, "family", "COUNT", "exposure_is_present", true, "exposure", "note");
    assertRefused(learner, "'note'", "exposure must be numbers");
    set(learner, "exposure_is_present", false, "covariates", List.of("x"));
    assertThat(workflow.tryExecute()).isFalse();
    assertThat(workflow.message(learner)).contains("'y'", "2.5", "row 5", "whole number");
  }
}
