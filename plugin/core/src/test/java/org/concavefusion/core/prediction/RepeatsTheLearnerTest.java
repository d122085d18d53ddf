package org.concavefusion.core.prediction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.results.Outputs;
import org.concavefusion.core.results.PathChoice;
import org.concavefusion.core.settings.Method;
import org.concavefusion.core.simulation.Sample;
import org.concavefusion.core.simulation.Scenario;
import org.concavefusion.core.table.RowSource;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** On the training rows, a stored model must put into each group the rows that the fit counted. */
class RepeatsTheLearnerTest {
  static Stream<Arguments> fits() {
    return Stream.of(Method.values())
        .flatMap(
            method ->
                Stream.of(
                    Arguments.of(method, "overlapping groups", Scenario.twoGroups(1), 100),
                    Arguments.of(method, "three groups", Scenario.threeGroups(), 200),
                    Arguments.of(method, "binned or sampled", Scenario.twoGroups(1), 3000),
                    Arguments.of(
                        method, "wild values", Scenario.twoGroups(1.5).withWildValues(2), 150),
                    Arguments.of(method, "membership by covariate", Scenario.reversedSlope(), 200),
                    Arguments.of(method, "slopes", Scenario.twoSlopes(), 80)));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("fits")
  void groupSizesAndOutliersAgree(Method method, String name, Scenario scenario, int rows) {
    Sample sample = scenario.draw(rows, 5);
    RowSource table = sample.table();
    Model model = Learner.fit(table, sample.settings().method(method).build(), Job.silent());
    List<List<Object>> learned =
        Outputs.cells(model, table, AppendedColumns.forLearner(table.columns()));
    Model stored = Outputs.reopened(model);
    List<List<Object>> predicted =
        Outputs.cells(stored, table, AppendedColumns.forPredictor(table.columns(), stored));
    assertThat(predicted.stream().map(row -> row.subList(0, 5)).toList()).isEqualTo(learned);
    assertThat(learned.stream().filter(row -> row.get(4).equals(true)))
        .hasSize(model.findings().wildRows());
    assertSizes(stored, table);
    for (Solution other : model.findings().solutions()) {
      Model picked = PathChoice.byGroups(stored, other.groups().size());
      if (picked.solution().rowsFitted() == rows && model.findings().wildRows() == 0) {
        assertSizes(picked, table);
      }
    }
  }

  private static void assertSizes(Model model, RowSource table) {
    Predictor predictor = Predictor.bind(model, table.columns());
    Integer[] sizes = new Integer[model.solution().groups().size()];
    Arrays.fill(sizes, 0);
    table.forEach(row -> sizes[predictor.predict(row).group()]++);
    assertThat(model.solution().groups()).extracting(Group::size).containsExactly(sizes);
  }
}
