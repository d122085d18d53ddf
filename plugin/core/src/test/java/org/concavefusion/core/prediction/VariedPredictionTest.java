package org.concavefusion.core.prediction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.effects.Studied;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.results.PathChoice;
import org.concavefusion.core.results.SubjectTable;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.ResponseKind;
import org.concavefusion.core.settings.ResponseScale;
import org.concavefusion.core.table.ResultTable;
import org.junit.jupiter.api.Test;

/** A solution has absorbed part of an effect that varies, and no output may count that twice. */
class VariedPredictionTest {
  private static final int VISITS = 6;
  private static final double SPREAD = 0.4;

  private interface Draw {
    double of(double location, Random random);
  }

  private static double logNormal(double location, Random random) {
    return Math.exp(location + SPREAD * random.nextGaussian() - SPREAD * SPREAD / 2);
  }

  private static double count(double location, Random random) {
    int count = 0;
    for (double time = random.nextExponential(); time < Math.exp(location); count++) {
      time += random.nextExponential();
    }
    return count;
  }

  /** A quarter of the rows are treated, which helps the women only. */
  private static ResultTable trial(double level, double effect, Draw draw) {
    return Studied.table(
        2400,
        1,
        List.of("y", "t", "sex", "seen"),
        (at, random) ->
            List.of(
                draw.of(level + (at % 8 == 0 ? effect : 0), random),
                at % 8 < 2 ? 1.0 : 0.0,
                at % 2 == 0 ? "f" : "m",
                true));
  }

  private static FitSettings.Builder settings() {
    return FitSettings.of("y").covariates(List.of("sex")).slopes(List.of("t")).groups(1);
  }

  private static Model fit(ResultTable table, FitSettings.Builder settings) {
    Model model = Learner.fit(table, settings.build(), Job.silent());
    assertThat(model.variations().any()).isTrue();
    return model;
  }

  private static double[] fitted(Model model, ResultTable table) {
    Predictor predictor = Predictor.bind(model, table.columns()).study(table, Job.silent());
    double[] fitted = new double[table.rows().size()];
    int[] next = {0};
    table.forEach(row -> fitted[next[0]++] = predictor.predict(row).fitted());
    return fitted;
  }

  private static double mean(ResultTable table, int column, IntPredicate row) {
    return IntStream.range(0, table.rows().size())
        .filter(row)
        .mapToDouble(at -> (Double) table.rows().get(at).get(column))
        .average()
        .orElseThrow();
  }

  private static void assertFitsEachCell(
      ResultTable table, FitSettings.Builder settings, double percent) {
    double[] fitted = fitted(fit(table, settings), table);
    for (int cell = 0; cell < 4; cell++) {
      int first = cell;
      double mean = mean(table, 0, at -> at % 2 == first % 2 && (at % 8 < 2) == (first < 2));
      assertThat(fitted[cell]).as("cell " + cell).isCloseTo(mean, withinPercentage(percent));
    }
  }

  @Test
  void aLogScaleKeepsItsMeans() {
    assertFitsEachCell(
        trial(2, 1, VariedPredictionTest::logNormal), settings().scale(ResponseScale.LOG), 3);
  }

  @Test
  void amountsKeepTheirMeans() {
    Draw amount = (location, random) -> random.nextInt(20) == 0 ? 0 : logNormal(location, random);
    assertFitsEachCell(trial(2, 1, amount), settings().family(ResponseKind.AMOUNT), 4);
  }

  @Test
  void timesKeepTheirMeans() {
    Draw weibull = (location, random) -> Math.exp(location) * Math.sqrt(random.nextExponential());
    assertFitsEachCell(trial(2, 1, VariedPredictionTest::logNormal), settings().event("seen"), 4);
    assertFitsEachCell(trial(2, 1.2, weibull), settings().event("seen"), 6);
  }

  @Test
  void ratesAndChancesAreThoseOfTheirRows() {
    Draw yes = (location, random) -> random.nextDouble() < 1 / (1 + Math.exp(-location)) ? 1 : 0;
    assertFitsEachCell(
        trial(-1, 2, VariedPredictionTest::count), settings().family(ResponseKind.COUNT), 2);
    assertFitsEachCell(trial(-1, 4, yes), settings().family(ResponseKind.YES_NO), 2);
  }

  @Test
  void anotherSolutionSaysThatItLeavesTheVariationOut() {
    ResultTable table =
        trial(2, 1, (location, random) -> location + random.nextGaussian() + 8 * random.nextInt(2));
    Model model = fit(table, settings().groups(2));

    assertThat(PathChoice.byGroups(model, 1).warnings())
        .anyMatch(warning -> warning.contains("varies with 'sex'. This solution and its"));
    assertThat(PathChoice.byGroups(model, 2).warnings())
        .noneMatch(warning -> warning.contains("varies with 'sex'. This solution and its"));
  }

  /** The response of every second subject, who is above 50, rises faster by 0.1 a week. */
  private static ResultTable cohort(Draw draw) {
    return Studied.table(
        120 * VISITS,
        1,
        List.of("y", "t", "age", "id"),
        (at, random) -> {
          int subject = at / VISITS;
          Random own = new Random(7919L * subject);
          double week = at % VISITS;
          double slope = 0.1 * (subject % 2) + 0.08 * own.nextGaussian();
          return List.of(
              draw.of(2 + 0.3 * own.nextGaussian() + week * slope, random),
              week,
              subject % 2 == 1 ? 51.0 + subject / 2 % 4 : 50.0 - subject / 2 % 4,
              "s" + (100 + subject));
        });
  }

  private static ResultTable subjects(ResultTable table, ResponseScale scale) {
    Model model = fit(table, settings().covariates(List.of("age")).subject("id").scale(scale));
    double[] fitted = fitted(model, table);
    IntPredicate lastOfOlder = at -> at % (2 * VISITS) == 2 * VISITS - 1;
    assertThat(
            IntStream.range(0, fitted.length)
                .filter(lastOfOlder)
                .mapToDouble(at -> fitted[at])
                .average()
                .orElseThrow())
        .isCloseTo(mean(table, 0, lastOfOlder), withinPercentage(1.5));
    return SubjectTable.of(
        model, Predictor.bind(model, table.columns()).study(table, Job.silent()).subjects());
  }

  @Test
  void aSubjectsOwnSlopeHoldsTheVariationOnce() {
    ResultTable subjects =
        subjects(
            cohort((location, random) -> location + 0.1 * random.nextGaussian()),
            ResponseScale.RAW);

    assertThat(mean(subjects, 6, at -> at % 2 == 1) - mean(subjects, 6, at -> at % 2 == 0))
        .isCloseTo(0.1, within(0.035));
  }

  @Test
  void aSubjectAtTheCutHasAnOrdinaryIntercept() {
    ResultTable subjects =
        subjects(
            cohort((location, random) -> Math.exp(location + 0.1 * random.nextGaussian())),
            ResponseScale.LOG);

    assertThat(subjects.rows())
        .allSatisfy(row -> assertThat((Double) row.get(5)).isBetween(-100.0, 100.0));
  }
}
