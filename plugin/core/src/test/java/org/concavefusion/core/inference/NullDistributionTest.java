package org.concavefusion.core.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.concavefusion.core.job.Job;
import org.junit.jupiter.api.Test;

/** The parts of the overall test that need no search. */
class NullDistributionTest {
  private final SplittableRandom random = new SplittableRandom(1);

  private static double[] redraw(double[] values) {
    SinglePeak peak = SinglePeak.of(values);
    UniformRandomProvider random = new SplitMix64(1);
    return DoubleStream.generate(() -> peak.draw(random)).limit(40_000).toArray();
  }

  private static double share(double[] values, double from, double to) {
    return Arrays.stream(values).filter(value -> value >= from && value < to).count()
        / (double) values.length;
  }

  @Test
  void theSinglePeakKeepsSkew() {
    double[] drawn = redraw(DoubleStream.generate(random::nextExponential).limit(3000).toArray());
    assertThat(share(drawn, 0, 0.5)).isCloseTo(1 - Math.exp(-0.5), within(0.025));
    assertThat(share(drawn, 3, 99)).isCloseTo(Math.exp(-3), within(0.015));
  }

  @Test
  void theSinglePeakFillsAValley() {
    double[] values =
        IntStream.range(0, 3000)
            .mapToDouble(row -> random.nextGaussian() + (row % 3 == 0 ? 8 : 0))
            .toArray();
    double[] drawn = redraw(values);
    assertThat(share(values, 3.5, 4.5)).isLessThan(0.002);
    assertThat(share(drawn, 3.5, 4.5)).isCloseTo(share(drawn, 7.5, 8.5), within(0.005));
    assertThat(share(drawn, -1, 1)).isCloseTo(share(values, -1, 1), within(0.02));
  }

  @Test
  void rowsOnAPeakSpeakForAValleyAndRowsInItAgainst() {
    Valleys valleys = new Valleys();
    valleys.set(new double[] {0, 6}, new double[] {1, 1}, new double[] {0.7, 0.3});
    // The plateau runs from 2 to 7.5 at a height of 0.054, under a second peak of 0.120.
    assertThat(valleys.evidence(6)).isCloseTo(Math.log(0.05 + 0.95 * 0.120 / 0.054), within(0.03));
    assertThat(valleys.evidence(3.2)).isLessThan(-1.5);
    assertThat(DoubleStream.of(-2, 0, 9, 1e9).map(valleys::evidence)).containsOnly(0.0);
  }

  @Test
  void overlappingGroupsHaveNoValley() {
    Valleys valleys = new Valleys();
    valleys.set(new double[] {0, 1.9}, new double[] {1, 1}, new double[] {0.5, 0.5});
    assertThat(IntStream.range(-30, 50).mapToDouble(at -> valleys.evidence(at / 10.0)))
        .containsOnly(0.0);
  }

  @Test
  void findsTheStepOfARoundedResponse() {
    assertThat(Rounding.step(new double[] {1, 1, 1.5, 1.5, 1.5, 2, 9, 9, 9.5})).isEqualTo(0.5);
    assertThat(Rounding.step(new double[] {0, 0, 0, 1, 1, 1, 50, 300, 1e9})).isEqualTo(1);
    assertThat(Rounding.step(new double[] {0, 0, 0, 0, 0, 5, 5.25, 5.5})).isEqualTo(0.25);
    assertThat(Rounding.step(new double[] {1, 2, 3})).isZero();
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
