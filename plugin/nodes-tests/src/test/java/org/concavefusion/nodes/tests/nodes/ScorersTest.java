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
    var scorer = Judges.scorer(workflow, predictor, "known", "Subgroup");
    String[] chances = {"P (Subgroup=Group 1)", "P (Subgroup=Group 2)"};
    var curve = Judges.curve(workflow, predictor, "known", new StringCell("Group 1"), chances);
    workflow.execute();

    assertThat(Tables.column(workflow.outputTable(scorer, 1), "Accuracy")).last().isEqualTo(1.0);
    assertThat(Tables.numbers(workflow.outputTable(curve, 0), "Area Under Curve"))
        .containsExactly(new double[] {1, 0}, within(1e-9));
  }
}
