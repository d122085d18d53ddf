package org.concavefusion.nodes.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concavefusion.nodes.tests.harness.Nodes.PATH_VIEWER;
import static org.concavefusion.nodes.tests.harness.Nodes.PREDICTOR;

import java.util.List;
import org.concavefusion.core.model.PathPoint;
import org.concavefusion.core.model.SolutionPath;
import org.concavefusion.core.results.PathTable;
import org.concavefusion.core.simulation.Scenario;
import org.concavefusion.nodes.tests.harness.Tables;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.knime.core.node.workflow.NativeNodeContainer;

class PathViewerTest extends NodeTest {
  private NativeNodeContainer source;
  private NativeNodeContainer learner;
  private NativeNodeContainer viewer;

  @BeforeEach
  void connect() throws Exception {
    source = source(InputTable.of(Scenario.threeGroups().withCovariates(1).draw(150, 2)));
    learner = learner(source, "x1");
    viewer = add(PATH_VIEWER, learner);
  }

  @Test
  void passesTheModelOnAndListsItsPath() throws Exception {
    workflow.execute();
    assertThat(model(viewer)).isEqualTo(model(learner));
    assertThat(Tables.rows(workflow.outputTable(viewer, 1)))
        .isEqualTo(Outputs.rows(PathTable.of(model(learner))));
    assertThat(Tables.column(workflow.outputTable(viewer, 1), "Chosen")).containsOnlyOnce(true);
  }

  @Test
  void aPickedNumberOfSubgroupsReachesThePredictorAndTheGroupTest() throws Exception {
    set(viewer, "pick", "GROUPS", "groups", 2);
    var predictor = add(PREDICTOR, viewer, source);
    var test = groupTest(viewer, source);
    workflow.execute();
    assertThat(model(learner).solution().groups()).hasSize(3);
    assertThat(Tables.column(workflow.outputTable(predictor, 0), "Subgroup"))
        .containsOnly("Group 1", "Group 2");
    assertThat(Tables.rows(workflow.outputTable(test, 1)).toString())
        .contains("Group 2")
        .doesNotContain("Group 3");
  }

  @Test
  void picksByLambdaOnANamedStart() throws Exception {
    workflow.execute();
    List<SolutionPath> paths = model(learner).findings().paths();
    for (SolutionPath path : List.of(paths.get(0), paths.get(paths.size() - 1))) {
      PathPoint point =
          path.points().stream().filter(it -> it.solution().isPresent()).findFirst().orElseThrow();
      set(viewer, "pick", "LAMBDA", "lambda", point.lambda(), "start", path.start());
      workflow.execute();
      assertThat(model(viewer).point()).isEqualTo(point);
      assertThat(model(viewer).findings().choice().path()).isEqualTo(paths.indexOf(path));
    }
  }

  @Test
  void aLambdaOffThePathIsSaid() throws Exception {
    set(viewer, "pick", "LAMBDA", "lambda", 1000.0);
    workflow.execute();
    assertThat(workflow.message(viewer)).contains("1,000", "nearest");
    assertThat(model(viewer).findings().choice().path())
        .isEqualTo(model(learner).findings().choice().path());
  }

  @Test
  void whatTheModelLacksIsRefusedWithWhatItHas() throws Exception {
    set(viewer, "pick", "GROUPS", "groups", 40);
    assertThat(workflow.tryExecute()).isFalse();
    assertThat(workflow.message(viewer)).contains("40 subgroups", "only with 1");
    set(viewer, "pick", "LAMBDA", "start", "Elsewhere");
    assertThat(workflow.tryExecute()).isFalse();
    assertThat(workflow.message(viewer)).contains("'Elsewhere'", "'Least squares'");
  }
}
