package org.concavefusion.nodes.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.concavefusion.nodes.tests.harness.Tables;
import org.junit.jupiter.api.Test;
import org.knime.core.data.def.StringCell;

/** KNIME's own judges of a classifier take the Predictor's columns as they are. */
class ScorersTest extends NodeTest {
  private static final String SCORER =
      "org.knime.base.node.mine.scorer.accuracy.AccuracyScorer2NodeFactory";
  private static final String ROC_CURVE = "org.knime.base.node.viz.roc.ROCNodeFactory";
  private static final int ROWS = 200;

  @Test
  void theScorerAndTheRocCurveCompareSubgroupsWithKnownOnes() throws Exception {
    double[] noise = DoubleStream.generate(new Random(1)::nextGaussian).limit(ROWS).toArray();
    var source =
        source(
            InputTable.of(ROWS)
                .numbers("y", row -> 9 * (row % 2) + noise[row])
                .text("known", row -> "Group " + (1 + row % 2)));
    var predictor = fullPredictor(learner(source), source);
    workflow.execute();
    var scorer = add(SCORER, predictor);
    workflow.configure(
        scorer,
        settings -> {
          settings.addString("first", "known");
          settings.addString("second", "Subgroup");
        });
    var curve = add(ROC_CURVE, predictor);
    workflow.configure(
        curve,
        settings -> {
          settings.addString("classColumn", "known");
          settings.addDataCell("positiveClass", new StringCell("Group 1"));
          settings.addStringArray("curves", "P (Subgroup=Group 1)", "P (Subgroup=Group 2)");
        });
    workflow.execute();

    assertThat(Tables.column(workflow.outputTable(scorer, 1), "Accuracy")).last().isEqualTo(1.0);
    assertThat(Tables.numbers(workflow.outputTable(curve, 0), "Area Under Curve"))
        .containsExactly(new double[] {1, 0}, within(1e-9));
  }
}
