package org.concavefusion.core.prediction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.simulation.Scenario;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Row;
import org.junit.jupiter.api.Test;

class PredictionLayoutTest {
  private static final List<Column> NAMED =
      List.of(new Column("dose", ColumnType.NUMBER), new Column("z", ColumnType.TEXT));
  private static final PredictionLayout LAYOUT =
      new PredictionLayout("Prediction (y)", NAMED, false, false, "", false);

  private static Model learn(Scenario scenario) {
    return Learner.fit(scenario.stream(200, 1), scenario.settings().build(), Job.silent());
  }

  private static AppendedColumns columns(Model model) {
    return AppendedColumns.forPredictor(
        List.of(), model.encoding(), model.solution().groups().size(), LAYOUT);
  }

  @Test
  void theColumnsDoNotDependOnTheModel() {
    assertThat(columns(learn(Scenario.twoSlopes())).columns())
        .isEqualTo(columns(learn(Scenario.threeGroups())).columns())
        .extracting(Column::name)
        .endsWith(
            "Expected effect (dose)", "Expected effect (z)", "Comparison (z)", "Prediction (y)");
  }

  /** The model has no dose, and reads z as a number, as it does with a text that holds dates. */
  @Test
  void whatTheModelLacksIsMissing() {
    Model model = learn(Scenario.twoSlopes());
    Prediction prediction =
        Scorer.of(model.encoding(), model.solution())
            .score(1, new double[model.encoding().terms().size()]);
    Row cells = columns(model).cells(prediction);

    assertThat(IntStream.range(0, 9).filter(cells::isMissing)).containsExactly(5, 7);
    assertThat(cells.number(6)).isEqualTo(prediction.expectedEffect(1));
    assertThat(cells.number(8)).isEqualTo(prediction.expected());
  }
}
