package org.concavefusion.nodes.tests.installed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.concavefusion.core.simulation.Agreement;
import org.concavefusion.nodes.tests.harness.Nodes;
import org.concavefusion.nodes.tests.harness.Tables;
import org.concavefusion.nodes.tests.harness.TestWorkflow;
import org.concavefusion.nodes.tests.launch.Project;
import org.junit.jupiter.api.Test;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.workflow.NodeContainer;

/** The installed Learner and the command line agree on a real table. */
class PenguinsTest {
  private static final String STRING_TO_NUMBER =
      "org.knime.base.node.preproc.colconvert.stringtonumber2.StringToNumber2NodeFactory";
  private static final String RESPONSE = "bill_depth_mm";
  private static final String COVARIATE = "body_mass_g";

  @Test
  void sameAnswerAsTheCommandLineAlsoAfterReopening() throws Exception {
    Path file = Project.sampleTable("penguins.csv");
    assumeTrue(Files.exists(file), "the sample table penguins.csv is absent");
    try (var workflow = TestWorkflow.create()) {
      var penguins = read(workflow, file);
      var learner = workflow.add(Nodes.LEARNER);
      workflow.configure(learner, Nodes.explain(RESPONSE, COVARIATE));
      workflow.connect(penguins, 0, learner, 0);
      var subgroups = writtenByTheCommandLine(workflow, "subgroups.csv");
      var coefficients = writtenByTheCommandLine(workflow, "coefficients.csv");
      workflow.execute();

      assertGentooAgainstTheRest(workflow.outputTable(learner, 1));
      assertSame(workflow.outputTable(learner, 1), workflow.outputTable(subgroups, 0), "Subgroup");
      for (String column : workflow.outputTable(learner, 2).getSpec().getColumnNames()) {
        assertSame(workflow.outputTable(learner, 2), workflow.outputTable(coefficients, 0), column);
      }
      assertThat(Tables.numbers(workflow.outputTable(learner, 2), "Estimate")[2])
          .isCloseTo(0.00151, within(0.00005));

      workflow.saveAndReopen();
      assertThat(workflow.node(learner).getNodeContainerState().isExecuted()).isTrue();
      var predictor = workflow.add(Nodes.PREDICTOR);
      workflow.connect(learner, 0, predictor, 0);
      workflow.connect(penguins, 0, predictor, 1);
      workflow.execute();
      for (String column : List.of("Subgroup", "Probability", "Fitted value")) {
        assertSame(workflow.outputTable(predictor, 0), workflow.outputTable(subgroups, 0), column);
      }
    }
  }

  /** The file writes NA for a missing value, so KNIME reads its numbers as text. */
  private static NodeContainer read(TestWorkflow workflow, Path file) throws Exception {
    var reader = workflow.csvReader("penguins.csv", Files.readString(file));
    var numbers = workflow.add(STRING_TO_NUMBER);
    workflow.configure(
        numbers,
        settings -> {
          settings.addBoolean("fail_on_error", false);
          var columns = settings.getNodeSettings("include");
          columns.addStringArray("included_names", RESPONSE, COVARIATE);
          columns.addString("enforce_option", "EnforceInclusion");
        });
    workflow.connect(reader, 0, numbers, 0);
    return numbers;
  }

  private static NodeContainer writtenByTheCommandLine(TestWorkflow workflow, String name)
      throws Exception {
    String text = Files.readString(Path.of(System.getProperty("penguins.fit"), name));
    return workflow.csvReader(name, text);
  }

  private static void assertGentooAgainstTheRest(BufferedDataTable table) {
    assertThat(table.size()).isEqualTo(344);
    int group = table.getSpec().findColumnIndex("Subgroup");
    int species = table.getSpec().findColumnIndex("species");
    var used = Tables.rows(table).stream().filter(row -> row.get(group) != null).toList();
    assertThat(used).hasSize(342);
    assertThat(
            Agreement.adjustedRand(
                used.stream().mapToInt(row -> row.get(group).hashCode()).toArray(),
                used.stream().mapToInt(row -> row.get(species).equals("Gentoo") ? 1 : 0).toArray()))
        .isGreaterThanOrEqualTo(0.97);
  }

  private static void assertSame(BufferedDataTable actual, BufferedDataTable wanted, String name) {
    assertThat(Tables.column(actual, name))
        .as(name)
        .usingElementComparator((first, second) -> agree(first, second) ? 0 : 1)
        .containsExactlyElementsOf(Tables.column(wanted, name));
  }

  private static boolean agree(Object first, Object second) {
    return first instanceof Double a && second instanceof Double b
        ? Math.abs(a - b) <= 1e-9 * Math.abs(b)
        : Objects.equals(first, second);
  }
}
