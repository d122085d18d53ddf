package org.concavefusion.nodes.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concavefusion.nodes.tests.harness.Nodes.LEARNER;
import static org.concavefusion.nodes.tests.harness.Nodes.PREDICTOR;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.simulation.Sample;
import org.concavefusion.core.simulation.Scenario;
import org.concavefusion.nodes.tests.harness.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knime.core.data.DataCell;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.util.NodeExecutionJobManagerPool;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeExecutionJobManager;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.SubNodeContainer;
import org.knime.core.node.workflow.WorkflowAnnotationID;
import org.knime.core.node.workflow.WorkflowManager;

class PredictorTest extends NodeTest {
  private static final String STREAMER =
      "org.knime.core.streaming.SimpleStreamerNodeExecutionJobManagerFactory";

  private final Sample sample = Scenario.twoGroups(1.25).withCovariates(2).draw(100, 3);

  private InputTable table() {
    return InputTable.of(sample).text("region", row -> row % 2 == 0 ? "north" : "south");
  }

  private NativeNodeContainer learner() throws Exception {
    return learner(source(table()), "x1", "x2", "region");
  }

  @ParameterizedTest
  @CsvSource({"REFINED,AUTO", "PAPER,EXACT", "PAPER,BINNED"})
  void repeatsTheLearnerExactly(String method, String solver) throws Exception {
    var learner = learner();
    set(learner, "method", method, "solver", solver);
    var predictor = add(PREDICTOR, learner, source(table()));
    workflow.execute();
    BufferedDataTable learned = workflow.outputTable(learner, 1);
    for (String name : learned.getSpec().getColumnNames()) {
      assertThat(Tables.column(workflow.outputTable(predictor, 0), name))
          .isEqualTo(Tables.column(learned, name));
    }
    List<Group> groups = model(learner).solution().groups();
    assertThat(groups).hasSizeGreaterThan(1);
    for (int group = 0; group < groups.size(); group++) {
      assertThat(Collections.frequency(Tables.column(learned, "Subgroup"), Group.name(group)))
          .isEqualTo(groups.get(group).size());
    }
  }

  @Test
  void withoutTheResponseItUsesTheCovariatesAlone() throws Exception {
    var learner = learner();
    var absent = fullPredictor(learner, source(table().without("y")));
    var empty = fullPredictor(learner, source(table().numbers("y", row -> null)));
    var ignored = fullPredictor(learner, source(table()));
    set(ignored, "useResponse", false);
    workflow.execute();

    List<Object> expected = Tables.column(workflow.outputTable(absent, 0), "P (Subgroup=Group 1)");
    assertThat(expected).doesNotContainNull();
    for (var predictor : List.of(absent, empty, ignored)) {
      BufferedDataTable output = workflow.outputTable(predictor, 0);
      assertThat(Tables.column(output, "P (Subgroup=Group 1)")).isEqualTo(expected);
      assertThat(Tables.column(output, "Prediction (y)")).doesNotContainNull();
      assertThat(Tables.column(output, "Residual")).containsOnlyNulls();
      assertThat(workflow.message(predictor)).contains("tell nothing");
    }
  }

  @Test
  void theColumnsForEachSubgroupAreOptions() throws Exception {
    var learner = learner();
    var source = source(table());
    var all = fullPredictor(learner, source);
    var probabilities = add(PREDICTOR, learner, source);
    set(probabilities, "groupProbabilities", true);
    var predictions = add(PREDICTOR, learner, source);
    set(predictions, "groupPredictions", true);
    var plain = add(PREDICTOR, learner, source);
    workflow.execute();

    assertThat(columnNames(plain, 0)).endsWith("Outlier", "Prediction (y)");
    assertThat(columnNames(probabilities, 0))
        .endsWith("Outlier", "P (Subgroup=Group 1)", "P (Subgroup=Group 2)", "Prediction (y)");
    assertThat(columnNames(predictions, 0))
        .endsWith("Outlier", "Prediction (Group 1)", "Prediction (Group 2)", "Prediction (y)");
    assertThat(Tables.column(workflow.outputTable(predictions, 0), "Prediction (Group 2)"))
        .isEqualTo(Tables.column(workflow.outputTable(all, 0), "Prediction (Group 2)"));
  }

  @Test
  void thePredictionNeverSeesTheRowsResponse() throws Exception {
    var learner = learner();
    var seen = add(PREDICTOR, learner, source(table()));
    var moved = add(PREDICTOR, learner, source(table().numbers("y", row -> 1.25)));
    var absent = add(PREDICTOR, learner, source(table().without("y")));
    workflow.execute();

    assertThat(Tables.column(workflow.outputTable(seen, 0), "Prediction (y)"))
        .doesNotContainNull()
        .isEqualTo(Tables.column(workflow.outputTable(moved, 0), "Prediction (y)"))
        .isEqualTo(Tables.column(workflow.outputTable(absent, 0), "Prediction (y)"));
    assertThat(Tables.column(workflow.outputTable(seen, 0), "Subgroup"))
        .isNotEqualTo(Tables.column(workflow.outputTable(moved, 0), "Subgroup"));
  }

  @Test
  void theColumnsCanBeNamed() throws Exception {
    var learner = learner();
    var source = source(table());
    var named = fullPredictor(learner, source);
    set(named, "changePredictionName", true, "predictionName", " x1 ", "probabilitySuffix", " A ");
    var plain = fullPredictor(learner, source);
    set(plain, "columnNames", "COMMAND_LINE");
    workflow.execute();

    assertThat(columnNames(named, 0)).contains("P (Subgroup=Group 2) A").endsWith("x1 (#1)");
    assertThat(Tables.column(workflow.outputTable(named, 0), "x1 (#1)"))
        .isEqualTo(Tables.column(workflow.outputTable(plain, 0), "Expected response"));
    assertThat(Tables.column(workflow.outputTable(named, 0), "P (Subgroup=Group 2) A"))
        .isEqualTo(Tables.column(workflow.outputTable(plain, 0), "P (Group 2)"));
    assertThatThrownBy(() -> set(named, "predictionName", " "))
        .hasMessageContaining("needs a name");
  }

  @Test
  void laterNodesDoNotTakeItsColumnsForData() throws Exception {
    var learner = learner();
    var predictor = fullPredictor(learner, source(table()));
    set(predictor, "probabilitySuffix", "_a");
    var test = groupTest(learner, predictor);
    workflow.execute();
    var fresh = add(LEARNER, predictor);
    workflow.execute();

    assertThat(Tables.column(workflow.outputTable(test, 2), "Column"))
        .containsOnly("x1", "x2", "region");
    assertThat(model(fresh).settings().covariates()).containsExactly("x1", "x2");
  }

  @Test
  void matchesColumnsByNameAndNeverGuessesARow() throws Exception {
    var learner = learner();
    var reordered = table().without("x1").numbers("x1", row -> sample.design().column(0)[row]);
    var predictor =
        add(PREDICTOR, learner, source(reordered.set("region", 0, "east").set("x2", 1, null)));
    workflow.execute();

    List<Object> fitted = Tables.column(workflow.outputTable(predictor, 0), "Fitted value");
    assertThat(fitted.subList(2, 100))
        .isEqualTo(Tables.column(workflow.outputTable(learner, 1), "Fitted value").subList(2, 100));
    for (List<Object> row : Tables.rows(workflow.outputTable(predictor, 0)).subList(0, 2)) {
      assertThat(row.subList(4, row.size())).containsOnlyNulls();
    }
    assertThat(workflow.message(predictor)).contains("2 of 100 rows", "'east'", "'x2'");
  }

  @Test
  void aVanishedOrRetypedColumnFailsInConfigure() throws Exception {
    var learner = learner();
    assertRefused(add(PREDICTOR, learner, source(table().without("x2"))), "'x2'");
    assertRefused(add(PREDICTOR, learner, source(table().text("x1", row -> "a"))), "'x1'", "text");
  }

  @Test
  void anEmptyTableGivesAnEmptyOne() throws Exception {
    var predictor = fullPredictor(learner(), workflow.table(table().spec(), List.of()));
    workflow.execute();
    assertThat(workflow.outputTable(predictor, 0).size()).isZero();
    assertThat(columnNames(predictor, 0)).contains("P (Subgroup=Group 2)");
  }

  @Test
  void passesEachRowOnBeforeItReadsTheNext() throws Exception {
    var learner = learner();
    var source = source(table());
    var predictor = add(PREDICTOR, learner, source);
    workflow.execute();
    List<List<DataCell>> pushed = new ArrayList<>();
    int[] read = {0};
    var rows =
        Outputs.dataRows(workflow.outputTable(source, 0)).stream()
            .peek(row -> read[0]++)
            .iterator();
    Streams.run(
        predictor,
        workflow.output(learner, 0),
        table().spec(),
        rows,
        row -> {
          pushed.add(row.stream().toList());
          assertThat(pushed).hasSize(read[0]);
        });
    assertThat(Outputs.dataRows(workflow.outputTable(predictor, 0)))
        .extracting(row -> row.stream().toList())
        .isEqualTo(pushed);
  }

  @Test
  void aColumnSpeltLikeTheResponseDoesNotStandInForIt() throws Exception {
    var learner = learner();
    var beside = add(PREDICTOR, learner, source(table().numbers("Y", row -> 0.1 * row)));
    set(beside, "useResponse", false);
    var without = add(PREDICTOR, learner, source(table().without("y")));
    workflow.execute();
    for (String name : List.of("Probability", "Residual")) {
      assertThat(Tables.column(workflow.outputTable(beside, 0), name))
          .isEqualTo(Tables.column(workflow.outputTable(without, 0), name));
    }
  }

  /** There the Predictor's columns become known only while the component is running. */
  @Test
  void streamsInOneComponentWithTheLearner() throws Exception {
    var source = source(table().set("x1", 0, null));
    var learner = learner(source, "x1", "x2");
    var streamed = fullPredictor(learner, source);
    var after = add(LEARNER, streamed);
    set(after, "response", "y", "covariates", List.of());
    var plain = fullPredictor(learner(source, "x1", "x2"), source);

    WorkflowManager manager = workflow.manager();
    NodeID component =
        manager
            .collapseIntoMetaNode(
                new NodeID[] {learner.getID(), streamed.getID()}, new WorkflowAnnotationID[0], "in")
            .getCollapsedMetanodeID();
    manager.convertMetaNodeToSubNode(component);
    NodeExecutionJobManager streamer =
        NodeExecutionJobManagerPool.getJobManagerFactory(STREAMER).getInstance();
    manager.setJobManager(component, streamer);
    workflow.execute();

    var output =
        (BufferedDataTable) manager.getNodeContainer(component).getOutPort(1).getPortObject();
    assertThat(Tables.rows(output)).isEqualTo(Tables.rows(workflow.outputTable(plain, 0)));
    var inner = ((SubNodeContainer) manager.getNodeContainer(component)).getWorkflowManager();
    assertThat(inner.getNodeContainers())
        .filteredOn(node -> node.getName().equals("Subgroup Predictor"))
        .singleElement()
        .matches(node -> node.getNodeMessage().getMessage().contains("1 of 100 rows"));
  }
}
