package org.concavefusion.core.effects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Addend;
import org.concavefusion.core.model.Demand;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Rule;
import org.concavefusion.core.model.Variation.Kind;
import org.concavefusion.core.prediction.Predictor;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.ResponseKind;
import org.concavefusion.core.table.ResultTable;
import org.junit.jupiter.api.Test;

/** Effects that vary, where the response is no plain measurement. */
class OtherResponsesTest {
  private interface Draw {
    double of(double location, Random random);
  }

  private static double yes(double location, Random random) {
    return random.nextDouble() < 1 / (1 + Math.exp(-location)) ? 1 : 0;
  }

  private static double count(double location, Random random) {
    int count = 0;
    for (double time = random.nextExponential(); time < Math.exp(location); count++) {
      time += random.nextExponential();
    }
    return count;
  }

  /** The first four rows are an untreated man and woman, and a treated man and woman. */
  private static ResultTable trial(int rows, long seed, double women, double men, Draw draw) {
    return Studied.table(
        rows,
        seed,
        List.of("x", "sex", "t", "y", "seen", "id"),
        (at, random) -> {
          double x = at < 4 ? 0 : random.nextGaussian();
          double t = at / 2 % 2;
          double y = draw.of(x / 2 + t * (at % 2 == 1 ? women : men), random);
          return List.of(x, at % 2 == 1 ? "f" : "m", t, Math.abs(y), y >= 0, "s" + at % 200);
        });
  }

  private static FitSettings.Builder settings(ResponseKind kind) {
    return FitSettings.of("y")
        .covariates(List.of("x", "sex"))
        .slopes(List.of("t"))
        .family(kind)
        .groups(1);
  }

  private static double expectedEffect(Model model, ResultTable table, int row) {
    double[] effects = new double[table.rows().size()];
    int[] next = {0};
    Predictor predictor = Predictor.bind(model, table.columns());
    table.forEach(cells -> effects[next[0]++] = predictor.predict(cells).expectedEffect(1));
    return effects[row];
  }

  private static void assertForWomenOnly(Studied found, String on) {
    assertThat(found.first().sentence(found.encoding()))
        .startsWith(
            "The effect of 't' " + on + "differs between 2 groups that can be told by 'sex'");
    List<Addend> groups = found.first().effect();
    assertThat(Demand.words(groups.get(1).where(), found.encoding())).isEqualTo("'sex' is 'f'");
    assertThat(groups.get(0).coefficient()).isCloseTo(0, within(0.35));
    assertThat(groups.get(1).coefficient()).isCloseTo(1.5, within(0.35));
  }

  @Test
  void aYesOrNoIsToldInOddsAndPercentagePoints() {
    ResultTable table = trial(4000, 1, 2, 0, OtherResponsesTest::yes);
    Model model = Learner.fit(table, settings(ResponseKind.YES_NO).build(), Job.silent());

    Rule women = model.rules().rules().get(1);
    assertThat(women.sentence(model.encoding()))
        .matches("'sex' is 'f' .*'t' on the odds is \\+\\d+% .* \\+3\\d.* percentage points.*");
    Rule.Range ratio = women.effects().get(0).size();
    assertThat(Math.expm1(2)).isBetween(ratio.lower(), ratio.upper());
    assertThat(expectedEffect(model, table, 0)).isCloseTo(0, within(0.05));
    assertThat(expectedEffect(model, table, 1)).isCloseTo(0.381, within(0.05));
  }

  @Test
  void aCountIsToldAsARate() {
    ResultTable table = trial(1000, 1, 1.5, 0, OtherResponsesTest::count);
    Model model = Learner.fit(table, settings(ResponseKind.COUNT).build(), Job.silent());

    assertThat(model.rules().sentences(model.encoding()).get(1))
        .containsPattern("'t' on the rate is \\+3\\d\\d%")
        .doesNotContain("points");
    assertThat(model.warnings()).noneMatch(warning -> warning.contains("gives its average"));
    assertThat(expectedEffect(model, table, 0)).isCloseTo(0, within(0.2));
    assertThat(expectedEffect(model, table, 1)).isCloseTo(Math.expm1(1.5), withinPercentage(10));
  }

  @Test
  void timesAmountsAndLimitsAreTested() {
    Draw time =
        (location, random) -> {
          double value = Math.exp(location) * random.nextExponential();
          return value < 3 ? value : -3;
        };
    Draw amount =
        (location, random) -> random.nextInt(2) * Math.exp(location + random.nextGaussian());
    Draw floored = (location, random) -> Math.max(0, location + random.nextGaussian());
    assertForWomenOnly(
        Studied.of(trial(1000, 1, 1.5, 0, time), settings(ResponseKind.TIME).event("seen")),
        "on the time ");
    Studied amounts = Studied.of(trial(1000, 1, 1.5, 0, amount), settings(ResponseKind.AMOUNT));
    assertForWomenOnly(amounts, "on amounts above zero ");
    assertThat(amounts.rules().rules().get(1).share()).isCloseTo(0.5, within(1e-9));
    assertForWomenOnly(
        Studied.of(trial(1000, 1, 1.5, 0, floored), settings(ResponseKind.MEASUREMENT).floor(0)),
        "");
  }

  @Test
  void theSubjectsOwnLevelsDoNotAbsorbTheEffect() {
    double[] levels = new Random(2).doubles(200, -1, 1).toArray();
    int[] row = {0};
    Draw draw = (location, random) -> count(location + levels[row[0]++ % 200], random);
    assertForWomenOnly(
        Studied.of(trial(600, 1, 1.5, 0, draw), settings(ResponseKind.COUNT).subject("id")),
        "on the rate ");
  }

  @Test
  void aGroupThatAlwaysSaysNoGetsAFiniteEffectAndAWideInterval() {
    Studied found =
        Studied.of(trial(400, 1, -50, 0, OtherResponsesTest::yes), settings(ResponseKind.YES_NO));

    // Half a yes among 100 treated women, against even odds; its variance is about 1 / 0.5.
    assertThat(found.first().at(found.terms(1)).value()).isCloseTo(Math.log(0.005), within(0.7));
    assertThat(found.first().at(found.terms(1)).standardError()).isCloseTo(1.43, within(0.3));
    assertThat(found.rules().rules().get(0).effects().get(0).size().upper()).isBetween(-0.99, -0.8);
  }

  @Test
  void oneRatioOfOddsForAllIsSeldomSaidToVary() {
    assertThat(
            IntStream.range(0, 200)
                .mapToObj(seed -> trial(300, 7919L * seed, 1.5, 1.5, OtherResponsesTest::yes))
                .map(table -> Studied.of(table, settings(ResponseKind.YES_NO)).first().kind()))
        .filteredOn(Kind.ONE::equals)
        .hasSizeGreaterThanOrEqualTo(188);
  }
}
