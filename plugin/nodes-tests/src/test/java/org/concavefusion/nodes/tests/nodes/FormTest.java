package org.concavefusion.nodes.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.concavefusion.nodes.tests.harness.Nodes.PATH_VIEWER;
import static org.concavefusion.nodes.tests.harness.Nodes.PREDICTOR;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.inference.GroupTest;
import org.concavefusion.core.inference.TestSettings;
import org.concavefusion.core.inference.TestTables;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.prediction.Predictor;
import org.concavefusion.core.results.FullCoefficientTable;
import org.concavefusion.core.results.PathChoice;
import org.concavefusion.core.results.PathTable;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;
import org.concavefusion.nodes.tests.harness.Tables;
import org.junit.jupiter.api.Test;
import org.knime.core.node.workflow.NativeNodeContainer;

/** A log scale, a curve and an effect that nobody named, through all four nodes. */
class FormTest extends NodeTest {
  private static final int ROWS = 240;

  private final Random random = new Random(1);
  private final double[] x = random.doubles(ROWS, 1, 5).toArray();
  private final double[] noise = DoubleStream.generate(random::nextGaussian).limit(ROWS).toArray();

  /** One table, for the nodes and for the core. */
  private record Rows(double[] y, double[] x) {
    InputTable forKnime() {
      return InputTable.of(y.length).numbers("y", row -> y[row]).numbers("x", row -> x[row]);
    }

    ResultTable forCore() {
      return new ResultTable(
          List.of(new Column("y", ColumnType.NUMBER), new Column("x", ColumnType.NUMBER)),
          IntStream.range(0, y.length).mapToObj(row -> List.<Object>of(y[row], x[row])).toList());
    }
  }

  private Rows rows(IntToDoubleFunction y) {
    return new Rows(IntStream.range(0, ROWS).mapToDouble(y).toArray(), x);
  }

  private Rows multiplied() {
    return rows(row -> Math.exp(1.5 * (row % 2) + 0.8 * x[row] + 0.15 * noise[row]));
  }

  private static Equation equation(Model model) {
    return model.solution().refinement().orElseThrow().equation();
  }

  @Test
  void aLogScale() throws Exception {
    var learner = assertAllFourNodesGiveTheCoresAnswer(multiplied());
    assertThat(equation(model(learner)).logScale()).isTrue();
    assertThat((Double) Tables.column(workflow.outputTable(learner, 2), "Ratio").get(2))
        .isCloseTo(Math.exp(0.8), within(0.06));
  }

  @Test
  void aCurve() throws Exception {
    var learner =
        assertAllFourNodesGiveTheCoresAnswer(
            rows(row -> 5 * (row % 2) - 3 * Math.pow(x[row] - 3, 2) + 0.5 * noise[row]));
    assertThat(equation(model(learner)).curvedTerms()).containsExactly(0);

    Rows wider = new Rows(new double[] {0, -20, -30}, new double[] {3, 6, 7});
    var predictor = add(PREDICTOR, learner, source(wider.forKnime()));
    workflow.execute();
    assertPredicts(predictor, model(learner), wider);
    assertThat(workflow.message(predictor)).contains("2 of 3 rows", "'x'", "outside the range");
  }

  @Test
  void theDialogDecidesTheScaleAndTheForm() throws Exception {
    var source = source(multiplied().forKnime());
    var raw = learner(source, "x");
    set(raw, "scale", "RAW");
    var straight = learner(source, "x");
    set(straight, "form", "STRAIGHT");
    var straightLog = learner(source, "x");
    set(straightLog, "form", "STRAIGHT", "scale", "LOG");
    var negative = learner(source(multiplied().forKnime().set("y", 3, -1.0)), "x");
    set(negative, "scale", "LOG");
    workflow.tryExecute();

    assertThat(Tables.column(workflow.outputTable(raw, 2), "Ratio")).containsOnlyNulls();
    assertThat(Tables.column(workflow.outputTable(straight, 2), "Ratio")).containsOnlyNulls();
    assertThat(equation(model(straightLog)).logScale()).isTrue();
    assertThat(workflow.message(negative)).contains("'y' is zero or negative in 1 row");
  }

  @Test
  void anEffectThatWasFoundToDifferIsAppendedOnlyOnRequest() throws Exception {
    Rows crossing = rows(row -> (row % 2 == 0 ? 3 : -3) * (x[row] - 2) + 0.3 * noise[row]);
    var source = source(crossing.forKnime());
    var learner = learner(source, "x");
    var plain = add(PREDICTOR, learner, source);
    var plainOld = add(PREDICTOR, learner, source);
    set(plainOld, "columnNames", "COMMAND_LINE");
    var all = add(PREDICTOR, learner, source);
    set(all, "allEffects", true);
    var allOld = add(PREDICTOR, learner, source);
    set(allOld, "allEffects", true, "columnNames", "COMMAND_LINE");
    String[] promised = columnNames(plain, 0);
    String[] promisedOld = columnNames(plainOld, 0);
    workflow.execute();

    assertThat(columnNames(plain, 0)).isEqualTo(promised);
    assertThat(columnNames(plainOld, 0)).isEqualTo(promisedOld);
    for (var predictor : List.of(all, allOld)) {
      double[] effects = Tables.numbers(workflow.outputTable(predictor, 0), "Expected effect (x)");
      int apart = IntStream.range(0, ROWS).filter(row -> x[row] > 4).findFirst().orElseThrow();
      assertThat(effects[apart]).isCloseTo(apart % 2 == 0 ? 3 : -3, within(0.2));
    }

    // Once the Learner has run, later nodes can be set up with the column.
    String[] executed = columnNames(all, 0);
    workflow.saveAndReopen();
    workflow.manager().resetAndConfigureNode(workflow.node(all).getID());
    assertThat(columnNames(all, 0)).isEqualTo(executed);
  }

  private NativeNodeContainer assertAllFourNodesGiveTheCoresAnswer(Rows rows) throws Exception {
    var source = source(rows.forKnime());
    var learner = learner(source, "x");
    var viewer = add(PATH_VIEWER, learner);
    var merged = add(PATH_VIEWER, learner);
    set(merged, "pick", "GROUPS", "groups", 1);
    workflow.execute();
    workflow.saveAndReopen();
    var predictor = add(PREDICTOR, viewer, source);
    var mergedPredictor = add(PREDICTOR, merged, source);
    var test = groupTest(viewer, source);
    workflow.execute();

    var settings = FitSettings.of("y").covariates(List.of("x")).build();
    Model direct = Learner.fit(rows.forCore(), settings, Job.silent());
    assertThat(direct.solution().groups()).hasSize(2);
    assertThat(workflow.variables(learner)).containsEntry("subgroup_verdict", "clear");
    assertThat(Tables.rows(workflow.outputTable(learner, 2)))
        .isEqualTo(Outputs.rows(FullCoefficientTable.of(direct)));
    assertThat(Tables.rows(workflow.outputTable(viewer, 1)))
        .isEqualTo(Outputs.rows(PathTable.of(direct)));
    assertPredicts(predictor, direct, rows);
    assertThat(workflow.message(predictor)).isEmpty();
    assertPredicts(mergedPredictor, PathChoice.byGroups(direct, 1), rows);
    var tested =
        GroupTest.run(
            direct, rows.forCore(), TestSettings.builder().resamples(19).build(), Job.silent());
    assertThat(Tables.rows(workflow.outputTable(test, 0)))
        .isEqualTo(Outputs.rows(TestTables.overall(tested)));
    assertThat(Tables.rows(workflow.outputTable(test, 1)))
        .isEqualTo(Outputs.rows(TestTables.contrasts(tested)));
    assertThat(workflow.variables(test)).containsEntry("group_test_verdict", "clear");
    return learner;
  }

  private void assertPredicts(NativeNodeContainer predictor, Model model, Rows rows) {
    Predictor core = Predictor.bind(model, rows.forCore().columns());
    List<Object> fitted = new ArrayList<>();
    List<Object> expected = new ArrayList<>();
    rows.forCore()
        .forEach(
            row -> {
              var prediction = core.predict(row);
              fitted.add(prediction.fitted());
              expected.add(prediction.expected());
            });
    var output = workflow.outputTable(predictor, 0);
    assertThat(Tables.column(output, "Fitted value")).isEqualTo(fitted);
    assertThat(Tables.column(output, "Prediction (y)")).isEqualTo(expected);
  }
}
