package org.concavefusion.nodes.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.concavefusion.nodes.tests.harness.Nodes;
import org.concavefusion.nodes.tests.harness.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knime.core.data.def.IntCell;
import org.knime.core.node.workflow.NativeNodeContainer;

/** A column keeps its one role when a setting spells it in other letters than the table does. */
class RolesTest extends NodeTest {
  private static final int ROWS = 120;

  private NativeNodeContainer takingEverything() throws Exception {
    int[] draws = new SplittableRandom(1).ints(ROWS, 1, 6).toArray();
    var learner =
        learner(
            source(
                InputTable.of(ROWS)
                    .with("y", IntCell.TYPE, row -> draws[row])
                    .numbers("x", row -> Math.sin(row))
                    .with("size", IntCell.TYPE, row -> 6 + row % 8)));
    set(learner, "groupCount", "FIXED", "groups", 1);
    workflow.configure(learner, Nodes.anyUnknownColumn("covariates"));
    return learner;
  }

  @ParameterizedTest
  @CsvSource({
    "weights,MEASUREMENT",
    "frequencies,MEASUREMENT",
    "subject,MEASUREMENT",
    "exposure,COUNT",
    "trials,YES_NO"
  })
  void aColumnWithARoleIsNoCovariate(String role, String kind) throws Exception {
    var learner = takingEverything();
    set(learner, "family", kind, role + "_is_present", true, role, "Size");
    workflow.execute();
    assertThat(model(learner).settings().covariates()).containsExactly("x");
  }

  @Test
  void theListsAgreeOnAColumn() throws Exception {
    var learner = takingEverything();
    set(learner, "response", "Y", "slopes", List.of("X"), "categories", List.of("SIZE"));
    workflow.execute();
    assertThat(model(learner).settings().slopes()).containsExactly("x");
    assertThat(Tables.column(workflow.outputTable(learner, 2), "Term")).contains("size=7");
  }
}
