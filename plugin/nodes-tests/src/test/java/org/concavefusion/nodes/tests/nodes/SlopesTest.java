package org.concavefusion.nodes.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.concavefusion.nodes.tests.harness.Nodes.PATH_VIEWER;
import static org.concavefusion.nodes.tests.harness.Nodes.PREDICTOR;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.concavefusion.core.simulation.Sample;
import org.concavefusion.core.simulation.Scenario;
import org.concavefusion.nodes.tests.harness.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Subgroups that respond differently, through all four nodes. */
class SlopesTest extends NodeTest {
  @Test
  void aTreatmentGivenAsText() throws Exception {
    Sample sample = Scenario.treatment().withCovariates(1).draw(400, 1);
    double[] treated = sample.design().column(0);
    Supplier<InputTable> table =
        () -> InputTable.of(sample).text("treated", row -> treated[row] == 1 ? "yes" : "no");
    var source = source(table.get());
    var learner = learner(source, "x1");
    set(learner, "slopes", List.of("treated"));
    var viewer = add(PATH_VIEWER, learner);
    var predictor = add(PREDICTOR, viewer, source);
    var newRows = add(PREDICTOR, viewer, source(table.get().without("y")));
    var test = groupTest(viewer, source);
    List.of(predictor, newRows, test).forEach(this::assertConfigured);
    workflow.execute();

    String term = model(learner).encoding().name(0);
    assertThat(Tables.column(workflow.outputTable(learner, 2), "Term"))
        .containsExactly("Intercept", "Intercept", term, term, "x1");
    double[] effects =
        model(learner).solution().groups().stream()
            .mapToDouble(group -> group.own().get(1).value())
            .sorted()
            .toArray();
    assertThat(effects).containsExactly(new double[] {0, 2.5}, within(0.3));
    String effect = "Expected effect (treated)";
    assertThat(Tables.column(workflow.outputTable(predictor, 0), effect))
        .anyMatch(value -> (Double) value > 2)
        .anyMatch(value -> (Double) value < 0.5);
    assertThat(Tables.column(workflow.outputTable(predictor, 0), "Comparison (treated)"))
        .containsOnly("yes vs no");
    assertThat(Tables.column(workflow.outputTable(newRows, 0), effect))
        .allMatch(value -> (Double) value > effects[0] && (Double) value < effects[1]);
    assertThat(Tables.column(workflow.outputTable(test, 0), "p-value")).containsExactly(0.05);
    assertThat(Tables.rows(workflow.outputTable(test, 1)).toString()).contains(term);
    assertThat(Screens.view(learner)).contains("start from the same level");
    for (var node : List.of(learner, viewer, test)) {
      assertThat(Screens.view(node)).contains("treated");
    }
  }

  @Test
  void aColumnOfSeveralCategoriesHasOneEffectUnlessAllAreAskedFor() throws Exception {
    Random random = new Random(1);
    double[] noise = DoubleStream.generate(random::nextGaussian).limit(300).toArray();
    double[] gains = {0, 0, 2, -6};
    var source =
        source(
            InputTable.of(300)
                .text("arm", row -> List.of("a", "a", "b", "c").get(row % 4))
                .numbers("y", row -> gains[row % 4] + 0.3 * noise[row]));
    var learner = learner(source);
    set(learner, "slopes", List.of("arm"));
    var plain = add(PREDICTOR, learner, source);
    var all = add(PREDICTOR, learner, source);
    set(all, "allEffects", true);
    String[] promised = columnNames(plain, 0);
    workflow.execute();

    assertThat(columnNames(plain, 0))
        .isEqualTo(promised)
        .endsWith("Outlier", "Expected effect (arm)", "Comparison (arm)", "Prediction (y)");
    var output = workflow.outputTable(all, 0);
    assertThat(Tables.column(output, "Comparison (arm)")).containsOnly("c vs a");
    assertThat(Tables.column(output, "Expected effect (arm)"))
        .isEqualTo(Tables.column(output, "Expected effect (arm=c)"));
    assertThat(Tables.numbers(output, "Expected effect (arm=c)")[0]).isCloseTo(-6, within(0.2));
    assertThat(Tables.numbers(output, "Expected effect (arm=b)")[0]).isCloseTo(2, within(0.2));
  }

  @Test
  void subgroupsThatCannotBeMatchedAcrossTheTreatmentAreWarnedOf() throws Exception {
    Sample sample = Scenario.treatment(0.5, 2).withCovariates(1).draw(400, 1);
    var learner = learner(source(InputTable.of(sample)), "x1");
    set(learner, "slopes", List.of("treated"));
    workflow.execute();

    assertThat(model(learner).solution().groups()).hasSize(2);
    assertThat(workflow.message(learner)).contains("'treated'", "the other way round");
    assertThat(Screens.view(learner)).contains("the other way round");
  }

  @Test
  void aPickedSolutionWarnsOfItsMatchingToo() throws Exception {
    Sample sample = Scenario.treatment(0.5, 2).withCovariates(1).draw(400, 1);
    var learner = learner(source(InputTable.of(sample)), "x1");
    set(learner, "slopes", List.of("treated"));
    var one = add(PATH_VIEWER, learner);
    set(one, "pick", "GROUPS", "groups", 1);
    var two = add(PATH_VIEWER, one);
    set(two, "pick", "GROUPS", "groups", 2);
    workflow.execute();

    assertThat(workflow.message(one)).doesNotContain("the other way round");
    assertThat(workflow.message(two)).contains("'treated'", "the other way round");
  }

  @ParameterizedTest
  @CsvSource({"REFINED,true", "REFINED,false", "PAPER,true"})
  void thePredictorKeepsItsPromiseAndRepeatsTheLearner(String method, boolean interceptDiffers)
      throws Exception {
    var source = source(InputTable.of(Scenario.twoSlopes().withCovariates(1).draw(80, 1)));
    var learner = learner(source, "x1");
    set(learner, "slopes", List.of("z"), "method", method, "interceptDiffers", interceptDiffers);
    var predictor = add(PREDICTOR, learner, source);
    String[] promised = columnNames(predictor, 0);
    workflow.execute();

    assertThat(promised).endsWith("Expected effect (z)", "Prediction (y)");
    assertThat(columnNames(predictor, 0)).isEqualTo(promised);
    assertThat(model(learner).encoding().interceptDiffers()).isEqualTo(interceptDiffers);
    assertThat(model(learner).solution().groups()).hasSizeGreaterThan(1);
    for (String name : List.of("Subgroup", "Fitted value")) {
      assertThat(Tables.column(workflow.outputTable(predictor, 0), name))
          .isEqualTo(Tables.column(workflow.outputTable(learner, 1), name));
    }
  }
}
