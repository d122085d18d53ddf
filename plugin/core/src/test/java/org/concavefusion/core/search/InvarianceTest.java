package org.concavefusion.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.job.Monitor;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.prediction.Predictor;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.Solver;
import org.concavefusion.core.simulation.Agreement;
import org.concavefusion.core.simulation.Sample;
import org.concavefusion.core.simulation.Scenario;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must not change any row's group. */
class InvarianceTest {
  static Stream<Named<Sample>> samples() {
    return Stream.of(
        Named.of("three groups", Scenario.threeGroups().draw(120, 11)),
        Named.of("reversed slope", Scenario.reversedSlopeInClusters().draw(150, 12)),
        Named.of("wild values", Scenario.twoGroups(1).withWildValues(3).draw(150, 13)),
        Named.of("a sampled search", Scenario.twoGroups(1).draw(20_000, 14)),
        Named.of("slopes", Scenario.twoSlopes().draw(200, 15)),
        Named.of("treatment", Scenario.treatment().draw(400, 16)),
        Named.of("groups that cannot be matched", Scenario.treatment(0.5, 2).draw(400, 17)));
  }

  private static ResultTable table(Sample sample) {
    List<Column> columns = sample.table().columns();
    List<List<Object>> rows = new ArrayList<>();
    sample
        .table()
        .forEach(
            row ->
                rows.add(
                    IntStream.range(0, columns.size())
                        .mapToObj(
                            at ->
                                columns.get(at).type() == ColumnType.FLAG
                                    ? (Object) row.flag(at)
                                    : (Object) row.number(at))
                        .toList()));
    return new ResultTable(columns, rows);
  }

  private static int[] groups(ResultTable table, FitSettings settings) {
    Model model = Learner.fit(table, settings, Job.silent());
    assertThat(model.solution().groups())
        .hasSizeGreaterThan(1)
        .allMatch(group -> group.size() >= 5);
    Predictor predictor = Predictor.bind(model, table.columns());
    IntStream.Builder groups = IntStream.builder();
    table.forEach(row -> groups.add(predictor.predict(row).group()));
    return groups.build().toArray();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void unitsOriginsAndTheOrderOfRowsAndColumns(Sample sample) {
    ResultTable table = table(sample);
    FitSettings settings = sample.settings().build();
    int[] expected = groups(table, settings);
    Random random = new Random(5);
    double[] units =
        random.doubles(table.columns().size()).map(draw -> Math.pow(10, 16 * draw - 8)).toArray();
    double[] origins = random.doubles(units.length, -1000, 1000).toArray();
    List<Integer> order = new ArrayList<>(IntStream.range(0, expected.length).boxed().toList());
    Collections.shuffle(order, random);
    List<List<Object>> rows = new ArrayList<>();
    for (int row : order) {
      List<Object> cells = table.rows().get(row);
      rows.add(
          IntStream.range(0, units.length)
              .mapToObj(
                  at ->
                      cells.get(at) instanceof Double value
                          ? (Object) ((value + origins[at]) * units[at])
                          : cells.get(at))
              .toList());
    }
    List<String> reversed = new ArrayList<>(settings.covariates());
    Collections.reverse(reversed);
    int[] found =
        groups(
            new ResultTable(table.columns(), rows), sample.settings().covariates(reversed).build());
    int[] shuffled = order.stream().mapToInt(row -> expected[row]).toArray();
    // Groups are numbered by intercept, and lines that cross change that order with the origin.
    assertThat(Agreement.rand(shuffled, found)).isEqualTo(1);
    if (settings.slopes().isEmpty()) {
      assertThat(found).isEqualTo(shuffled);
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void theThreadCountAndASecondRun(Sample sample) {
    FitSettings settings = sample.settings().build();
    assertThat(Learner.fit(sample.design(), settings, Job.of(Monitor.SILENT, 4)))
        .isEqualTo(Learner.fit(sample.design(), settings, Job.silent()));
  }

  @Test
  void theSolver() {
    Sample sample = Scenario.threeGroups().draw(250, 17);
    assertThat(groups(table(sample), sample.settings().solver(Solver.BINNED).build()))
        .isEqualTo(groups(table(sample), sample.settings().solver(Solver.EXACT).build()));
  }
}
