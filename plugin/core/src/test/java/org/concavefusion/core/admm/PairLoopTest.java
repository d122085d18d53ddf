package org.concavefusion.core.admm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.penalty.Penalty;
import org.concavefusion.core.settings.PenaltyKind;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PairLoopTest {
  @ParameterizedTest
  @EnumSource(PenaltyKind.class)
  void agreesWithThePlainTwinInAnyOrderAndWithAnyWeights(PenaltyKind kind) {
    for (int seed = 0; seed < 24; seed++) {
      compare(kind, seed, new double[] {1});
    }
  }

  /** Vectors along one line are thresholded as their signed lengths are. */
  @ParameterizedTest
  @EnumSource(PenaltyKind.class)
  void thresholdsTheLengthOfAVectorWithTheScalarRule(PenaltyKind kind) {
    for (int seed = 0; seed < 8; seed++) {
      compare(kind, seed, new double[] {0.8, -0.6});
    }
  }

  private static void compare(PenaltyKind kind, int seed, double[] direction) {
    Random random = new Random(seed);
    int size = 2 + random.nextInt(90);
    double[] values = random.doubles(size, -2, 2).toArray();
    if (seed % 2 == 0) {
      Arrays.sort(values);
    }
    double[] weights = random.ints(size, 1, seed % 3 == 0 ? 2 : 9).asDoubleStream().toArray();
    double lambda = 0.05 + random.nextDouble();
    double gamma = 2.5 + random.nextDouble();
    double theta = 0.8 + random.nextDouble();
    Penalty penalty = Penalty.of(kind, lambda, gamma, theta, 0.7);
    PairLoop tuned = new PairLoop(penalty, weights, along(direction, values), Admm.UNWEIGHTED);
    PlainPairLoop plain = new PlainPairLoop(kind, lambda, gamma, theta, 0.7, weights, values);
    double[][] sums = new double[direction.length][size];
    double[] expected = new double[size];
    for (int sweep = 0; sweep < 8; sweep++) {
      double residual = tuned.sweep(along(direction, values), sums, true, Job.silent());
      plain.sweep(values, expected);
      assertThat(residual).isCloseTo(plain.residual(values), within(1e-7));
      for (int c = 0; c < direction.length; c++) {
        assertThat(sums[c]).containsExactly(along(direction, expected)[c], within(1e-9));
      }
      Arrays.setAll(values, unit -> values[unit] + 0.3 * random.nextGaussian());
    }
  }

  private static double[][] along(double[] direction, double[] values) {
    return Arrays.stream(direction)
        .mapToObj(share -> Arrays.stream(values).map(value -> share * value).toArray())
        .toArray(double[][]::new);
  }
}
