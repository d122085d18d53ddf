package org.concavefusion.nodes.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concavefusion.nodes.tests.harness.Nodes.GROUP_TEST;

import java.util.List;
import org.concavefusion.core.inference.GroupTest;
import org.concavefusion.core.inference.TestResult;
import org.concavefusion.core.inference.TestSettings;
import org.concavefusion.core.inference.TestTables;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.simulation.Sample;
import org.concavefusion.core.simulation.Scenario;
import org.concavefusion.nodes.tests.harness.Tables;
import org.junit.jupiter.api.Test;

class GroupTestTest extends NodeTest {
  private final Sample sample = Scenario.threeGroups().withCovariates(1).draw(240, 2);
  private final InputTable table =
      InputTable.of(sample)
          .numbers("noise", row -> Math.sin(row))
          .text("plan", row -> "plan " + sample.truth()[row]);

  @Test
  void givesTheCoresVerdictAndContrastsForTheSameSettings() throws Exception {
    var source = source(table);
    var learner = learner(source, "x1");
    var test = groupTest(learner, source);
    set(test, "resamples", 24, "seed", 5L, "sampleRows", 200, "significance", 0.1);
    set(test, "confidence", 0.8, "contrasts", "1, -2, 1; 1, 0, -1");
    workflow.execute();

    var settings = TestSettings.builder().resamples(24).seed(5).sampleRows(200).significance(0.1);
    settings.confidence(0.8).contrasts(List.of("1, -2, 1", "1, 0, -1"));
    TestResult direct =
        GroupTest.run(model(learner), sample.table(), settings.build(), Job.silent());
    assertThat(Tables.rows(workflow.outputTable(test, 0)))
        .isEqualTo(Outputs.rows(TestTables.overall(direct)));
    assertThat(Tables.rows(workflow.outputTable(test, 1)))
        .isEqualTo(Outputs.rows(TestTables.contrasts(direct)))
        .anyMatch(row -> row.contains("Group 1 - Group 3"));
    assertThat(Tables.column(workflow.outputTable(test, 0), "p-value")).containsExactly(1 / 25.0);
  }

  @Test
  void profilesAllColumnsOrThoseChosen() throws Exception {
    var source = source(table);
    var learner = learner(source, "x1");
    var all = groupTest(learner, source);
    var chosen = groupTest(learner, source);
    set(chosen, "profileColumns", List.of("noise"));
    var onOutput = add(GROUP_TEST, learner);
    workflow.connect(learner, 1, onOutput, 1);
    set(onOutput, "resamples", 19);
    workflow.execute();

    assertThat(Tables.column(workflow.outputTable(all, 2), "Column"))
        .startsWith("plan")
        .containsOnly("plan", "noise", "x1");
    assertThat(Tables.column(workflow.outputTable(chosen, 2), "Column")).containsOnly("noise");
    assertThat(Tables.rows(workflow.outputTable(onOutput, 2)))
        .isEqualTo(Tables.rows(workflow.outputTable(all, 2)));
    assertThat(workflow.message(all)).isEmpty();
    assertThat(workflow.message(onOutput)).isEmpty();
  }

  @Test
  void configureNamesTheColumnThatIsMissing() throws Exception {
    var learner = learner(source(table), "x1");
    assertRefused(groupTest(learner, source(InputTable.of(sample).without("y"))), "'y'");
    assertRefused(groupTest(learner, source(InputTable.of(sample).without("x1"))), "'x1'");
    var test = groupTest(learner, source(table));
    set(test, "profileColumns", List.of("plna"));
    assertRefused(test, "'plna'", "'plan'");
  }

  @Test
  void weightsMustMatchTheSubgroups() throws Exception {
    var source = source(table);
    var test = groupTest(learner(source, "x1"), source);
    set(test, "contrasts", "1, -1");
    assertThat(workflow.tryExecute()).isFalse();
    assertThat(workflow.message(test)).contains("'1, -1'", "3 subgroups");
  }
}
