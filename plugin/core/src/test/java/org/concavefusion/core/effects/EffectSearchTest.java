package org.concavefusion.core.effects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Demand;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Variation.Kind;
import org.concavefusion.core.prediction.Scorer;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.ModelForm;
import org.concavefusion.core.settings.ResponseScale;
import org.concavefusion.core.simulation.Experiment;
import org.concavefusion.core.table.ResultTable;
import org.junit.jupiter.api.Test;

class EffectSearchTest {
  private static final List<String> NAMES = List.of("x", "g", "t", "y");

  private interface Response {
    double of(double x, String g, double t, Random random);
  }

  private static ResultTable trial(Response response) {
    return trial(3, response);
  }

  private static ResultTable trial(long seed, Response response) {
    return Studied.table(
        480,
        seed,
        NAMES,
        (at, random) -> {
          double x = random.nextGaussian();
          String g = "r" + (1 + at % 6);
          double t = random.nextInt(2);
          return List.of(x, g, t, response.of(x, g, t, random));
        });
  }

  private static FitSettings.Builder settings() {
    return FitSettings.of("y").covariates(List.of("x", "g")).slopes(List.of("t"));
  }

  private static double error(Experiment experiment, Kind kind, String... columns) {
    ResultTable table = experiment.table(1000, 1);
    Studied found = Studied.of(table, Experiment.settings());
    assertThat(found.first().kind()).isEqualTo(kind);
    assertThat(found.variations().columns(found.encoding())).containsExactlyInAnyOrder(columns);
    assertThat(found.variations().fits(found.encoding())).isTrue();
    Scorer scorer = Scorer.of(found.encoding(), found.solution());
    double effects = 0;
    double responses = 0;
    for (int row = 0; row < 1000; row++) {
      double[] terms = found.terms(row);
      List<Object> cells = table.rows().get(row);
      double truth = experiment.effect(cells);
      double effect = scorer.score(Double.NaN, terms).expectedEffect(1);
      effects += Math.pow(effect + found.variations().departure(0, terms) - truth, 2);
      double mean = truth * terms[0] + (Double) cells.get(2) + (Double) cells.get(3) / 2;
      double expected = scorer.score(Double.NaN, terms).expected();
      responses += Math.pow(expected + found.variations().shift(found.encoding(), terms) - mean, 2);
    }
    assertThat(Math.sqrt(responses / 1000)).isLessThan(0.22);
    return Math.sqrt(effects / 1000);
  }

  @Test
  void tellsRulesFromSmoothChangesAndFromOneEffect() {
    assertThat(error(Experiment.STEP, Kind.RULE, "v1", "v2")).isLessThan(0.25);
    assertThat(error(Experiment.HINGE, Kind.SMOOTH, "v1")).isLessThan(0.25);
    assertThat(error(Experiment.LINE, Kind.SMOOTH, "v1")).isLessThan(0.2);
    assertThat(error(Experiment.CONSTANT, Kind.ONE)).isLessThan(0.15);
  }

  @Test
  void mergesTheCategoriesThatActAlike() {
    Studied found =
        Studied.of(
            trial(
                (x, g, t, random) -> x + (g.matches("r[24]") ? 2 * t : 0) + random.nextGaussian()),
            settings());
    assertThat(found.first().effect())
        .extracting(group -> Demand.words(group.where(), found.encoding()))
        .containsExactly("'g' is not 'r2' or 'r4'", "'g' is 'r2' or 'r4'");
    Estimate effect = found.first().at(found.terms(1));
    assertThat(effect.value()).isCloseTo(2, within(0.4));
    assertThat(effect.standardError()).isCloseTo(2 / Math.sqrt(160), within(0.03));
    assertThat(found.first().profiles().get(0).effects().get(3).value())
        .isCloseTo(effect.value(), within(1e-9));
  }

  @Test
  void theFusionFindsThreeKindsOfLevel() {
    double[] effects = {2.1, 0, 1, 0.1, 2, 0.9, 50};
    double[] precisions = {100, 100, 100, 100, 100, 100, 0};
    assertThat(LevelFusion.merge(effects, precisions)).containsExactly(2, 0, 1, 0, 2, 1, 0);
  }

  @Test
  void aCurveOrUnequalSpreadIsNoVariation() {
    ResultTable curved =
        Studied.table(
            480,
            5,
            NAMES,
            (at, random) -> {
              double x = random.nextGaussian();
              double t = x + random.nextGaussian();
              return List.of(x, "r" + at % 3, t, x * x + t * t / 2 + random.nextGaussian());
            });
    assertThat(Studied.of(curved, settings()).variations().any()).isFalse();
    ResultTable uneven = trial((x, g, t, random) -> t + Math.exp(x * t) * random.nextGaussian());
    assertThat(Studied.of(uneven, settings()).variations().any()).isFalse();
  }

  @Test
  void oneEffectInPercentVariesOnlyWhereUnitsAreAskedFor() {
    ResultTable table = trial((x, g, t, random) -> Math.exp(x / 2 + t + random.nextGaussian() / 5));
    assertThat(Studied.of(table, settings()).first().kind()).isEqualTo(Kind.ONE);
    Studied raw = Studied.of(table, settings().scale(ResponseScale.RAW).groups(1));
    assertThat(raw.first().kind()).isEqualTo(Kind.SMOOTH);
    FitSettings free = settings().build();
    assertThat(EffectSearch.find(raw.design(), raw.solution(), free, Job.silent()).any()).isFalse();
  }

  @Test
  void aVariationMustLieBeyondTheHiddenGroups() {
    Response hidden =
        (x, g, t, random) ->
            (x + random.nextGaussian() > 0 ? 4 + 2 * t : 0) + random.nextGaussian() / 2;
    // One table in twenty may show a variation by chance.
    assertThat(Stream.of(1, 2, 3, 4, 5).map(seed -> Studied.of(trial(seed, hidden), settings())))
        .filteredOn(found -> found.first().kind() == Kind.HIDDEN)
        .hasSizeGreaterThanOrEqualTo(4);
    Studied both =
        Studied.of(
            trial((x, g, t, random) -> hidden.of(x, g, t, random) + (g.equals("r3") ? t : 0)),
            settings());
    assertThat(both.solution().groups()).hasSize(2);
    assertThat(both.variations().columns(both.encoding())).containsExactly("g");
  }

  @Test
  void copiesOfASubjectsRowAddNoEvidenceButFrequenciesDo() {
    ResultTable few = trial((x, g, t, random) -> x + t + t * x / 10 + random.nextGaussian());
    List<String> names = List.of("x", "g", "t", "y", "n");
    ResultTable copied =
        Studied.table(
            800,
            1,
            names,
            (at, random) -> {
              List<Object> row = new ArrayList<>(few.rows().get(at / 8));
              row.set(3, (Double) row.get(3) + random.nextGaussian() / 10);
              row.add((double) (at / 8));
              return row;
            });
    assertThat(Studied.of(copied, settings().subject("n")).first().kind()).isEqualTo(Kind.ONE);
    ResultTable counted =
        Studied.table(
            100,
            1,
            names,
            (at, random) -> {
              List<Object> row = new ArrayList<>(few.rows().get(at));
              row.add(30.0);
              return row;
            });
    assertThat(Studied.of(counted, settings().frequencies("n").groups(1)).variations().any())
        .isTrue();
  }

  @Test
  void eachArmOfATrialGetsItsOwnAnswer() {
    ResultTable table =
        Studied.table(
            600,
            2,
            NAMES,
            (at, random) -> {
              String arm = List.of("none", "b", "c").get(at % 3);
              String sex = random.nextBoolean() ? "f" : "m";
              double effect = arm.equals("c") && sex.equals("f") ? 2 : 0;
              return List.of(random.nextGaussian(), sex, arm, effect + random.nextGaussian());
            });
    assertThat(Studied.of(table, settings()).variations().effects())
        .extracting(one -> one.kind())
        .containsExactly(Kind.ONE, Kind.RULE);
  }

  @Test
  void theOrderOfRowsAndColumnsAndTheUnitsDoNotMatter() {
    ResultTable table = trial((x, g, t, random) -> (x > 0.3 ? 2 * t : 0) + random.nextGaussian());
    List<List<Object>> rows = new ArrayList<>();
    for (List<Object> row : table.rows()) {
      rows.add(List.of(1e6 + 50 * (Double) row.get(0), row.get(1), row.get(2), row.get(3)));
    }
    Collections.reverse(rows);
    Studied one = Studied.of(table, settings());
    Studied other =
        Studied.of(
            new ResultTable(table.columns(), rows), settings().covariates(List.of("g", "x")));
    assertThat(one.first().kind()).isEqualTo(Kind.RULE);
    for (int row = 0; row < 480; row++) {
      assertThat(other.first().at(other.terms(479 - row)).value())
          .isCloseTo(one.first().at(one.terms(row)).value(), within(1e-6));
    }
  }

  @Test
  void saysWhenItDidNotLook() {
    ResultTable table = trial((x, g, t, random) -> t + random.nextGaussian());
    assertThat(Studied.of(table, settings().form(ModelForm.STRAIGHT)).variations().effects())
        .isEmpty();
    Studied alone = Studied.of(table, settings().covariates(List.of()));
    assertThat(alone.first().sentence(alone.encoding())).contains("was not tested");
    ResultTable exact = trial((x, g, t, random) -> x + t);
    assertThat(Studied.of(exact, settings()).variations().any()).isFalse();
  }
}
