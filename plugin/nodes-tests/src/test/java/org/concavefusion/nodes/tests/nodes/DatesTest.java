package org.concavefusion.nodes.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.concavefusion.nodes.tests.harness.Nodes.PREDICTOR;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.concavefusion.core.design.Covariate;
import org.concavefusion.nodes.tests.harness.Nodes;
import org.concavefusion.nodes.tests.harness.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.data.DataCell;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;
import org.knime.core.data.time.localtime.LocalTimeCellFactory;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeCellFactory;

class DatesTest extends NodeTest {
  private static final LocalDate FIRST = LocalDate.of(2015, 1, 13);
  private static final int ROWS = 200;

  /** The response rises by 0.1 a row, and by 5 more in every other row. */
  private static InputTable table() {
    double[] noise = new SplittableRandom(1).doubles(ROWS, -0.2, 0.2).toArray();
    return InputTable.of(ROWS).numbers("y", row -> 0.1 * row + 5 * (row % 2) + noise[row]);
  }

  private static InputTable table(IntFunction<DataCell> when) {
    return table().with("when", when.apply(0).getType(), when);
  }

  private void assertLearned(InputTable table, String meaning, double effect) throws Exception {
    var source = source(table.set("when", 7, null));
    var learner = learner(source, "when");
    set(learner, "groupCount", "FIXED", "groups", 2);
    var predictor = add(PREDICTOR, learner, source);
    var test = groupTest(learner, source);
    List.of(predictor, test).forEach(this::assertConfigured);
    workflow.execute();

    var coefficients = workflow.outputTable(learner, 2);
    assertThat(Tables.column(coefficients, "Compared with")).last().isEqualTo(meaning);
    assertThat(Tables.numbers(coefficients, "Estimate")[2])
        .isCloseTo(effect, within(0.01 * effect));
    assertThat(model(learner).rowsUsed()).isEqualTo(ROWS - 1);
    assertThat(Tables.column(workflow.outputTable(predictor, 0), "Fitted value"))
        .isEqualTo(Tables.column(workflow.outputTable(learner, 1), "Fitted value"));
    assertThat(Tables.column(workflow.outputTable(test, 0), "p-value")).containsExactly(0.05);
  }

  @Test
  void aDate() throws Exception {
    assertLearned(
        table(row -> LocalDateCellFactory.create(FIRST.plusDays(2L * row))),
        "per day since 2015-01-13",
        0.05);
  }

  @Test
  void aDateWithATime() throws Exception {
    assertLearned(
        table(row -> LocalDateTimeCellFactory.create(FIRST.atStartOfDay().plusHours(row))),
        "per day since 2015-01-13",
        2.4);
  }

  @Test
  void momentsInDifferentZones() throws Exception {
    List<ZoneId> zones =
        List.of(ZoneId.of("Asia/Tokyo"), ZoneId.of("America/Denver"), ZoneOffset.UTC);
    assertLearned(
        table(
            row ->
                ZonedDateTimeCellFactory.create(
                    FIRST
                        .atStartOfDay(ZoneOffset.UTC)
                        .plusHours(row)
                        .withZoneSameInstant(zones.get(row % 3)))),
        "per day since 2015-01-13",
        2.4);
  }

  @Test
  void aTimeOfDay() throws Exception {
    assertLearned(
        table(row -> LocalTimeCellFactory.create(LocalTime.MIDNIGHT.plusMinutes(6L * row))),
        "per hour since midnight",
        1);
  }

  private static InputTable daily() {
    return table(row -> LocalDateCellFactory.create(FIRST.plusDays(row)))
        .numbers("x", row -> row % 7 + 0.5);
  }

  @Test
  void aListThatTakesAnyUnknownColumnGainsNoDate() throws Exception {
    var learner = learner(source(daily()));
    workflow.configure(learner, Nodes.anyUnknownColumn("covariates"));
    workflow.execute();
    assertThat(model(learner).settings().covariates()).containsExactly("x");
    assertThat(workflow.message(learner)).contains("'when'", "by name");
  }

  @ParameterizedTest
  @ValueSource(strings = {"covariates", "slopes", "membership"})
  void butItKeepsADateThatItNames(String list) throws Exception {
    var learner = learner(source(daily().without("x")));
    set(learner, list, List.of("when"), "groupCount", "FIXED", "groups", 1);
    workflow.configure(learner, Nodes.anyUnknownColumn(list));
    var before = workflow.settings(learner);
    workflow.execute();
    assertThat(model(learner).encoding().covariates())
        .extracting(Covariate::name)
        .containsExactly("when");
    assertThat(workflow.message(learner)).doesNotContain("by name");
    assertThat(workflow.settings(learner).isIdentical(before)).isTrue();
  }

  @Test
  void aDateIsNoCategoryUntilItIsText() throws Exception {
    var learner = learner(source(daily()), "when");
    set(learner, "categories", List.of("when"));
    assertRefused(learner, "'when'", "Use as categories", "to text");
  }

  @Test
  void aDateThatKeepsRowsTogetherIsWrittenAsADate() throws Exception {
    var learner =
        learner(source(table(row -> LocalDateCellFactory.create(FIRST.plusDays(row / 5)))));
    set(learner, "groupCount", "FIXED", "groups", 1);
    workflow.configure(learner, Nodes.subject("when"));
    learner = workflow.addPort(learner, "Subjects");
    workflow.execute();
    assertThat(Tables.column(workflow.outputTable(learner, 3), "Subject"))
        .hasSize(ROWS / 5)
        .startsWith("2015-01-13", "2015-01-14");
  }

  @Test
  void aDateAsText() throws Exception {
    assertLearned(
        table().text("when", row -> FIRST.plusDays(row).toString()),
        "per day since 2015-01-13",
        0.1);
  }
}
