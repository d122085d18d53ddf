package org.concavefusion.core.prediction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.concavefusion.core.design.ColumnNames;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.results.Formed;
import org.concavefusion.core.results.Outputs;
import org.concavefusion.core.table.ResultTable;
import org.concavefusion.core.table.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Predictor on a log scale, curves, effects found to differ and a growing spread. */
class FormPredictionTest {
  private static List<Object> column(Model model, ResultTable table, String name) {
    AppendedColumns added = AppendedColumns.forPredictor(table.columns(), model);
    int index = ColumnNames.find(added.columns(), name);
    return Outputs.cells(model, table, added).stream().map(row -> row.get(index)).toList();
  }

  private static double at(Formed form, Double y, double x, String name) {
    return (Double) column(form.model(), Formed.row(y, x, 0), name).get(0);
  }

  private static List<String> warnings(Formed form, ResultTable table) {
    Predictor predictor = Predictor.bind(form.model(), table.columns());
    table.forEach(predictor::predict);
    return predictor.warnings();
  }

  @ParameterizedTest
  @EnumSource(Formed.class)
  void aStoredModelRepeatsTheLearner(Formed form) {
    Model model = form.model();
    ResultTable table = form.table();
    Model stored = Outputs.reopened(model);
    assertThat(
            Outputs.cells(stored, table, AppendedColumns.forPredictor(table.columns(), stored))
                .stream()
                .map(row -> row.subList(0, 5))
                .toList())
        .isEqualTo(Outputs.cells(model, table, AppendedColumns.forLearner(table.columns())));
    List<Object> subgroups = column(stored, table, "Subgroup");
    List<Group> groups = model.solution().groups();
    assertThat(groups).hasSize(form == Formed.ONE_LINE ? 1 : 2);
    for (int group = 0; group < groups.size(); group++) {
      assertThat(subgroups).filteredOn(Group.name(group)::equals).hasSize(groups.get(group).size());
    }
    assertThat(warnings(form, table)).noneMatch(warning -> warning.contains("outside the range"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-20, 11})
  void aCurveGoesOnStraightBeyondItsRange(double from) {
    double[] values = new double[3];
    for (int step = 0; step < values.length; step++) {
      values[step] = at(Formed.SPLINE, null, from + 10 * step, "Expected response");
    }
    assertThat(values[2] - values[1]).isCloseTo(values[1] - values[0], within(1e-9));
    // The parabola's slope is -4 at its lower end and 5 at its upper.
    assertThat((values[1] - values[0]) / 10).isCloseTo(from < 0 ? -4 : 5, within(1.5));
  }

  @Test
  void aLogarithmGoesOnStraightThroughZero() {
    double[] logs = new double[3];
    for (int step = 0; step < logs.length; step++) {
      logs[step] = Math.log(at(Formed.LOG_LOG, null, step - 1, "Expected response"));
    }
    assertThat(logs[1] - logs[0]).isCloseTo(logs[2] - logs[1], within(1e-9));
    assertThat(logs[1] - logs[0]).isCloseTo(-2, within(0.1));
  }

  @Test
  void aPredictionThatOverflowsIsLeftEmptyAndCounted() {
    Model model = Formed.LOG_SCALE.model();
    ResultTable table =
        new ResultTable(
            Formed.COLUMNS,
            List.of(List.of(8.0, 1e9, 0.0), List.of(8.0, 1.0, 0.0), List.of(8.0, 1.0, 1e9)));
    Predictor predictor = Predictor.bind(model, table.columns());
    AppendedColumns added = AppendedColumns.forPredictor(table.columns(), model);
    List<Boolean> empty = new ArrayList<>();
    table.forEach(
        row -> {
          Row cells = added.cells(predictor.predict(row));
          for (int column = 0; column < added.columns().size(); column++) {
            if (added.columns().get(column).type().isNumeric() && !cells.isMissing(column)) {
              assertThat(cells.number(column)).isFinite();
            }
          }
          assertThat(cells.isMissing(0)).isFalse();
          empty.add(cells.isMissing(ColumnNames.find(added.columns(), "Expected response")));
        });

    assertThat(empty).containsExactly(true, false, true);
    assertThat(predictor.warnings())
        .anyMatch(warning -> warning.matches("In 2 of 3 rows, a covariate .* too large .*"));
  }

  @Test
  void rowsBeyondTheRangeOfACurvedColumnAreCounted() {
    ResultTable table =
        new ResultTable(
            Formed.COLUMNS,
            List.of(List.of(8.0, 0.0, 0.0), List.of(11.0, 11.0, 0.0), List.of(-15.0, 5.0, 9.0)));
    assertThat(warnings(Formed.SPLINE, table))
        .filteredOn(warning -> warning.contains("outside the range"))
        .singleElement()
        .asString()
        .matches("In 2 of 3 rows, 'x' \\(1[.\\d]* to (10|9.9\\d)\\) is outside the range .*");
    assertThat(warnings(Formed.TWO_LINES, table)).noneMatch(text -> text.contains("range"));
  }

  @Test
  void theExpectedResponseOnALogScaleIsTheMean() {
    // The mean lies above the median by the errors' part, exp(0.3^2 / 2).
    List<Equation.Piece> location = Formed.LOG_SCALE.equation().location();
    for (int group = 0; group < 2; group++) {
      double median =
          Math.exp(location.get(0).in(group).value() + 5 * location.get(1).in(group).value());
      assertThat(at(Formed.LOG_SCALE, null, 5, "Prediction (" + Group.name(group) + ")"))
          .isCloseTo(median * Math.exp(0.045), withinPercentage(2));
    }
    ResultTable fresh = Formed.LOG_SCALE.table(20_000, 7);
    double expected =
        column(Formed.LOG_SCALE.model(), fresh, "Expected response").stream()
            .mapToDouble(Double.class::cast)
            .sum();
    assertThat(expected)
        .isCloseTo(
            fresh.rows().stream().mapToDouble(row -> (Double) row.get(0)).sum(),
            withinPercentage(3));
  }

  @Test
  void theExpectedEffectIsInTheResponsesUnits() {
    assertThat(at(Formed.OWN_SLOPES, -3.0, 5, "Expected effect (x)")).isCloseTo(1, within(0.08));
    assertThat(at(Formed.OWN_SLOPES, 19.0, 5, "Expected effect (x)")).isCloseTo(3, within(0.08));
    assertThat(at(Formed.OWN_SLOPES, null, 5, "Expected effect (x)")).isCloseTo(2, within(0.08));
    double mean = Math.exp(2 + 0.3 * 5 + 0.02);
    assertThat(at(Formed.LOG_OWN_SLOPES, mean, 5, "Expected effect (x)"))
        .isCloseTo(0.3 * mean, withinPercentage(6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -3})
  void aResponseThatALogScaleCannotHoldIsNamed(double y) {
    Model model = Formed.LOG_SCALE.model();
    ResultTable row = Formed.row(y, 5, 0);
    assertThat(column(model, row, "Subgroup")).containsExactly("Group 1");
    assertThat(column(model, row, "Outlier")).containsExactly(true);
    assertThat(at(Formed.LOG_SCALE, y, 5, "Residual"))
        .isEqualTo(y - at(Formed.LOG_SCALE, null, 5, "Prediction (Group 1)"));
    assertThat(warnings(Formed.LOG_SCALE, row))
        .singleElement()
        .asString()
        .startsWith("In 1 of 1 row, 'y' is zero or negative");
  }

  @Test
  void whatIsFarGrowsWithTheSpread() {
    // Six below the lower line: 19 spreads at x = 1, and two at x = 10.
    Model model = Formed.GROWING_SPREAD.model();
    assertThat(column(model, Formed.row(-13.0, 1, 0), "Outlier")).containsExactly(true);
    assertThat(column(model, Formed.row(5.0, 10, 0), "Outlier")).containsExactly(false);
  }
}
