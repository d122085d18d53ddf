package org.concavefusion.core.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.concavefusion.core.job.Job;
import org.junit.jupiter.api.Test;

/** The parts of the overall test that need no search. */
class NullDistributionTest {
  private final SplittableRandom random = new SplittableRandom(1);

  private static double share(double[] values, double from, double to) {
    return Arrays.stream(values).filter(value -> value >= from && value < to).count()
        / (double) values.length;
  }

  @Test
  void stoppingEarlyKeepsThePValueValidAndTheVerdict() {
    TestSettings settings = TestSettings.builder().build();
    int runs = 4000;
    double[] pValues = new double[runs];
    long simulated = 0;
    for (int run = 0; run < runs; run++) {
      double real = random.nextDouble();
      double[] all = random.doubles(settings.resamples()).toArray();
      Resampling result = Resampling.run(real, index -> all[index], all.length, 0.05, Job.silent());
      long asClear = Arrays.stream(all).filter(value -> value >= real).count();
      assertThat(result.pValue() <= 0.05).isEqualTo((asClear + 1.0) / (all.length + 1) <= 0.05);
      pValues[run] = result.pValue();
      simulated += result.simulated().size();
    }
    for (double level : new double[] {0.01, 0.05, 0.2, 0.5}) {
      assertThat(share(pValues, 0, level + 1e-12))
          .isCloseTo(level, within(3 * Math.sqrt(level / runs)));
    }
    assertThat(simulated / runs).isLessThan(settings.resamples() / 2);
  }
}
