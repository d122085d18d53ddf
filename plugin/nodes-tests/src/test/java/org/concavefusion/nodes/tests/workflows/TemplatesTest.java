package org.concavefusion.nodes.tests.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.nodes.tests.harness.Nodes;
import org.concavefusion.nodes.tests.harness.Tables;
import org.concavefusion.nodes.tests.harness.TestWorkflow;
import org.junit.jupiter.api.Test;
import org.knime.core.node.BufferedDataTable;

/** The templates give the answers that their notes announce. */
class TemplatesTest {
  private static final String LEARNER = "Concave Fusion Learner";
  private static final String PREDICTOR = "Subgroup Predictor";
  private static final String GROUP_TEST = "Group Test";
  private static final String FIRST = "1 Find hidden subgroups";

  @Test
  void twoKindsOfCustomerThatHouseholdTellsApart() throws Exception {
    try (var workflow = executed(FIRST)) {
      double[] intercepts = estimates(table(workflow, LEARNER, 0, 2), "Intercept");
      assertThat(intercepts).hasSize(2);
      assertThat(intercepts[1] - intercepts[0]).isCloseTo(60, within(4.0));
      assertThat(Tables.column(table(workflow, GROUP_TEST, 0, 0), "Subgroups Found"))
          .containsExactly(true);
      assertThat(Tables.column(table(workflow, GROUP_TEST, 0, 2), "Column"))
          .startsWith("household");
    }
  }

  @Test
  void aResponseMakesNewRowsSurer() throws Exception {
    try (var workflow = executed("2 Score new rows")) {
      assertThat(mean(table(workflow, PREDICTOR, 0, 0), "Probability")).isGreaterThan(0.98);
      assertThat(mean(table(workflow, PREDICTOR, 1, 0), "Probability")).isBetween(0.65, 0.9);
    }
  }

  @Test
  void theTreatmentWorksForPatientsWithAHighMarker() throws Exception {
    try (var workflow = executed("3 For whom does the treatment work")) {
      double[] effects = estimates(table(workflow, LEARNER, 0, 2), "treated");
      Arrays.sort(effects);
      assertThat(effects).containsExactly(new double[] {0, 12}, within(1.5));
      assertThat(Tables.column(table(workflow, GROUP_TEST, 0, 2), "Column")).startsWith("marker");

      var scored = table(workflow, PREDICTOR, 0, 0);
      String effect =
          Arrays.stream(scored.getSpec().getColumnNames())
              .filter(name -> name.startsWith("Expected effect"))
              .findFirst()
              .orElseThrow();
      double[] markers = Tables.numbers(scored, "marker");
      double[] gains = Tables.numbers(scored, effect);
      double[] high =
          IntStream.range(0, gains.length)
              .filter(i -> markers[i] > 6.5)
              .mapToDouble(i -> gains[i])
              .toArray();
      double[] low =
          IntStream.range(0, gains.length)
              .filter(i -> markers[i] < 5)
              .mapToDouble(i -> gains[i])
              .toArray();
      assertThat(Arrays.stream(high).min().orElseThrow()).isGreaterThan(7);
      assertThat(Arrays.stream(low).max().orElseThrow()).isLessThan(5);
    }
  }

  @Test
  void theConcavePenaltiesFindTheTwoInterceptsAndL1DoesNot() throws Exception {
    try (var workflow = executed("4 Three penalties side by side")) {
      for (int concave = 0; concave < 2; concave++) {
        assertThat(estimates(table(workflow, LEARNER, concave, 2), "Intercept"))
            .containsExactly(new double[] {-1, 1}, within(0.25));
      }
      assertThat(estimates(table(workflow, LEARNER, 2, 2), "Intercept")).hasSize(1);
    }
  }

  @Test
  void aTemplateTakesAnotherTable() throws Exception {
    try (var workflow = TestWorkflow.open(SavedWorkflows.template(FIRST))) {
      var own = SavedWorkflows.template("4 Three penalties side by side/data/example-1.csv");
      workflow.configure(
          workflow.nodesNamed("CSV Reader").get(0),
          settings -> {
            var path =
                settings
                    .getNodeSettings("settings")
                    .getNodeSettings("file_selection")
                    .getNodeSettings("path");
            path.addString("file_system_type", "LOCAL");
            path.addString("file_system_specifier", null);
            path.addString("path", own.toString());
          });
      var learner = workflow.nodesNamed(LEARNER).get(0);
      assertThat(workflow.tryExecute()).isFalse();
      assertThat(workflow.message(learner)).contains("'spend'");

      workflow.configure(learner, Nodes.explain("y", "x1", "x2", "x3", "x4", "x5"));
      workflow.execute();
      assertThat(table(workflow, PREDICTOR, 0, 0).size()).isEqualTo(100);
    }
  }

  private static TestWorkflow executed(String template) throws Exception {
    TestWorkflow workflow = TestWorkflow.open(SavedWorkflows.template(template));
    workflow.execute();
    return workflow;
  }

  private static BufferedDataTable table(TestWorkflow workflow, String node, int index, int port) {
    return workflow.outputTable(workflow.nodesNamed(node).get(index), port);
  }

  private static double mean(BufferedDataTable table, String column) {
    return Arrays.stream(Tables.numbers(table, column)).average().orElseThrow();
  }

  private static double[] estimates(BufferedDataTable coefficients, String term) {
    List<Object> terms = Tables.column(coefficients, "Term");
    double[] values = Tables.numbers(coefficients, "Estimate");
    return IntStream.range(0, values.length)
        .filter(row -> terms.get(row).toString().startsWith(term))
        .mapToDouble(row -> values[row])
        .toArray();
  }
}
