package org.concavefusion.nodes.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.concavefusion.nodes.tests.harness.Nodes.PREDICTOR;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.concavefusion.nodes.tests.harness.Tables;
import org.junit.jupiter.api.Test;
import org.knime.core.data.def.IntCell;

/** What a new Learner makes of codes, numbered categories and ambiguous dates. */
class ReadingTest extends NodeTest {
  private static final int ROWS = 144;
  private static final double[] REGIONS = {0, 6, -3, 2};

  private final double[] noise =
      DoubleStream.generate(new Random(1)::nextGaussian).limit(ROWS).toArray();

  private InputTable regions() {
    return InputTable.of(ROWS)
        .numbers("y", row -> REGIONS[row % 4] + 0.3 * noise[row])
        .with("region", IntCell.TYPE, row -> 1 + row % 4);
  }

  @Test
  void aCodeForUnknownIsMissingUnlessItIsKept() throws Exception {
    var source =
        source(
            InputTable.of(ROWS)
                .numbers("y", row -> 0.05 * row + noise[row])
                .numbers("age", row -> row % 24 == 0 ? -99 : 20 + 0.3 * row));
    var fresh = learner(source, "age");
    var keeping = learner(source, "age");
    set(keeping, "keepCodes", true);
    var straight = learner(source, "age");
    set(straight, "form", "STRAIGHT");
    workflow.execute();

    assertThat(workflow.message(fresh)).contains("'age'", "-99", "keep codes");
    assertThat(model(fresh).rowsUsed()).isEqualTo(ROWS - 6);
    assertThat(Tables.column(workflow.outputTable(fresh, 1), "Subgroup").get(24)).isNull();
    assertThat(model(keeping).rowsUsed()).isEqualTo(ROWS);
    assertThat(model(straight).rowsUsed()).isEqualTo(ROWS);
  }

  @Test
  void numbersThatActAsCategoriesAreNamedAndCanBeUsedAsSuch() throws Exception {
    var source = source(regions());
    var warned = learner(source, "region");
    var told = learner(source, "region");
    set(told, "categories", List.of("region"));
    var predictor = add(PREDICTOR, told, source(regions().numbers("region", row -> 1.0 + row % 4)));
    groupTest(told, source);
    workflow.execute();

    assertThat(workflow.message(warned)).contains("'region'", "as categories");
    assertThat(workflow.message(told)).isEmpty();
    assertThat(Tables.column(workflow.outputTable(told, 2), "Term"))
        .containsExactly("Intercept", "region=2", "region=3", "region=4");
    assertThat(Tables.numbers(workflow.outputTable(predictor, 0), "Prediction (y)")[1])
        .isCloseTo(REGIONS[1], within(0.2));
  }

  @Test
  void theEffectOfNumberedCategoriesSaysWhatItCompares() throws Exception {
    var source = source(regions());
    var learner = learner(source);
    set(learner, "slopes", List.of("region"), "categories", List.of("region"));
    var predictor = add(PREDICTOR, learner, source);
    String[] promised = columnNames(predictor, 0);
    workflow.execute();

    assertThat(columnNames(predictor, 0)).isEqualTo(promised);
    assertThat(Tables.column(workflow.outputTable(predictor, 0), "Comparison (region)"))
        .containsOnly("2 vs 1");
  }

  @Test
  void categoriesThatAreNoCovariateAreSaidToHaveNoEffect() throws Exception {
    var learner = learner(source(regions()));
    set(learner, "categories", List.of("region"));
    workflow.execute();
    assertThat(workflow.message(learner)).contains("'region'", "not a covariate");
  }

  @Test
  void anAmbiguousDateNeedsItsOrder() throws Exception {
    var table =
        InputTable.of(ROWS)
            .numbers("y", row -> 0.1 * 30.4 * (row / 12) + 0.1 * (row % 12) + noise[row])
            .text("when", row -> "%02d/%02d/2021".formatted(1 + row % 12, 1 + row / 12));
    var learner = learner(source(table), "when");
    assertThat(workflow.tryExecute()).isFalse();
    assertThat(workflow.message(learner)).contains("'when'", "date order");

    set(learner, "dateOrder", "DAY_FIRST");
    workflow.execute();
    assertThat(Tables.numbers(workflow.outputTable(learner, 2), "Estimate")[1])
        .isCloseTo(0.1, within(0.005));
  }
}
