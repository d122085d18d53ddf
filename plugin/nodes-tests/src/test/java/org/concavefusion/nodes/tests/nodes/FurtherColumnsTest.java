package org.concavefusion.nodes.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.concavefusion.nodes.tests.harness.Nodes.PREDICTOR;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.concavefusion.nodes.port.ModelPortSpec;
import org.concavefusion.nodes.tests.harness.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.VariableType.StringArrayType;

/** Membership columns, effects that follow known columns, and selection among many covariates. */
class FurtherColumnsTest extends NodeTest {
  private final Random random = new Random(1);

  private double[] normal(int rows) {
    return DoubleStream.generate(random::nextGaussian).limit(rows).toArray();
  }

  @Test
  void aMembershipColumnPlacesRowsWithoutAResponseAndHasNoEffect() throws Exception {
    double[] noise = normal(160);
    var table =
        InputTable.of(160)
            .numbers("y", row -> 8 * (row % 2) + noise[row])
            .with(
                "branch",
                IntCell.TYPE,
                row -> row % 2 == 1 ^ row % 22 < 2 ? 7 : row % 4 < 2 ? 3 : 9);
    var source = source(table);
    var learner = learner(source);
    set(learner, "membership", List.of("branch"), "categories", List.of("branch"));
    var lacking = add(PREDICTOR, learner, source(InputTable.of(3).numbers("y", row -> 1.0)));
    assertRefused(lacking, "'branch'");
    workflow.manager().removeNode(lacking.getID());
    var predictor = add(PREDICTOR, learner, source);
    set(predictor, "useResponse", false);
    var test = groupTest(learner, source);
    workflow.execute();

    assertThat(workflow.message(learner)).isEmpty();
    assertThat(Tables.column(workflow.outputTable(learner, 2), "Term")).containsOnly("Intercept");
    var scored = workflow.outputTable(predictor, 0);
    assertThat(Tables.column(scored, "Subgroup"))
        .isEqualTo(
            Tables.column(scored, "branch").stream()
                .map(branch -> branch.equals(7.0) ? "Group 2" : "Group 1")
                .toList());
    assertThat(workflow.variables(test)).containsEntry("group_test_verdict", "clear");
  }

  @Test
  void theExpectedEffectFollowsAKnownColumnWithinOneGroup() throws Exception {
    int rows = 400;
    double[] noise = normal(rows);
    double[] age = normal(rows);
    var source =
        source(
            InputTable.of(rows)
                .numbers("y", row -> (row % 2) * (1 + 0.6 * age[row]) + noise[row])
                .with("treated", BooleanCell.TYPE, row -> row % 2 == 1)
                .numbers("age, scaled", row -> age[row]));
    var learner = learner(source, "age, scaled");
    set(learner, "slopes", List.of("treated"));
    var predictor = add(PREDICTOR, learner, source);
    var promised = columnNames(predictor, 0);
    workflow.execute();
    workflow.saveAndReopen();

    assertThat(workflow.variables(learner))
        .containsEntry("subgroup_count", "1")
        .containsEntry("effect_varies_count", "1");
    var variables = workflow.node(learner).getOutgoingFlowObjectStack();
    assertThat(
            variables
                .peekFlowVariable("effect_varies_with", StringArrayType.INSTANCE)
                .orElseThrow()
                .getValue(StringArrayType.INSTANCE))
        .containsExactly("age, scaled");
    assertThat(columnNames(predictor, 0)).isEqualTo(promised);
    double[] effects =
        Tables.numbers(workflow.outputTable(predictor, 0), "Expected effect (treated)");
    double error =
        IntStream.range(0, rows)
            .mapToDouble(row -> Math.abs(effects[row] - 1 - 0.6 * age[row]))
            .average()
            .orElseThrow();
    // One effect for all rows would be off by 0.48.
    assertThat(error).isCloseTo(0, within(0.2));
  }

  /** Columns x0, x1 and so on, of which x1 and x2 explain y. */
  private InputTable wide(int rows, int columns) {
    double[][] x =
        IntStream.range(0, columns).mapToObj(at -> normal(rows)).toArray(double[][]::new);
    double[] noise = normal(rows);
    var table = InputTable.of(rows).numbers("y", row -> 3 * x[1][row] - 2 * x[2][row] + noise[row]);
    IntStream.range(0, columns).forEach(at -> table.numbers("x" + at, row -> x[at][row]));
    return table;
  }

  private NativeNodeContainer learnerOfAll(NativeNodeContainer source) throws Exception {
    var learner = learner(source);
    workflow.configure(
        learner,
        settings -> {
          var list = settings.getNodeSettings("covariates").getNodeSettings("manualFilter");
          list.addStringArray("manuallyDeselected", "x0");
          list.addBoolean("includeUnknownColumns", true);
        });
    return learner;
  }

  private void assertKeepsWhatMatters(NativeNodeContainer learner, int offered) throws Exception {
    var narrow = source(InputTable.of(2).numbers("x1", row -> 1.0).numbers("x2", row -> -1.0));
    var predictor = add(PREDICTOR, learner, narrow);
    assertConfigured(predictor);
    workflow.execute();

    assertThat(workflow.message(learner)).contains("Selection kept 2 of " + offered);
    assertThat(((ModelPortSpec) workflow.outputSpec(learner, 0)).columnNames())
        .containsExactly("y", "x1", "x2");
    assertThat(Tables.numbers(workflow.outputTable(predictor, 0), "Prediction (y)")[0])
        .isCloseTo(5, within(0.6));
  }

  @Test
  void selectionCanBeAskedFor() throws Exception {
    var source = source(wide(80, 12));
    var learner = learnerOfAll(source);
    set(learner, "select", true);
    var test = groupTest(learner, source);
    assertKeepsWhatMatters(learner, 11);
    assertThat(workflow.variables(test)).containsEntry("group_test_verdict", "none");
  }

  @Test
  void moreColumnsThanAFitTakesAreSelectedFromUnasked() throws Exception {
    assertKeepsWhatMatters(learnerOfAll(source(wide(80, 600))), 599);
  }

  /** The node has its own copy of the core's limit, which is not public. */
  @ParameterizedTest
  @CsvSource({"500,true", "501,false"})
  void theNodePromisesItsCovariatesJustAsFarAsTheCoreFitsThemAll(int covariates, boolean fits)
      throws Exception {
    var source = source(wide(2, covariates + 1));
    var straight = learnerOfAll(source);
    set(straight, "form", "STRAIGHT");
    var automatic = learnerOfAll(source);
    assertConfigured(automatic);

    assertThat(straight.getNodeContainerState().isConfigured()).isEqualTo(fits);
    assertThat(((ModelPortSpec) workflow.outputSpec(automatic, 0)).columnNames())
        .hasSize(fits ? 1 + covariates : 1);
  }

  @Test
  void selectionStillRefusesAColumnThatIsGoneAndStraightLinesSelectNothing() throws Exception {
    var source = source(wide(20, 600));
    var learner = learner(source, "x1", "gone");
    set(learner, "select", true);
    assertRefused(learner, "'gone'");
    var straight = learnerOfAll(source);
    set(straight, "form", "STRAIGHT");
    assertRefused(straight, "599", "500");
  }
}
