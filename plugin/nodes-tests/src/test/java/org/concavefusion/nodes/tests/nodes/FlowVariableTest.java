package org.concavefusion.nodes.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concavefusion.nodes.tests.harness.Nodes.PATH_VIEWER;

import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.concavefusion.nodes.tests.harness.Tables;
import org.junit.jupiter.api.Test;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.NativeNodeContainer;

/** The findings that a workflow can branch on. */
class FlowVariableTest extends NodeTest {
  private NativeNodeContainer twoGroups() throws Exception {
    return source(InputTable.of(InputTable.twoClearGroups(100)));
  }

  private NativeNodeContainer oneGroup() throws Exception {
    Random random = new Random(1);
    double[] y = DoubleStream.generate(random::nextGaussian).limit(100).toArray();
    return source(InputTable.of(100).numbers("y", row -> y[row]));
  }

  private static Map<String, String> finding(String groups, String verdict) {
    return Map.of(
        "subgroup_count",
        groups,
        "subgroup_verdict",
        verdict,
        "response_kind",
        "measurement",
        "effect_varies_with",
        "[]",
        "effect_varies_count",
        "0");
  }

  @Test
  void subgroupsAreExportedAndSurviveReopening() throws Exception {
    var source = twoGroups();
    var learner = learner(source, "x1", "x2");
    var test = groupTest(learner, source);
    var promised = workflow.variables(test).keySet();
    workflow.execute();
    workflow.saveAndReopen();

    assertThat(workflow.variables(learner)).isEqualTo(finding("2", "clear"));
    assertThat(workflow.variables(test))
        .containsOnlyKeys(promised)
        .isEqualTo(
            Map.of(
                "subgroup_count",
                "2",
                "group_test_verdict",
                "clear",
                "group_test_p_value",
                "0.05"));
  }

  @Test
  void oneGroupIsExportedAsNone() throws Exception {
    var source = oneGroup();
    var learner = learner(source);
    var test = groupTest(learner, source);
    workflow.execute();

    assertThat(workflow.variables(learner)).isEqualTo(finding("1", "none"));
    Object pValue = Tables.column(workflow.outputTable(test, 0), "p-value").get(0);
    assertThat(workflow.variables(test))
        .containsEntry("group_test_verdict", "none")
        .containsEntry("group_test_p_value", pValue.toString());
  }

  @Test
  void subgroupsThatWereAskedForAreNotClear() throws Exception {
    var learner = learner(oneGroup());
    set(learner, "groupCount", "FIXED", "groups", 2);
    workflow.execute();
    assertThat(workflow.variables(learner))
        .containsEntry("subgroup_count", "2")
        .containsEntry("subgroup_verdict", "tentative");
  }

  @Test
  void thePathViewerExportsTheSolutionThatItPassesOn() throws Exception {
    var viewer = add(PATH_VIEWER, learner(twoGroups(), "x1", "x2"));
    var one = add(PATH_VIEWER, viewer);
    set(one, "pick", "GROUPS", "groups", 1);
    workflow.execute();
    assertThat(workflow.variables(viewer)).isEqualTo(finding("2", "clear"));
    assertThat(workflow.variables(one)).isEqualTo(finding("1", "none"));
  }

  @Test
  void aLaterNodeCanBeSetByAVariableBeforeTheLearnerHasRun() throws Exception {
    var first = learner(twoGroups(), "x1", "x2");
    var second = learner(oneGroup());
    set(second, "groupCount", "FIXED", "groups", 3);
    workflow.manager().addConnection(first.getID(), 0, second.getID(), 0);
    NodeSettings settings = second.getNodeSettings();
    var groups = settings.addNodeSettings("variables").addNodeSettings("groups");
    groups.addString("used_variable", "subgroup_count");
    groups.addString("exposed_variable", null);
    workflow.manager().loadNodeSettings(second.getID(), settings);
    assertConfigured(second);
    workflow.execute();
    assertThat(model(second).settings().groups()).hasValue(2);
  }
}
