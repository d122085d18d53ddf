package org.concavefusion.core.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;

class SinglePeakTest {
  private final SplittableRandom random = new SplittableRandom(1);

  private static double[] redraw(double[] values) {
    SinglePeak peak = SinglePeak.of(values, 0);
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
}
