package org.concavefusion.nodes.tests.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.concavefusion.nodes.tests.harness.Tables;
import org.concavefusion.nodes.tests.harness.TestWorkflow;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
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
            .allSatisfy(node -> assertThat(page(node)).containsPattern("spend|improvement"));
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

  private static String page(NodeContainer node) throws Exception {
    var pages = NodeViewManager.getInstance().getPageResourceManager();
    try (var in = pages.getPage(NodeWrapper.of(node)).getInputStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
