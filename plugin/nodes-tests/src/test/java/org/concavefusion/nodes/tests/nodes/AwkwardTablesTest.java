package org.concavefusion.nodes.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.concavefusion.nodes.tests.harness.Nodes.PATH_VIEWER;
import static org.concavefusion.nodes.tests.harness.Nodes.PREDICTOR;

import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.report.SelectionToken;
import org.concavefusion.core.simulation.Sample;
import org.concavefusion.core.simulation.Scenario;
import org.concavefusion.nodes.tests.harness.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.workflow.NativeNodeContainer;

/** Each table gets the right answer, or a message that names the cause. */
class AwkwardTablesTest extends NodeTest {
  private final Sample sample = InputTable.twoClearGroups(100);
  private final double[] y = sample.design().response();
  private final double[] x1 = sample.design().column(0);
  private final InputTable table = InputTable.of(sample);

  /** Sends the table through all four nodes, none of which may put out a NaN. */
  private NativeNodeContainer answered(InputTable input, String... covariates) throws Exception {
    var source = source(input);
    return finish(learner(source, covariates), source);
  }

  private NativeNodeContainer finish(NativeNodeContainer learner, NativeNodeContainer source)
      throws Exception {
    var viewer = add(PATH_VIEWER, learner);
    var nodes = List.of(learner, viewer, add(PREDICTOR, viewer, source), groupTest(viewer, source));
    workflow.execute();
    DataTableSpec input = workflow.outputTable(source, 0).getSpec();
    for (NativeNodeContainer node : nodes) {
      assertThat(workflow.message(node)).doesNotContain("NaN", "Exception", " --");
      for (int port = 0; port < node.getNrOutPorts() - 1; port++) {
        if (workflow.output(node, port) instanceof BufferedDataTable output) {
          for (String name : output.getSpec().getColumnNames()) {
            if (!input.containsName(name)) {
              assertThat(Tables.column(output, name)).as(name).doesNotContain(Double.NaN);
            }
          }
        }
      }
    }
    return learner;
  }

  private void assertFindsTheGroups(NativeNodeContainer learner, int... exceptRows) {
    int[] found = Outputs.groups(workflow.outputTable(learner, 1), "Subgroup");
    IntStream.of(exceptRows).forEach(row -> found[row] = sample.truth()[row]);
    assertThat(found).isEqualTo(sample.truth());
  }

  private String refusal(InputTable input, String... covariates) throws Exception {
    var learner = learner(source(input), covariates);
    assertThat(workflow.tryExecute()).isFalse();
    assertThat(workflow.message(learner)).doesNotContain("NaN", "Exception", " --");
    return workflow.message(learner);
  }

  @Test
  void constantDuplicatedAndCollinearCovariatesAreLeftOut() throws Exception {
    double[] x2 = sample.design().column(1);
    table.numbers("dose", row -> 3.0).numbers("x3", row -> x1[row]);
    table.numbers("x4", row -> 2 * x1[row] - x2[row]);
    var learner = answered(table, "x1", "x2", "dose", "x3", "x4");
    assertFindsTheGroups(learner);
    assertThat(model(learner).encoding().terms()).hasSize(2);
    assertThat(workflow.message(learner)).contains("'dose'", "'x3'", "left out");
  }

  @Test
  void aCovariateThatWasLeftOutNeedNotBeThereToPredict() throws Exception {
    var learner =
        learner(source(InputTable.of(sample).numbers("dose", row -> 3.0)), "x1", "x2", "dose");
    var predictor = add(PREDICTOR, learner, source(table));
    workflow.execute();
    assertThat(Outputs.groups(workflow.outputTable(predictor, 0), "Subgroup"))
        .isEqualTo(sample.truth());
  }

  @Test
  void constantResponse() throws Exception {
    assertThat(refusal(table.numbers("y", row -> 4.0), "x1")).contains("'y'", "same value");
  }

  @Test
  void exactFit() throws Exception {
    var learner = answered(table.numbers("y", row -> 1 + 2 * x1[row]), "x1");
    assertThat(model(learner).solution().groups()).hasSize(1);
    assertThat(model(learner).solution().common().get(0).value()).isCloseTo(2, within(1e-9));
    assertThat(workflow.message(learner)).contains("'y'", "exact");
  }

  @Test
  void emptyTable() throws Exception {
    assertThat(refusal(InputTable.of(0).numbers("y", row -> 0.0))).contains("no rows");
  }

  @Test
  void tooFewRows() throws Exception {
    assertThat(refusal(InputTable.of(2).numbers("y", row -> y[row]))).contains("2", "rows");
  }

  @Test
  void moreCovariatesThanRows() throws Exception {
    var wide = InputTable.of(Scenario.twoGroups(2).withCovariates(15).draw(12, 1));
    String[] covariates =
        IntStream.rangeClosed(1, 15).mapToObj(i -> "x" + i).toArray(String[]::new);
    assertThat(refusal(wide, covariates)).contains("12", "covariates");
  }

  @Test
  void missingAndInfiniteValuesAreCountedAndKept() throws Exception {
    table.set("y", 3, Double.POSITIVE_INFINITY).set("x1", 4, Double.NEGATIVE_INFINITY);
    table.set("x2", 5, null).set("y", 6, Double.NaN);
    var learner = answered(table, "x1", "x2");
    assertFindsTheGroups(learner, 3, 4, 5, 6);
    assertThat(Tables.column(workflow.outputTable(learner, 1), "Subgroup").subList(3, 7))
        .containsOnlyNulls();
    assertThat(workflow.message(learner)).contains("4 of 100 rows", "'y'", "'x1'", "'x2'");
  }

  @Test
  void aMistypedResponseIsFlaggedAndHidesNothing() throws Exception {
    var learner = answered(table.set("y", 9, 1e9), "x1", "x2");
    assertFindsTheGroups(learner, 9);
    List<Object> outliers = Tables.column(workflow.outputTable(learner, 1), "Outlier");
    assertThat(outliers).containsOnlyOnce(true).element(9).isEqualTo(true);
    assertThat(workflow.message(learner)).contains("'y'");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e12})
  void extremeUnits(double unit) throws Exception {
    table.numbers("y", row -> y[row] * unit).numbers("x1", row -> x1[row] / unit);
    assertFindsTheGroups(answered(table, "x1", "x2"));
  }

  @Test
  void aResponseWithFewValuesIsNamed() throws Exception {
    var learner = learner(source(table.numbers("y", row -> 1.0 + row % 3)), "x1");
    workflow.tryExecute();
    assertThat(workflow.message(learner)).contains("'y'", "3", "values");
  }

  @Test
  void anIdAsCovariateIsNamed() throws Exception {
    var learner = learner(source(table.text("customer", row -> "C" + row)), "x1", "customer");
    workflow.tryExecute();
    assertThat(workflow.message(learner)).contains("'customer'", "ID");
  }

  @Test
  void aCategorySeenOnceIsNamed() throws Exception {
    table.text("region", row -> row == 8 ? "west" : row % 2 == 0 ? "north" : "south");
    var learner = answered(table, "x1", "x2", "region");
    assertFindsTheGroups(learner, 8);
    assertThat(workflow.message(learner)).contains("'region'", "'west'");
  }

  @Test
  void anExistingSubgroupColumnIsKept() throws Exception {
    var learner = answered(table.text("Subgroup", row -> "mine"), "x1", "x2");
    BufferedDataTable output = workflow.outputTable(learner, 1);
    assertThat(Tables.column(output, "Subgroup")).containsOnly("mine");
    assertThat(Outputs.groups(output, "Subgroup (#1)")).isEqualTo(sample.truth());
    assertThat(Screens.select(learner, SelectionToken.ofGroup(1)))
        .hasSize(IntStream.of(sample.truth()).sum());
  }

  @Test
  void eighteenRowsAgainstTwoAreFittedAndFlagged() throws Exception {
    var source = source(InputTable.of(20).numbers("y", row -> x1[row] / 2 + (row < 18 ? 0 : 6)));
    var learner = learner(source);
    set(learner, "groupCount", "FIXED", "groups", 2);
    finish(learner, source);
    assertThat(model(learner).solution().groups()).extracting(Group::size).containsExactly(18, 2);
    assertThat(workflow.message(learner)).contains("rows");
  }

  @Test
  void workThatCannotFitIsRefusedWithTheSettingToChange() throws Exception {
    var learner = learner(source(InputTable.of(InputTable.twoClearGroups(100_000))));
    set(learner, "solver", "EXACT");
    assertThat(workflow.tryExecute()).isFalse();
    assertThat(workflow.message(learner)).containsIgnoringCase("solver").contains("GB");
  }
}
