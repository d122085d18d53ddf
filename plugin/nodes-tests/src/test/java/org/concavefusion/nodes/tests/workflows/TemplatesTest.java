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
  private static final String SCORER = "Numeric Scorer";
  private static final String FIRST = "1 Find hidden subgroups";

  @Test
  void twoKindsOfCustomerThatHouseholdTellsApart() throws Exception {
    try (var workflow = executed(FIRST)) {
      assertClearWithoutWarning(workflow);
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
      assertClearWithoutWarning(workflow);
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
  void everyThirdStoreMindsThePriceAndHasADiscounterNearby() throws Exception {
    try (var workflow = executed("5 Segments of stores by price sensitivity")) {
      assertClearWithoutWarning(workflow);
      double[] elasticities = figures(table(workflow, LEARNER, 0, 2), "price", "Coefficient");
      assertThat(elasticities).containsExactly(new double[] {-0.8, -2.5}, within(0.1));

      var stores = table(workflow, LEARNER, 0, 3);
      assertThat(Tables.column(stores, "Subject"))
          .isEqualTo(IntStream.rangeClosed(1, 45).mapToObj(store -> "Store " + store).toList());
      assertThat(Tables.column(stores, "Subgroup"))
          .isEqualTo(
              IntStream.rangeClosed(1, 45)
                  .mapToObj(store -> store % 3 == 0 ? "Group 2" : "Group 1")
                  .toList());
      assertThat(telling(table(workflow, GROUP_TEST, 0, 2))).containsOnly("km_to_discounter");
    }
  }

  @Test
  void threeCoursesAndNewPatientsAreForecastOnTheirOwn() throws Exception {
    try (var workflow = executed("6 Trajectories of patients")) {
      assertClearWithoutWarning(workflow);
      double[] changes = estimates(table(workflow, LEARNER, 0, 2), "year");
      Arrays.sort(changes);
      assertThat(changes).containsExactly(new double[] {-5, -2, 0}, within(0.25));
      assertThat(table(workflow, LEARNER, 0, 3).size()).isEqualTo(90);
      assertThat(telling(table(workflow, GROUP_TEST, 0, 2))).containsOnly("marker");

      // The sixth new patient declines fast, and the seventh is stable.
      var scored = table(workflow, PREDICTOR, 0, 0);
      assertThat(forecastChange(scored, "N6")).isCloseTo(-15, within(4.0));
      assertThat(forecastChange(scored, "N7")).isCloseTo(0, within(4.0));
    }
  }

  /** From the score at entry to the forecast for the first planned visit, three years later. */
  private static double forecastChange(BufferedDataTable scored, String patient) {
    int entry = Tables.column(scored, "patient").indexOf(patient);
    List<Object> scores = Tables.column(scored, "score");
    assertThat(scores.get(entry + 3)).isNull();
    return Tables.numbers(scored, "Prediction (score)")[entry + 3] - (Double) scores.get(entry);
  }

  @Test
  void theHonestScoreIsFarBelowTheFlatteringOne() throws Exception {
    try (var workflow = executed("7 An honest cross-validation")) {
      assertThat(table(workflow, "X-Aggregator", 0, 0).size()).isEqualTo(300);
      assertThat(Tables.numbers(table(workflow, SCORER, 0, 0), "Prediction (spend)")[0])
          .isCloseTo(0.55, within(0.05));
      assertThat(Tables.numbers(table(workflow, SCORER, 1, 0), "Fitted value")[0])
          .isCloseTo(0.9, within(0.05));
    }
  }

  @Test
  void theRulesPickTheYoungerOnlineCustomers() throws Exception {
    try (var workflow = executed("8 Who responds to a campaign, with rules")) {
      var learner = workflow.nodesNamed(LEARNER).get(0);
      assertThat(workflow.message(learner)).isEmpty();
      assertThat(workflow.variables(learner)).containsEntry("effect_varies_count", "2");
      var rules = table(workflow, LEARNER, 0, 3);
      assertThat(Tables.numbers(rules, "Effect"))
          .as("%s", Tables.rows(rules))
          .containsExactly(new double[] {0, 25}, within(4.0));

      var next = table(workflow, "Rule Engine (Dictionary)", 0, 0);
      double[] ages = Tables.numbers(next, "age");
      double[] gains = Tables.numbers(next, "Expected effect (voucher)");
      List<Object> channels = Tables.column(next, "channel");
      List<Object> segments = Tables.column(next, "Segment");
      for (int row = 0; row < ages.length; row++) {
        if (Math.abs(ages[row] - 45) > 3) {
          boolean responds = ages[row] <= 45 && channels.get(row).equals("online");
          assertThat(segments.get(row))
              .isEqualTo(Tables.column(rules, "Group").get(responds ? 1 : 0));
          assertThat(gains[row]).isCloseTo(responds ? 25 : 0, within(5.0));
        }
      }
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

  private static void assertClearWithoutWarning(TestWorkflow workflow) {
    var learner = workflow.nodesNamed(LEARNER).get(0);
    assertThat(workflow.message(learner)).isEmpty();
    assertThat(workflow.variables(learner)).containsEntry("subgroup_verdict", "clear");
    assertThat(workflow.variables(workflow.nodesNamed(GROUP_TEST).get(0)))
        .containsEntry("group_test_verdict", "clear");
  }

  /** The columns of a profile that differ between the subgroups by more than chance. */
  private static List<Object> telling(BufferedDataTable profile) {
    List<Object> columns = Tables.column(profile, "Column");
    double[] pValues = Tables.numbers(profile, "Adjusted p-value");
    return IntStream.range(0, pValues.length)
        .filter(row -> pValues[row] < 0.05)
        .mapToObj(columns::get)
        .toList();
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
    return figures(coefficients, term, "Estimate");
  }

  private static double[] figures(BufferedDataTable coefficients, String term, String column) {
    List<Object> terms = Tables.column(coefficients, "Term");
    List<Object> values = Tables.column(coefficients, column);
    return IntStream.range(0, values.size())
        .filter(row -> terms.get(row).toString().startsWith(term))
        .mapToDouble(row -> (Double) values.get(row))
        .toArray();
  }
}
