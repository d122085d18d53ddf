package org.concavefusion.nodes.tests.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.concavefusion.nodes.port.ModelPortObject;
import org.concavefusion.nodes.tests.harness.Nodes;
import org.concavefusion.nodes.tests.harness.Tables;
import org.concavefusion.nodes.tests.harness.TestWorkflow;
import org.concavefusion.nodes.tests.nodes.Screens;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;

/** Workflows that earlier releases executed and saved. */
class StoredWorkflowTest {
  @ParameterizedTest(name = "{0}")
  @MethodSource(SavedWorkflows.STORED)
  void opensExecutedAndShowsItsViews(Path saved) throws Exception {
    try (var workflow = TestWorkflow.open(saved)) {
      assertThat(workflow.manager().getNodeContainerState().isExecuted()).isTrue();
      for (String name : List.of("Concave Fusion Learner", "Path Viewer", "Group Test")) {
        assertThat(workflow.nodesNamed(name))
            .isNotEmpty()
            .allSatisfy(node -> assertThat(page(node)).containsPattern("spend|improvement|units"));
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(SavedWorkflows.STORED)
  void itsModelsStillPredictWhatTheyDid(Path saved) throws Exception {
    try (var workflow = TestWorkflow.open(saved)) {
      var predictors = workflow.nodesNamed("Subgroup Predictor");
      assertThat(predictors).isNotEmpty();
      for (NodeContainer predictor : predictors) {
        var groups = Tables.column(workflow.outputTable(predictor, 0), "Subgroup");
        double[] fitted = Tables.numbers(workflow.outputTable(predictor, 0), "Fitted value");
        workflow.manager().resetAndConfigureNode(predictor.getID());
        workflow.execute();

        assertThat(Tables.column(workflow.outputTable(predictor, 0), "Subgroup")).isEqualTo(groups);
        assertThat(Tables.numbers(workflow.outputTable(predictor, 0), "Fitted value"))
            .containsExactly(fitted, within(1e-9));
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(SavedWorkflows.STORED)
  void executesAgainFromItsSettings(Path saved) throws Exception {
    try (var workflow = TestWorkflow.open(saved)) {
      workflow.manager().resetAndConfigureAll();
      workflow.execute();

      for (NodeContainer predictor : workflow.nodesNamed("Subgroup Predictor")) {
        assertThat(Tables.column(workflow.outputTable(predictor, 0), "Subgroup"))
            .containsOnly("Group 1", "Group 2");
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(SavedWorkflows.STORED)
  void everyNodeBehavesAsItDidWhenSaved(Path saved) throws Exception {
    try (var workflow = TestWorkflow.open(saved)) {
      var before = behaviour(workflow);
      workflow.manager().resetAndConfigureAll();
      workflow.execute();
      assertThat(behaviour(workflow)).isEqualTo(before);
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(SavedWorkflows.STORED)
  void norDoesPressingOkInItsDialogChangeThat(Path saved) throws Exception {
    try (var workflow = TestWorkflow.open(saved)) {
      var before = behaviour(workflow);
      for (NativeNodeContainer node : ourNodes(workflow)) {
        var answer = Screens.apply(node, Screens.dialog(node).get("data"));
        assertThat(answer.get("isApplied").asBoolean()).as("%s", answer).isTrue();
      }
      workflow.manager().resetAndConfigureAll();
      workflow.execute();
      workflow.saveAndReopen();
      assertThat(behaviour(workflow)).isEqualTo(before);
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(SavedWorkflows.STORED)
  void aNewPredictorOnAStoredModelHasTheNewColumns(Path saved) throws Exception {
    try (var workflow = TestWorkflow.open(saved)) {
      var predictor = workflow.add(Nodes.PREDICTOR);
      workflow.connect(workflow.nodesNamed("Concave Fusion Learner").get(1), 0, predictor, 0);
      workflow.connect(workflow.nodesNamed("CSV Reader").get(1), 0, predictor, 1);
      String[] promised = ((DataTableSpec) workflow.outputSpec(predictor, 0)).getColumnNames();
      workflow.execute();

      assertThat(workflow.outputTable(predictor, 0).getSpec().getColumnNames())
          .isEqualTo(promised)
          .endsWith(
              "Expected effect (treated)", "Comparison (treated)", "Prediction (improvement)");
    }
  }

  /** Each node's flow variables, its tables' columns, and the settings of its model. */
  private static Map<String, List<Object>> behaviour(TestWorkflow workflow) {
    Map<String, List<Object>> nodes = new TreeMap<>();
    for (NativeNodeContainer node : ourNodes(workflow)) {
      List<Object> traits = new ArrayList<>(workflow.variables(node).keySet());
      for (int port = 0; port < node.getNrOutPorts() - 1; port++) {
        if (workflow.output(node, port) instanceof ModelPortObject model) {
          traits.add(model.model().settings());
        } else {
          workflow
              .outputTable(node, port)
              .getSpec()
              .forEach(column -> traits.add(column.getName() + ": " + column.getType()));
        }
      }
      nodes.put(node.getName() + " " + node.getID().getIndex(), traits);
    }
    assertThat(nodes).hasSizeGreaterThanOrEqualTo(4);
    return nodes;
  }

  private static List<NativeNodeContainer> ourNodes(TestWorkflow workflow) {
    return workflow.manager().getNodeContainers().stream()
        .filter(node -> !node.getName().equals("CSV Reader"))
        .map(workflow::node)
        .toList();
  }

  private static String page(NodeContainer node) throws Exception {
    var pages = NodeViewManager.getInstance().getPageResourceManager();
    try (var in = pages.getPage(NodeWrapper.of(node)).getInputStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
