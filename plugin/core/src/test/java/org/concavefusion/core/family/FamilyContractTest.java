package org.concavefusion.core.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.concavefusion.core.design.Outcome;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.settings.ResponseKind;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every family must keep to. */
class FamilyContractTest {
  /** The last is an exposure or trials; any other family sees its values. */
  private static final double[] AT = {0.7, -1.2, 0.4, 30};

  private static final double STEP = 0.002;

  /** The family's scale, finely enough and far enough out for a t's variance. */
  private static final double[] GRID =
      IntStream.range(-75_000, 75_000).mapToDouble(i -> (i + 0.5) * STEP).toArray();

  private static double[] at(Family family) {
    return new double[] {AT[0], AT[1], AT[2], family.ruler().isPresent() ? AT[3] : Outcome.SEEN};
  }

  /** Every response: the whole numbers, or the grid with the zero of an amount before it. */
  private static double[] grid(Family family) {
    if (family.ruler().isPresent()) {
      return IntStream.rangeClosed(0, (int) Math.min(600, family.ruler().get().highest(AT[3]) + 1))
          .asDoubleStream()
          .toArray();
    }
    return family.kind() == ResponseKind.AMOUNT
        ? DoubleStream.concat(DoubleStream.of(family.prepare(0)), Arrays.stream(GRID)).toArray()
        : GRID;
  }

  static Stream<Named<Family>> censored() {
    return families().filter(named -> named.getPayload() instanceof Censored);
  }

  static Stream<Named<Family>> families() {
    return Families.ALL.stream().map(family -> Named.of(family.name(), family));
  }

  private static double[][] columns(double[] at, int length) {
    double[][] columns = new double[at.length][length];
    for (int predictor = 0; predictor < at.length; predictor++) {
      Arrays.fill(columns[predictor], at[predictor]);
    }
    return columns;
  }

  private static double[] logDensity(Family family, double[] response, double[] at) {
    double[] density = new double[response.length];
    family.logDensity(response, columns(at, response.length), response.length, density);
    return density;
  }

  private record Derivatives(double[][] score, double[][][] curvature) {
    static Derivatives of(Family family, double[] response, double[] at, boolean observed) {
      int length = response.length;
      Derivatives result = new Derivatives(new double[3][length], new double[3][3][length]);
      family.differentiate(
          response, columns(at, length), length, observed, result.score, result.curvature);
      return result;
    }
  }

  private static double[] chances(Family family) {
    double[] grid = grid(family);
    double[] chances = logDensity(family, grid, at(family));
    Arrays.setAll(
        chances, i -> Math.exp(chances[i]) * (family.exact(grid[i], at(family)[3]) ? STEP : 1));
    return chances;
  }

  private static double expectation(double[] chances, IntToDoubleFunction ofCell) {
    return IntStream.range(0, chances.length)
        .filter(i -> chances[i] > 1e-80)
        .mapToDouble(i -> chances[i] * ofCell.applyAsDouble(i))
        .sum();
  }

  private static double[] moved(double[] from, int predictor, double amount) {
    double[] at = from.clone();
    at[predictor] += amount;
    return at;
  }

  @ParameterizedTest
  @MethodSource("families")
  void theDensitySumsToOneAndHasTheStatedMoments(Family family) {
    double[] grid = grid(family);
    double[] chances = chances(family);
    double mean = family.mean(at(family));
    assertThat(expectation(chances, i -> 1)).isCloseTo(1, within(1e-5));
    if (family.logScale()
        && !family.traits().contains(Family.Trait.HEAVY)
        && !family.traits().contains(Family.Trait.SKEWED)) {
      assertThat(expectation(chances, i -> Math.exp(grid[i])))
          .isCloseTo(family.expected(at(family)), within(1e-3));
    }
    Arrays.setAll(
        chances, i -> Double.isNaN(family.working(grid[i], at(family)[3])) ? 0 : chances[i]);
    double told = expectation(chances, i -> 1);
    assertThat(expectation(chances, i -> grid[i]) / told).isCloseTo(mean, within(1e-4));
    assertThat(expectation(chances, i -> Math.pow(grid[i] - mean, 2)) / told)
        .isCloseTo(family.variance(at(family)), within(1e-3));
  }

  @ParameterizedTest
  @MethodSource("families")
  void theDerivativesMatchDifferences(Family family) {
    double[] response =
        family.ruler().isPresent()
            ? new double[] {0, 1, 9, 17, 30}
            : new double[] {
              0.45, 0.62, 0.75, 1.1, family.kind() == ResponseKind.AMOUNT ? family.prepare(0) : 0.8
            };
    checkDerivatives(family, response, at(family));
    if (family.ruler().isPresent()) {
      checkDerivatives(family, response, new double[] {-1, 0.8, -1, 30});
    }
  }

  private static void checkDerivatives(Family family, double[] response, double[] at) {
    double h = 1e-6;
    Derivatives here = Derivatives.of(family, response, at, true);
    for (int a = 0; a < family.predictors(); a++) {
      Derivatives above = Derivatives.of(family, response, moved(at, a, h), true);
      Derivatives below = Derivatives.of(family, response, moved(at, a, -h), true);
      for (int row = 0; row < response.length; row++) {
        double slope =
            (logDensity(family, response, moved(at, a, h))[row]
                    - logDensity(family, response, moved(at, a, -h))[row])
                / (2 * h);
        assertThat(here.score[a][row]).isCloseTo(slope, within(1e-5));
        for (int b = 0; b <= a; b++) {
          assertThat(here.curvature[a][b][row])
              .isCloseTo((below.score[b][row] - above.score[b][row]) / (2 * h), within(1e-4));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("families")
  void theStandInHasTheMeanOfTheObservedCurvature(Family family) {
    double[] chances = chances(family);
    Derivatives observed = Derivatives.of(family, grid(family), at(family), true);
    Derivatives standIn = Derivatives.of(family, grid(family), at(family), false);
    for (int a = 0; a < family.predictors(); a++) {
      assertThat(Arrays.stream(standIn.curvature[a][a]).min().orElseThrow()).isNotNegative();
      for (int b = 0; b <= a; b++) {
        double[] curvature = observed.curvature[a][b];
        double[] guide = standIn.curvature[a][b];
        double mean = expectation(chances, i -> curvature[i]);
        assertThat(expectation(chances, i -> guide[i]))
            .as("%d, %d", a, b)
            .isCloseTo(mean, within((family.rough() ? 0.3 : 1e-3) * (1 + Math.abs(mean))));
        if (a != b && family.orthogonal()) {
          assertThat(Arrays.stream(guide).allMatch(value -> value == 0)).isTrue();
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("families")
  void theDrawsMatchTheDensity(Family family) {
    UniformRandomProvider random = new SplitMix64(1);
    double[] draws =
        DoubleStream.generate(() -> family.draw(at(family), random)).limit(20_000).toArray();
    double[] grid = grid(family);
    double[] chances = chances(family);
    for (double spreads : new double[] {-1.3, -0.5, 0, 0.7, 2}) {
      double bound = family.mean(at(family)) + spreads * Math.sqrt(family.variance(at(family)));
      assertThat(Arrays.stream(draws).filter(draw -> draw < bound).count() / 20_000.0)
          .isCloseTo(expectation(chances, i -> grid[i] < bound ? 1 : 0), within(0.012));
    }
  }

  @ParameterizedTest
  @MethodSource("censored")
  void aValueThatWasCutOffHasTheChanceOfAllBeyondIt(Family family) {
    double[] chances = chances(family);
    double[] bounds = {0.1, 0.6, 0.9, 1.3};
    for (double seen :
        family.kind() == ResponseKind.TIME
            ? new double[] {Outcome.ABOVE}
            : new double[] {Outcome.ABOVE, Outcome.BELOW}) {
      double[] at = {AT[0], AT[1], 0, seen};
      double[] logs = logDensity(family, bounds, at);
      for (int place = 0; place < bounds.length; place++) {
        double bound = bounds[place];
        assertThat(Math.exp(logs[place]))
            .isCloseTo(
                expectation(chances, i -> (GRID[i] > bound) == (seen == Outcome.ABOVE) ? 1 : 0),
                within(1e-5));
      }
      checkDerivatives(family, bounds, at);
    }
  }

  @Test
  void countsWithNextToNoDispersionArePoisson() {
    double[] counts = {0, 3, 40, 75, 5000};
    assertThat(logDensity(Families.COUNT, counts, new double[] {0.7, -14, 0, 30}))
        .containsExactly(logDensity(new Poisson(), counts, AT), within(1e-4));
  }

  @ParameterizedTest
  @MethodSource("families")
  void theJacobianIsTheSlopeOfTheScale(Family family) {
    if (family.ruler().isPresent()) {
      assertThat(family.prepare(3)).isEqualTo(3);
      assertThat(family.prepare(2.5)).isNaN();
      assertThat(family.prepare(-1)).isNaN();
      return;
    }
    double slope = (family.prepare(3 + 1e-6) - family.prepare(3 - 1e-6)) / 2e-6;
    assertThat(family.logJacobian(3)).isCloseTo(Math.log(slope), within(1e-6));
  }

  @ParameterizedTest
  @MethodSource("families")
  void aModelFileFindsItByName(Family family) {
    assertThat(Families.named(family.name())).isEqualTo(family);
    assertThat(family.relatives()).contains(family, family.plain());
  }

  @Test
  void anUnknownNameIsRefused() {
    assertThatThrownBy(() -> Families.named("cauchy"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'cauchy'");
  }
}
