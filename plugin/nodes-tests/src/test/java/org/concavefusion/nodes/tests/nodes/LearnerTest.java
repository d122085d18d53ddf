package org.concavefusion.nodes.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.concavefusion.nodes.tests.harness.Nodes.LEARNER;
import static org.concavefusion.nodes.tests.harness.Nodes.PATH_VIEWER;
import static org.concavefusion.nodes.tests.harness.Nodes.PREDICTOR;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.results.FullCoefficientTable;
import org.concavefusion.core.simulation.Agreement;
import org.concavefusion.core.simulation.Noise;
import org.concavefusion.core.simulation.Sample;
import org.concavefusion.core.simulation.Scenario;
import org.concavefusion.nodes.tests.harness.Tables;
import org.concavefusion.nodes.tests.launch.Project;
import org.junit.jupiter.api.Test;
import org.knime.core.data.collection.ListCell;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.node.BufferedDataTable;

class LearnerTest extends NodeTest {
  private final Sample sample = InputTable.twoClearGroups(120);

  @Test
  void givesTheCoresAnswerAndKeepsEveryRowAndColumn() throws Exception {
    var source = source(InputTable.of(sample).text("note", row -> "row " + row));
    var learner = learner(source, "x1", "x2");
    String[] promised = columnNames(learner, 1);
    workflow.execute();

    Model direct = Learner.fit(sample.table(), sample.settings().build(), Job.silent());
    assertThat(Tables.rows(workflow.outputTable(learner, 2)))
        .isEqualTo(Outputs.rows(FullCoefficientTable.of(direct)));
    BufferedDataTable output = workflow.outputTable(learner, 1);
    assertThat(output.getSpec().getColumnNames())
        .isEqualTo(promised)
        .containsExactly(
            "y",
            "x1",
            "x2",
            "note",
            "Subgroup",
            "Probability",
            "Fitted value",
            "Residual",
            "Outlier");
    assertThat(Outputs.groups(output, "Subgroup")).isEqualTo(sample.truth());
    assertThat(Tables.column(output, "note"))
        .isEqualTo(Tables.column(workflow.outputTable(source, 0), "note"));
    assertThat(Outputs.dataRows(output).get(17).getKey().getString()).isEqualTo("r17");
    assertThat(workflow.message(learner)).isEmpty();
  }

  @Test
  void findsGentooAmongThePenguins() throws Exception {
    Path file = Project.sampleTable("penguins.csv");
    assumeTrue(Files.exists(file), "The penguins are not at " + file);
    List<String[]> lines = Files.readAllLines(file).stream().map(line -> line.split(",")).toList();
    InputTable penguins = InputTable.of(lines.size() - 1);
    for (int index = 0; index < lines.get(0).length; index++) {
      int column = index;
      IntFunction<Optional<String>> cell =
          row -> Optional.of(lines.get(row + 1)[column]).filter(text -> !text.equals("NA"));
      if (Character.isDigit(lines.get(1)[column].charAt(0))) {
        penguins.numbers(
            lines.get(0)[column], row -> cell.apply(row).map(Double::valueOf).orElse(null));
      } else {
        penguins.text(lines.get(0)[column], row -> cell.apply(row).orElse(null));
      }
    }
    var source = source(penguins);
    var learner = add(LEARNER, source);
    set(learner, "response", "bill_depth_mm", "covariates", List.of("body_mass_g"));
    var test = groupTest(learner, source);
    workflow.execute();

    BufferedDataTable output = workflow.outputTable(learner, 1);
    assertThat(output.size()).isEqualTo(344);
    int[] groups = Outputs.groups(output, "Subgroup");
    List<Object> species = Tables.column(output, "species");
    int[] used = IntStream.range(0, 344).filter(row -> groups[row] >= 0).toArray();
    assertThat(
            Agreement.adjustedRand(
                IntStream.of(used).map(row -> groups[row]).toArray(),
                IntStream.of(used).map(row -> species.get(row).equals("Gentoo") ? 0 : 1).toArray()))
        .isGreaterThanOrEqualTo(0.97);
    assertThat(model(learner).solution().common().get(0).value()).isCloseTo(0.00151, within(5e-5));
    assertThat(workflow.message(learner)).contains("2 of 344 rows");
    assertThat(Tables.rows(workflow.outputTable(test, 2)).get(0)).contains("species");
  }

  @Test
  void oneGroupIsAnAnswerInAllFourNodes() throws Exception {
    var source =
        source(InputTable.of(Scenario.oneGroup(Noise.NORMAL).withCovariates(1).draw(150, 1)));
    var learner = learner(source, "x1");
    var predictor = add(PREDICTOR, add(PATH_VIEWER, learner), source);
    var test = groupTest(learner, source);
    workflow.execute();
    assertThat(workflow.output(learner, 0).getSummary()).startsWith("No subgroups in 'y'");
    assertThat(Tables.column(workflow.outputTable(predictor, 0), "Probability")).containsOnly(1.0);
    assertThat((Double) Tables.column(workflow.outputTable(test, 0), "p-value").get(0))
        .isGreaterThan(0.05);
    assertThat(workflow.outputTable(test, 1).size()).isZero();
  }

  @Test
  void readsWholeNumbersFlagsAndCategories() throws Exception {
    double[] y = sample.design().response();
    var table =
        InputTable.of(sample)
            .numbers("y", row -> y[row] + row % 7 + 2 * (row % 2) + (row % 3 == 1 ? 5 : 0))
            .with("visits", LongCell.TYPE, row -> new LongCell(row % 7))
            .with("member", BooleanCell.TYPE, row -> row % 2 == 1)
            .text("region", row -> row % 3 == 1 ? "south" : "north");
    var learner = learner(source(table), "x1", "x2", "visits", "member", "region");
    workflow.execute();
    List<Estimate> slopes = model(learner).solution().common();
    assertThat(slopes.get(2).value()).isCloseTo(1, within(0.1));
    assertThat(slopes.get(3).value()).isCloseTo(2, within(0.3));
    assertThat(slopes.get(4).value()).isCloseTo(5, within(0.3));
  }

  @Test
  void aColumnInSeveralListsTakesItsMostSpecificRole() throws Exception {
    var learner = learner(source(InputTable.of(sample)), "y", "x1", "x2");
    set(learner, "slopes", List.of("y", "x2"));
    workflow.execute();
    assertThat(model(learner).settings().covariates()).containsExactly("x1");
    assertThat(model(learner).settings().slopes()).containsExactly("x2");
  }

  @Test
  void configureNamesTheColumnThatIsWrong() throws Exception {
    var source =
        source(
            InputTable.of(sample)
                .numbers("weight", row -> 1.0 * row)
                .text("region", row -> "north")
                .with("basket", ListCell.getCollectionType(IntCell.TYPE), row -> null));
    assertRefused(learner(source, "wieght"), "'wieght'", "Did you mean 'weight'");
    assertRefused(learner(source, "basket"), "'basket'", "Convert");

    var learner = learner(source, "x1");
    set(learner, "slopes", List.of("dose"));
    assertRefused(learner, "'dose'");
    set(learner, "slopes", List.of(), "response", "region", "family", "COUNT");
    assertRefused(learner, "'region'", "numeric");
    set(learner, "response", "y", "interceptDiffers", false);
    assertRefused(learner, "Nothing is allowed to differ");
    assertRefused(
        add(LEARNER, source(InputTable.of(5).text("name", row -> "a"))), "numeric column");
  }

  @Test
  void laterNodesConfigureBeforeAnythingRuns() throws Exception {
    var source = source(InputTable.of(sample));
    var learner = learner(source, "x1", "x2");
    var viewer = add(PATH_VIEWER, learner);
    var predictor = fullPredictor(viewer, source);
    var test = groupTest(viewer, source);
    List.of(viewer, predictor, test).forEach(this::assertConfigured);
    assertThat(columnNames(predictor, 0))
        .contains("Subgroup")
        .endsWith("Outlier", "Prediction (y)");

    set(learner, "groupCount", "FIXED", "groups", 2);
    String[] promised = columnNames(predictor, 0);
    workflow.execute();
    assertThat(columnNames(predictor, 0)).isEqualTo(promised).contains("Prediction (Group 2)");
  }
}
