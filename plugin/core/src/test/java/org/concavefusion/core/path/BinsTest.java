package org.concavefusion.core.path;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.concavefusion.core.job.Job;
import org.junit.jupiter.api.Test;

class BinsTest {
  private static Bins bins(double[] values, int count) {
    return Bins.of(values, Bulk.of(values, 0), count, Job.silent());
  }

  @Test
  void aWildValueGetsItsOwnBinAndLeavesTheOthersAlone() {
    double[] values = new Random(1).doubles(1000).toArray();
    values[0] = 0.5;
    int[] before = bins(values, 64).binOfRow();
    values[0] = 1e9;
    int[] after = bins(values, 64).binOfRow();

    assertThat(after[0]).isEqualTo(64);
    assertThat(Arrays.copyOfRange(after, 1, 1000)).isEqualTo(Arrays.copyOfRange(before, 1, 1000));
  }

  @Test
  void heavyTailsGiveFewBinsNoneEmptyAndTheCutsRepeatThem() {
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      double[] values = random.doubles(5000).map(u -> Math.tan(Math.PI * (u - 0.5))).toArray();
      Bins bins = bins(values, 48);

      assertThat(bins.cuts().length).isBetween(48, 72);
      assertThat(IntStream.of(bins.binOfRow()).distinct()).hasSize(bins.cuts().length + 1);
      assertThat(bins.binOfRow())
          .isEqualTo(
              DoubleStream.of(values)
                  .mapToInt(v -> (int) DoubleStream.of(bins.cuts()).filter(c -> c <= v).count())
                  .toArray());
    }
  }

  @Test
  void roundedValuesOnTheEdgesKeepTheirBinsInOtherUnits() {
    double[] values = IntStream.rangeClosed(0, 128).asDoubleStream().toArray();
    int[] expected = bins(values, 64).binOfRow();
    for (double factor : new double[] {0.1, 0.3, 1e-12, 7e11}) {
      assertThat(bins(Designs.rescaled(values, factor, 3.3 * factor), 64).binOfRow())
          .isEqualTo(expected);
    }
  }

  @Test
  void mostlyTiedValuesStillHaveABulk() {
    double[] values = new double[100];
    values[3] = 1;
    values[50] = 2;

    assertThat(Bulk.of(values, 0).deviation()).isPositive();
    assertThat(bins(values, 16).cuts()).containsExactly(0.5, 1.5);
  }
}
