package org.concavefusion.nodes.tests.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.results.RuleTable;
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
  private static final String LEARNER = "Concave Fusion Learner";
  private static final String PREDICTOR = "Subgroup Predictor";

  @ParameterizedTest(name = "{0}")
  @MethodSource(SavedWorkflows.STORED)
  void opensExecutedAndShowsItsViews(Path saved) throws Exception {
    try (var workflow = TestWorkflow.open(saved)) {
      assertThat(workflow.manager().getNodeContainerState().isExecuted()).isTrue();
      for (NodeContainer learner : workflow.nodesNamed(LEARNER)) {
        assertThat(page(learner)).contains(model(workflow, learner).encoding().response());
      }
      for (String name : List.of("Path Viewer", "Group Test")) {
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
      var predictors = workflow.nodesNamed(PREDICTOR);
      assertThat(predictors).isNotEmpty();
      for (NodeContainer predictor : predictors) {
        var before = Tables.rows(workflow.outputTable(predictor, 0));
        workflow.manager().resetAndConfigureNode(predictor.getID());
        workflow.execute();

        assertThat(Tables.rows(workflow.outputTable(predictor, 0)))
            .as(predictor.getNameWithID())
            .usingRecursiveComparison()
            .withEqualsForType((one, other) -> Math.abs(one - other) <= 1e-9, Double.class)
            .isEqualTo(before);
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(SavedWorkflows.STORED)
  void itsModelsStillHoldTheirRules(Path saved) throws Exception {
    try (var workflow = TestWorkflow.open(saved)) {
      for (NodeContainer learner : workflow.nodesNamed(LEARNER)) {
        Model model = model(workflow, learner);
        var rules = RuleTable.of(model).rows();
        var last = workflow.outputTable(learner, learner.getNrOutPorts() - 2);
        if (last.getSpec().containsName("Rule")) {
          assertThat(Tables.column(last, "Rule"))
              .isNotEmpty()
              .isEqualTo(rules.stream().map(rule -> rule.get(0)).toList());
        }
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(SavedWorkflows.STORED)
  void executesAgainFromItsSettingsAndFindsTheSame(Path saved) throws Exception {
    try (var workflow = TestWorkflow.open(saved)) {
      var before = findings(workflow);
      workflow.manager().resetAndConfigureAll();
      workflow.execute();
      assertThat(findings(workflow)).isEqualTo(before);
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
      workflow.connect(workflow.nodesNamed(LEARNER).get(1), 0, predictor, 0);
      workflow.connect(workflow.nodesNamed("CSV Reader").get(1), 0, predictor, 1);
      String[] promised = ((DataTableSpec) workflow.outputSpec(predictor, 0)).getColumnNames();
      workflow.execute();

      assertThat(workflow.outputTable(predictor, 0).getSpec().getColumnNames())
          .isEqualTo(promised)
          .endsWith(
              "Expected effect (treated)", "Comparison (treated)", "Prediction (improvement)");
    }
  }

  /** Each model's subgroups and the columns that change an effect, and the subgroups in use. */
  private static List<List<Object>> findings(TestWorkflow workflow) {
    List<List<Object>> findings = new ArrayList<>();
    for (NodeContainer learner : workflow.nodesNamed(LEARNER)) {
      Model model = model(workflow, learner);
      findings.add(
          List.of(
              model.encoding().response(),
              model.solution().groups().size(),
              model.variations().columns(model.encoding())));
    }
    for (NodeContainer predictor : workflow.nodesNamed(PREDICTOR)) {
      var groups = Tables.column(workflow.outputTable(predictor, 0), "Subgroup");
      findings.add(List.of(Set.copyOf(groups)));
    }
    return findings;
  }

  private static Model model(TestWorkflow workflow, NodeContainer node) {
    return ((ModelPortObject) workflow.output(node, 0)).model();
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
