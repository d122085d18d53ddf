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
import org.concavefusion.core.message.InputException;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every family must keep to. */
class FamilyContractTest {
  private static final double[] AT = {0.7, -1.2, 0.4};
  private static final double STEP = 0.002;

  /** The family's scale, finely enough and far enough out for a t's variance. */
  private static final double[] GRID =
      IntStream.range(-75_000, 75_000).mapToDouble(i -> (i + 0.5) * STEP).toArray();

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

  private static double expectation(double[] logDensity, IntToDoubleFunction ofCell) {
    return IntStream.range(0, GRID.length)
        .filter(i -> logDensity[i] > -200)
        .mapToDouble(i -> Math.exp(logDensity[i]) * STEP * ofCell.applyAsDouble(i))
        .sum();
  }

  private static double[] moved(int predictor, double amount) {
    double[] at = AT.clone();
    at[predictor] += amount;
    return at;
  }

  @ParameterizedTest
  @MethodSource("families")
  void theDensitySumsToOneAndHasTheStatedMoments(Family family) {
    double[] density = logDensity(family, GRID, AT);
    double mean = family.mean(AT);
    assertThat(expectation(density, i -> 1)).isCloseTo(1, within(1e-5));
    assertThat(expectation(density, i -> GRID[i])).isCloseTo(mean, within(1e-4));
    assertThat(expectation(density, i -> Math.pow(GRID[i] - mean, 2)))
        .isCloseTo(family.variance(AT), within(1e-3));
  }

  @ParameterizedTest
  @MethodSource("families")
  void theDerivativesMatchDifferences(Family family) {
    double[] response = {0.45, 0.62, 0.75, 1.1};
    double h = 1e-6;
    Derivatives here = Derivatives.of(family, response, AT, true);
    for (int a = 0; a < family.predictors(); a++) {
      Derivatives above = Derivatives.of(family, response, moved(a, h), true);
      Derivatives below = Derivatives.of(family, response, moved(a, -h), true);
      for (int row = 0; row < response.length; row++) {
        double slope =
            (logDensity(family, response, moved(a, h))[row]
                    - logDensity(family, response, moved(a, -h))[row])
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
  void theExpectedCurvatureIsTheMeanOfTheObserved(Family family) {
    double[] density = logDensity(family, GRID, AT);
    Derivatives observed = Derivatives.of(family, GRID, AT, true);
    Derivatives expected = Derivatives.of(family, new double[] {0.9}, AT, false);
    for (int a = 0; a < family.predictors(); a++) {
      for (int b = 0; b <= a; b++) {
        double[] curvature = observed.curvature[a][b];
        double mean = expectation(density, i -> curvature[i]);
        assertThat(expected.curvature[a][b][0])
            .as("%d, %d", a, b)
            .isCloseTo(mean, within(1e-3 * (1 + Math.abs(mean))));
        if (a != b && family.orthogonal()) {
          assertThat(mean).isCloseTo(0, within(1e-3));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("families")
  void theDrawsMatchTheDensity(Family family) {
    UniformRandomProvider random = new SplitMix64(1);
    double[] draws = DoubleStream.generate(() -> family.draw(AT, random)).limit(20_000).toArray();
    double[] density = logDensity(family, GRID, AT);
    for (double bound : new double[] {0.3, 0.55, 0.7, 0.9, 1.3}) {
      assertThat(Arrays.stream(draws).filter(draw -> draw < bound).count() / 20_000.0)
          .isCloseTo(expectation(density, i -> GRID[i] < bound ? 1 : 0), within(0.012));
    }
  }

  @ParameterizedTest
  @MethodSource("families")
  void theJacobianIsTheSlopeOfTheScale(Family family) {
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
