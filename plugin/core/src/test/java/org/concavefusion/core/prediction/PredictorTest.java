package org.concavefusion.core.prediction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.concavefusion.core.results.Models.estimates;
import static org.concavefusion.core.results.Models.group;
import static org.concavefusion.core.results.Models.model;
import static org.concavefusion.core.results.Models.solution;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concavefusion.core.design.ColumnNames;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.design.RowEncoder;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.model.ErrorShape;
import org.concavefusion.core.model.FusedGroups;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.results.Models;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;
import org.concavefusion.core.table.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PredictorTest {
  private static final List<Column> COLUMNS =
      List.of(
          new Column("site", ColumnType.TEXT),
          new Column("y", ColumnType.NUMBER),
          new Column("x", ColumnType.INTEGER));

  /** Intercepts -1 and 1, with shares 1/4 and 3/4. */
  private static final Solution UNEVEN = solution(group(-1, 1, 0.0), group(1, 1, Math.log(3)));

  private static Row row(Object... cells) {
    List<Row> rows = new ArrayList<>();
    new ResultTable(COLUMNS.subList(0, cells.length), List.of(Arrays.asList(cells)))
        .forEach(rows::add);
    return rows.get(0);
  }

  private static Prediction predict(Model model, String site, Double y, double x) {
    return Predictor.bind(model, COLUMNS).predict(row(site, y, x));
  }

  @Test
  void followsBayesRuleWithTheResponse() {
    Prediction prediction = predict(model(UNEVEN), "b", 15.0, 3);
    double odds = 3 * Math.exp(-2);
    assertThat(prediction.probability(1)).isCloseTo(odds / (1 + odds), within(1e-14));
    assertThat(prediction.group()).isZero();
    assertThat(prediction.fitted()).isEqualTo(15);
    assertThat(prediction.residual()).isZero();
    assertThat(prediction.expected()).isCloseTo(16.5, within(1e-12));
  }

  @Test
  void weighsEachGroupsScaleAndTheShapeOfTheErrors() {
    Solution heavy =
        solution(
            List.of(group(0, 1, 0.0), group(6, 2, 0.0)),
            estimates(0, 0),
            ErrorShape.HEAVY_TAILED,
            Optional.empty());
    // Both standardised residuals are 2 in the first case; they are 0 and 3 in the second.
    assertThat(predict(model(heavy), "a", 2.0, 0).probability(0)).isCloseTo(2.0 / 3, within(1e-14));
    assertThat(predict(model(heavy), "a", 0.0, 0).probability(0))
        .isCloseTo(1 / (1 + 0.5 * Math.pow(3.25, -2.5)), within(1e-14));
  }

  @Test
  void placesARowWithoutResponseByItsCovariates() {
    Predictor predictor =
        Predictor.bind(
            model(solution(group(-1, 1, 0.0, 0.0, 0.0), group(1, 1, -1.0, 1.0, 0.5))), COLUMNS);
    Prediction prediction = predictor.predict(row("b", null, 2));
    double second = 1 / (1 + Math.exp(-1.5));
    assertThat(prediction.hasResponse()).isFalse();
    assertThat(prediction.group()).isEqualTo(1);
    assertThat(prediction.probability(1)).isCloseTo(second, within(1e-14));
    assertThat(prediction.predictionUnder(0)).isEqualTo(13);
    assertThat(prediction.expected()).isCloseTo(13 + 2 * second, within(1e-12));
    assertThat(predictor.warnings()).isEmpty();
  }

  @Test
  void saysWhenTheCovariatesTellNothing() {
    Predictor predictor =
        Predictor.bind(model(UNEVEN), List.of(COLUMNS.get(0), new Column(" X", ColumnType.NUMBER)));
    assertThat(predictor.hasResponse()).isFalse();
    assertThat(predictor.predict(row("a", 5)).probability(1)).isCloseTo(0.75, within(1e-14));
    assertThat(predictor.warnings())
        .singleElement()
        .asString()
        .contains("tell nothing", "'y'", "1 of 1 row");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void givesEachRowItsExpectedEffect(boolean interceptDiffers) {
    List<Group> groups =
        List.of(
            new Group(25, interceptDiffers ? estimates(1, -2) : estimates(-2), 0.1, List.of(0.0)),
            new Group(
                75, interceptDiffers ? estimates(1, 2) : estimates(2), 0.1, List.of(Math.log(3))));
    Solution solution =
        solution(
            groups,
            interceptDiffers ? estimates(10) : estimates(1, 10),
            ErrorShape.NORMAL,
            Optional.empty());
    Model model = model(Models.encoding(1, interceptDiffers), solution, 50);
    AppendedColumns appended = AppendedColumns.forPredictor(COLUMNS, model);
    int effect = ColumnNames.find(appended.columns(), "Expected effect (x)");
    assertThat(appended.cells(predict(model, "b", 5.0, 3)).number(effect))
        .isCloseTo(-2, within(1e-9));
    assertThat(predict(model, "b", 5.0, 3).fitted()).isEqualTo(5);
    assertThat(appended.cells(predict(model, "b", null, 3)).number(effect))
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void keepsAWildRowInItsNearestGroupAndMarksIt() {
    Solution solution =
        solution(
            List.of(group(-1, 1, 0.0), group(1, 1, 3.0)),
            estimates(2, 10),
            ErrorShape.HEAVY_TAILED,
            Optional.empty());
    Predictor predictor = Predictor.bind(model(Models.ENCODING, solution, 8), COLUMNS);
    assertThat(predictor.predict(row("a", -8.5, 0)))
        .extracting(Prediction::wild, Prediction::group)
        .containsExactly(false, 1);
    assertThat(predictor.predict(row("a", -1e9, 0)))
        .extracting(Prediction::wild, Prediction::group)
        .containsExactly(true, 0);
    assertThat(predictor.warnings()).singleElement().asString().contains("1 of 2 rows", "outlier");
  }

  @Test
  void followsTheFusionWhereTheSolutionHasIt() {
    long odd = FusedGroups.fingerprint(-1, new double[] {0, 0});
    FusedGroups fused = new FusedGroups(List.of(), List.of(), List.of(), Map.of(odd, 1));
    Model model =
        model(solution(UNEVEN.groups(), UNEVEN.common(), ErrorShape.NORMAL, Optional.of(fused)));
    assertThat(predict(model, "a", -1.0, 0).group()).isEqualTo(1);
    assertThat(predict(model, "a", -1.0, 0).fitted()).isEqualTo(1);
    assertThat(predict(model, "a", -0.1, 0).group()).as("nearest, though less likely").isZero();
  }

  @Test
  void givesProbabilitiesForAnyScaleAndDistance() {
    for (double scale : new double[] {0, Double.MIN_VALUE, 1e-200, 1, 1e200}) {
      for (double y : new double[] {-1e59, -1, 0, 1, 1e9}) {
        for (double x : new double[] {0, 1e59}) {
          Prediction prediction =
              predict(
                  model(solution(group(-1, scale, 0.0, 0.0, 0.0), group(1, scale, 0.0, 5.0, 0.0))),
                  "a",
                  y,
                  x);
          assertThat(prediction.probability(0) + prediction.probability(1))
              .isCloseTo(1, within(1e-12));
          assertThat(prediction.expected()).isFinite();
          assertThat(prediction.residual()).isFinite();
        }
      }
    }
    assertThat(
            predict(model(solution(group(-1, 0, 0.0), group(1, 0, 0.0))), "a", 1.0, 0)
                .probability(1))
        .isEqualTo(1);
  }

  @Test
  void neverGuessesAndCountsInOneWarning() {
    Model model = model(UNEVEN);
    Predictor predictor = Predictor.bind(model, COLUMNS);
    AppendedColumns appended = AppendedColumns.forPredictor(COLUMNS, model);
    for (Row row :
        List.of(row("c", 1, 1), row(null, 1, null), row("a", 1, Double.POSITIVE_INFINITY))) {
      Row cells = appended.cells(predictor.predict(row));
      for (int column = 0; column < appended.columns().size(); column++) {
        assertThat(cells.isMissing(column)).isTrue();
      }
    }
    assertThat(predictor.predict(row(" b ", 1, 1)).usable()).isTrue();
    assertThat(predictor.warnings())
        .singleElement()
        .asString()
        .contains("3 of 4 rows", "'x' (2 rows) and 'site' (1 row)", "such as 'c'");
  }

  @Test
  void namesAVanishedOrRetypedColumn() {
    Model model = model(UNEVEN);
    Column site = COLUMNS.get(0);
    assertThatThrownBy(
            () ->
                Predictor.bind(
                    model, List.of(new Column("sites", ColumnType.TEXT), COLUMNS.get(2))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("needs the column 'site'", "'sites'");
    assertThatThrownBy(() -> Predictor.bind(model, List.of()))
        .hasMessageContaining("'x' and 'site'");
    assertThatThrownBy(
            () ->
                RowEncoder.check(
                    "y",
                    model.encoding().covariates(),
                    List.of(site, new Column("x", ColumnType.TEXT))))
        .hasMessageContaining("'x' holds text, but it held numbers");
    assertThatThrownBy(
            () ->
                Predictor.bind(
                    model, List.of(site, COLUMNS.get(2), new Column("y", ColumnType.TEXT))))
        .hasMessageContainingAll("'y' holds text", "remove it");
  }

  @Test
  void doesNotTakeACovariateForTheResponse() {
    Encoding encoding =
        new Encoding("X", Models.ENCODING.covariates(), Models.ENCODING.terms(), 0, true);
    assertThat(RowEncoder.bind(encoding, COLUMNS).hasResponse()).isFalse();
  }

  @Test
  void namesItsColumnsApartFromTheInputs() {
    List<Column> learned = new ArrayList<>(COLUMNS);
    learned.addAll(AppendedColumns.forLearner(COLUMNS).columns());
    assertThat(learned)
        .extracting(Column::name)
        .endsWith("Subgroup", "Probability", "Fitted value", "Residual", "Outlier");
    learned.add(new Column("Subgroup (#1)", ColumnType.TEXT));
    assertThat(AppendedColumns.forPredictor(learned, model(UNEVEN)).columns())
        .extracting(Column::name)
        .containsExactly(
            "Subgroup (#2)",
            "Probability (#1)",
            "Fitted value (#1)",
            "Residual (#1)",
            "Outlier (#1)",
            "Expected response",
            "P (Group 1)",
            "P (Group 2)",
            "Prediction (Group 1)",
            "Prediction (Group 2)");
  }

  @Test
  void onlyThePredictorPlacesARowWithoutResponse() {
    Model model = model(UNEVEN);
    Prediction prediction = predict(model, "a", null, 0);
    assertThat(AppendedColumns.forLearner(COLUMNS).cells(prediction).isMissing(0)).isTrue();
    Row cells = AppendedColumns.forPredictor(COLUMNS, model).cells(prediction);
    assertThat(cells.text(0)).isEqualTo("Group 2");
    assertThat(List.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 9))
        .filteredOn(cells::isMissing)
        .containsExactly(2, 3, 4);
    assertThat(cells.number(6)).isCloseTo(0.25, within(1e-14));
    assertThat(cells.number(9)).isEqualTo(1);
  }

  @Test
  void allocatesNothingForARow() {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    Model model = model(UNEVEN);
    Predictor predictor = Predictor.bind(model, COLUMNS);
    AppendedColumns appended = AppendedColumns.forPredictor(COLUMNS, model);
    Row row = row("b", 15.0, 3);
    int rows = 100_000;
    long allocated = 0;
    for (int pass = 0; pass < 2; pass++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int at = 0; at < rows; at++) {
        Row cells = appended.cells(predictor.predict(row));
        cells.text(0);
        cells.number(5);
      }
      allocated = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(allocated).isLessThan(rows);
  }
}
