package org.concavefusion.nodes.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.concavefusion.nodes.tests.harness.Nodes.PREDICTOR;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.concavefusion.nodes.tests.harness.Nodes;
import org.concavefusion.nodes.tests.harness.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.data.DataCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.node.workflow.NativeNodeContainer;

class SubjectsTest extends NodeTest {
  private static final int PATIENTS = 40;
  private static final int ROWS = 6 * PATIENTS;

  /** Visit by visit. Every other patient declines, and IDs differ only beyond a double's digits. */
  private static InputTable table() {
    Random random = new Random(1);
    double[] noise = DoubleStream.generate(random::nextGaussian).limit(ROWS + PATIENTS).toArray();
    return InputTable.of(ROWS)
        .with("patient", LongCell.TYPE, row -> new LongCell((1L << 60) + row % PATIENTS))
        .numbers("year", row -> Math.floor((double) row / PATIENTS))
        .numbers(
            "y",
            row ->
                2 * noise[ROWS + row % PATIENTS] - 2 * (row % 2) * (row / PATIENTS) + noise[row]);
  }

  private NativeNodeContainer bySubject(NativeNodeContainer source) throws Exception {
    var learner = learner(source, "patient");
    set(learner, "slopes", List.of("year"), "subject_is_present", true, "subject", "patient");
    return learner;
  }

  @Test
  void keepsEachPatientTogetherInAllFourNodes() throws Exception {
    var source = source(table().set("y", ROWS - 1, null).set("patient", 4, null));
    var learner = bySubject(source);
    var predictor = add(PREDICTOR, learner, source);
    var test = groupTest(learner, source);
    var viewer = add(Nodes.PATH_VIEWER, learner);
    List.of(predictor, test, viewer).forEach(this::assertConfigured);
    workflow.execute();
    workflow.saveAndReopen();

    assertThat(workflow.node(learner).getNrOutPorts()).isEqualTo(4);
    assertThat(model(learner).solution().subjects().orElseThrow().sizes()).containsExactly(20, 20);
    assertThat(workflow.message(learner)).contains("'patient' is missing in row 5");
    var groups = Tables.column(workflow.outputTable(predictor, 0), "Subgroup");
    for (int row = 6; row < ROWS; row++) {
      assertThat(groups.get(row)).isEqualTo(groups.get(row % 2));
    }
    var scored = workflow.outputTable(predictor, 0);
    double yearBefore = (Double) Tables.column(scored, "Fitted value").get(ROWS - 1 - PATIENTS);
    assertThat(Tables.numbers(scored, "Prediction (y)")[ROWS - 1])
        .isCloseTo(yearBefore - 2, within(0.3));
    assertThat(Tables.column(workflow.outputTable(test, 0), "p-value")).containsExactly(0.05);
    assertThat(Screens.view(workflow.node(viewer))).contains(Long.toString((1L << 60) + 7));
  }

  @Test
  void idsThatAreUsedAsCategoriesKeepAllTheirDigits() throws Exception {
    var learner = learner(source(table()), "year", "patient");
    set(learner, "categories", List.of("patient"), "groupCount", "FIXED", "groups", 1);
    workflow.execute();
    assertThat(Tables.column(workflow.outputTable(learner, 2), "Term"))
        .contains("patient=" + ((1L << 60) + 7));
  }

  @Test
  void withoutItsColumnEachRowIsANewPatient() throws Exception {
    var learner = bySubject(source(table()));
    var anonymous = add(PREDICTOR, learner, source(table().without("patient")));
    var strangers = add(PREDICTOR, learner, source(table().text("patient", row -> "new " + row)));
    workflow.execute();

    for (String column : List.of("Probability", "Prediction (y)")) {
      assertThat(Tables.numbers(workflow.outputTable(anonymous, 0), column))
          .hasSize(ROWS)
          .containsExactly(
              Tables.numbers(workflow.outputTable(strangers, 0), column), within(1e-9));
    }
  }

  @Test
  void theOptionalPortHasARowForEachPatient() throws Exception {
    var learner = workflow.addPort(bySubject(source(table())), "Subjects");
    workflow.execute();
    workflow.saveAndReopen();

    var subjects = workflow.outputTable(learner, 3);
    assertThat(subjects.getDataTableSpec().getColumnNames())
        .containsExactly(
            "Subject", "Rows", "Subgroup", "Probability", "Outlier", "Intercept", "Effect (year)");
    assertThat(Tables.column(subjects, "Subject"))
        .hasSize(PATIENTS)
        .first()
        .isEqualTo(Long.toString(1L << 60));
    assertThat(Tables.numbers(subjects, "Effect (year)")[1]).isCloseTo(-2, within(0.3));
  }

  @Test
  void aStreamGivesTheSameRowsAsATable() throws Exception {
    InputTable table = table().set("y", 0, null);
    var source = source(table);
    var learner = bySubject(source);
    var predictor = add(PREDICTOR, learner, source);
    workflow.execute();

    List<List<DataCell>> streamed = new ArrayList<>();
    Streams.run(
        predictor,
        workflow.output(learner, 0),
        table.spec(),
        table.rows().iterator(),
        row -> streamed.add(row.stream().toList()));
    List<List<DataCell>> whole = new ArrayList<>();
    workflow.outputTable(predictor, 0).forEach(row -> whole.add(row.stream().toList()));
    assertThat(streamed).hasSize(ROWS).isEqualTo(whole);
  }

  @Test
  void aVanishedColumnIsNamedBeforeTheNodeRuns() throws Exception {
    var learner = learner(source(table().without("patient")));
    set(learner, "subject_is_present", true, "subject", "patient");
    assertRefused(learner, "no column 'patient'");
  }

  @Test
  void anUnusedIdIsNamedInAWarning() throws Exception {
    var learner = learner(source(table().text("patient", row -> "P" + row % PATIENTS)), "year");
    workflow.execute();
    assertThat(workflow.message(learner)).contains("'patient'", "Keep together the rows of each");
  }

  private static InputTable weighted() {
    double[] noise = DoubleStream.generate(new Random(1)::nextGaussian).limit(400).toArray();
    return InputTable.of(400)
        .numbers("y", row -> 9 * (row % 2) + noise[row])
        .numbers("w", row -> row % 2 == 0 ? 4.0 : 1.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"weights", "frequencies"})
  void aRowWithAZeroOrMissingWeightIsStillScored(String key) throws Exception {
    var learner = learner(source(weighted().set("w", 2, 0.0).set("w", 7, null)));
    set(learner, key + "_is_present", true, key, "w");
    workflow.execute();

    assertThat(workflow.message(learner)).contains("'w'", "row 8");
    assertThat(Tables.column(workflow.outputTable(learner, 1), "Subgroup"))
        .isEqualTo(IntStream.range(0, 400).mapToObj(row -> "Group " + (1 + row % 2)).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"weights", "frequencies"})
  void aNegativeWeightIsRefusedWithItsRow(String key) throws Exception {
    var learner = learner(source(weighted().set("w", 7, -2.0)));
    set(learner, key + "_is_present", true, key, "w");
    assertThat(workflow.tryExecute()).isFalse();
    assertThat(workflow.message(learner)).contains("'w'", "row 8", "-2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"weights", "frequencies"})
  void weightedRowsGiveTheirShares(String key) throws Exception {
    var source = source(weighted());
    var learner = learner(source, "w");
    set(learner, key + "_is_present", true, key, "w");
    var test = groupTest(learner, source);
    workflow.execute();
    assertThat(model(learner).solution().refinement().orElseThrow().effects().shares().get(0))
        .isCloseTo(0.8, within(0.001));
    assertThat(Tables.column(workflow.outputTable(test, 0), "p-value")).containsExactly(0.05);
  }
}
