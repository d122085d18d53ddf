package org.concavefusion.nodes.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concavefusion.nodes.tests.harness.Nodes.PREDICTOR;

import java.nio.file.Path;
import java.util.List;
import org.concavefusion.core.results.CandidateTable;
import org.concavefusion.core.results.CoefficientTable;
import org.concavefusion.core.results.PartTable;
import org.concavefusion.core.table.Column;
import org.concavefusion.nodes.tests.harness.Tables;
import org.concavefusion.nodes.tests.harness.TestWorkflow;
import org.concavefusion.nodes.tests.launch.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Learner's tables that have a port only if the analyst adds it. */
class OptionalPortsTest extends NodeTest {
  @ParameterizedTest
  @CsvSource({
    "Candidates,Candidates",
    "Parts of the model,Parts of the model",
    "Parts of the model;Candidates,Candidates;Parts of the model"
  })
  void addedPortsFollowTheOthersAndAreSaved(String added, String order) throws Exception {
    var source = source(InputTable.of(InputTable.twoClearGroups(80)));
    var learner = learner(source, "x1", "x2");
    var predictor = add(PREDICTOR, learner, source);
    for (String port : added.split(";")) {
      learner = workflow.addPort(learner, port);
    }
    List<String> names = List.of(order.split(";"));
    String[] promised = columnNames(learner, 2 + names.size());
    workflow.execute();
    workflow.saveAndReopen();

    learner = workflow.node(learner);
    assertThat(learner.getNrOutPorts() - 1).isEqualTo(3 + names.size());
    assertThat(columnNames(learner, 2 + names.size())).isEqualTo(promised);
    assertThat(model(learner).settings().covariates()).containsExactly("x1", "x2");
    assertThat(workflow.outputTable(predictor, 0).size()).isEqualTo(80);
    for (int at = 0; at < names.size(); at++) {
      var expected =
          names.get(at).equals("Candidates")
              ? CandidateTable.of(model(learner))
              : PartTable.of(model(learner));
      assertThat(learner.getOutPort(4 + at).getPortName()).isEqualTo(names.get(at));
      assertThat(Tables.rows(workflow.outputTable(learner, 3 + at)))
          .isNotEmpty()
          .isEqualTo(Outputs.rows(expected));
    }
  }

  @Test
  void aLearnerOfTheFirstReleaseHasNoneButCanGainThem() throws Exception {
    Path saved = Project.file("test-workflows/stored/Executed 1.0.0");
    try (var old = TestWorkflow.open(saved)) {
      var learner = old.nodesNamed("Concave Fusion Learner").get(0);
      assertThat(learner.getNrOutPorts() - 1).isEqualTo(3);

      old.addPort(learner, "Candidates");
      old.execute();
      assertThat(Tables.column(old.outputTable(learner, 3), "Chosen")).containsOnlyOnce(true);
      assertThat(old.outputTable(learner, 2).getSpec().getColumnNames())
          .containsExactlyElementsOf(CoefficientTable.COLUMNS.stream().map(Column::name).toList());
    }
  }
}
