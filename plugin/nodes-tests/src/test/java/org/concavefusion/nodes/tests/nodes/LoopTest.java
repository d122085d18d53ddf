package org.concavefusion.nodes.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.concavefusion.nodes.tests.harness.Nodes.PREDICTOR;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.concavefusion.nodes.tests.harness.Tables;
import org.junit.jupiter.api.Test;
import org.knime.core.node.workflow.NativeNodeContainer;

/** The Learner and the Predictor between KNIME's own loop nodes. */
class LoopTest extends NodeTest {
  private static final String BASE = "org.knime.base.node.";
  private static final int ROWS = 300;

  private final Random random = new Random(1);

  private double[] normal(int rows) {
    return DoubleStream.generate(random::nextGaussian).limit(rows).toArray();
  }

  /**
   * The slope adds a variance of 4, the hidden subgroups 4 and the noise 0.25. The covariate can
   * therefore explain 4 / 8.25 of a new row, and only a look at its response can explain more.
   */
  @Test
  void crossValidationScoresWhatTheCovariatesForetell() throws Exception {
    double[] x = normal(ROWS);
    double[] noise = normal(ROWS);
    var table =
        InputTable.of(ROWS)
            .numbers("x", row -> x[row])
            .numbers("y", row -> 2 * x[row] + (row % 2 == 0 ? -2 : 2) + 0.5 * noise[row]);
    var partitioner = add(BASE + "meta.xvalidation.XValidatePartitionerFactory", source(table));
    workflow.configure(
        partitioner,
        settings -> {
          settings.addShort("validations", (short) 5);
          settings.addBoolean("randomSampling", false);
        });
    var predictor = add(PREDICTOR, learner(partitioner, "x"));
    workflow.connect(partitioner, 1, predictor, 1);
    var aggregator = add(BASE + "meta.xvalidation.AggregateOutputNodeFactory", predictor);
    set(aggregator, "targetColumn", "y", "predictionColumn", "Prediction (y)");
    var honest = numericScorer(aggregator, "Prediction (y)");
    var flattering = numericScorer(aggregator, "Fitted value");
    workflow.execute();

    assertThat(workflow.outputTable(aggregator, 0).size()).isEqualTo(ROWS);
    assertThat(rSquared(honest)).isCloseTo(4 / 8.25, within(0.08));
    assertThat(rSquared(flattering)).isGreaterThan(0.9);
  }

  private NativeNodeContainer numericScorer(NativeNodeContainer input, String predicted)
      throws Exception {
    var scorer = add(BASE + "mine.scorer.numeric2.NumericScorer2NodeFactory", input);
    workflow.configure(
        scorer,
        settings -> {
          settings.getNodeSettings("reference").addString("columnName", "y");
          settings.getNodeSettings("predicted").addString("columnName", predicted);
        });
    return scorer;
  }

  private double rSquared(NativeNodeContainer scorer) {
    return (Double) Tables.rows(workflow.outputTable(scorer, 0)).get(0).get(0);
  }

  @Test
  void aGroupLoopCollectsSitesWithDifferentNumbersOfSubgroups() throws Exception {
    double[] x = normal(3 * ROWS);
    double[] noise = normal(3 * ROWS);
    var start =
        eachSite(
            InputTable.of(3 * ROWS)
                .numbers("x", row -> x[row])
                .numbers("y", row -> x[row] + 5 * (row % (1 + row / ROWS)) + 0.5 * noise[row]));
    var learner = learner(start, "x");
    var end = loopEnd(add(PREDICTOR, learner, start));
    workflow.execute();

    for (int site = 0; site < 3; site++) {
      assertThat(new HashSet<>(ofSite(end, "Subgroup", site))).hasSize(site + 1);
      assertThat(ofSite(end, "Prediction (y)", site)).doesNotContainNull();
    }
  }

  /** The sites differ in their categories, and the last gave everyone the same dose. */
  @Test
  void aGroupLoopCollectsSitesWithDifferentEffects() throws Exception {
    double[] dose = normal(3 * ROWS);
    double[] noise = normal(3 * ROWS);
    Arrays.fill(dose, 2 * ROWS, 3 * ROWS, 1);
    var start =
        eachSite(
            InputTable.of(3 * ROWS)
                .numbers("dose", row -> dose[row])
                .text("arm", row -> row % 3 == 0 ? "drug " + row / ROWS : "placebo")
                .numbers("y", row -> 2 * dose[row] + (row % 3 == 0 ? 3 : 0) + 0.5 * noise[row]));
    var learner = learner(start);
    set(learner, "slopes", List.of("dose", "arm"));
    var end = loopEnd(add(PREDICTOR, learner, start));
    workflow.execute();

    assertThat((Double) ofSite(end, "Expected effect (dose)", 0).get(0)).isCloseTo(2, within(0.2));
    assertThat(ofSite(end, "Expected effect (dose)", 2)).containsOnlyNulls();
    for (int site = 0; site < 3; site++) {
      assertThat(ofSite(end, "Comparison (arm)", site))
          .containsOnly("drug " + site + " vs placebo");
      assertThat((Double) ofSite(end, "Expected effect (arm)", site).get(0))
          .isCloseTo(3, within(0.3));
    }
  }

  private NativeNodeContainer eachSite(InputTable table) throws Exception {
    var source = source(table.text("site", row -> "site " + row / ROWS));
    var start = add(BASE + "meta.looper.group.GroupLoopStartNodeFactory", source);
    workflow.configure(
        start,
        settings -> {
          var columns = settings.addNodeSettings("GroupColNames");
          columns.addString("filter-type", "STANDARD");
          columns.addStringArray("included_names", "site");
          columns.addStringArray("excluded_names");
          columns.addString("enforce_option", "EnforceInclusion");
        });
    return start;
  }

  private NativeNodeContainer loopEnd(NativeNodeContainer input) throws Exception {
    return add(BASE + "meta.looper.LoopEndDynamicNodeFactory", input);
  }

  private List<Object> ofSite(NativeNodeContainer end, String column, int site) {
    return Tables.column(workflow.outputTable(end, 0), column)
        .subList(site * ROWS, (site + 1) * ROWS);
  }
}
