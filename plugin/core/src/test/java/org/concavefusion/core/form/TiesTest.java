package org.concavefusion.core.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class TiesTest {
  private static double[] normal(int rows) {
    Random random = new Random(4);
    return DoubleStream.generate(() -> 50 + 4 * random.nextGaussian()).limit(rows).toArray();
  }

  @Test
  void aResponseWithoutTiesIsLeftAlone() {
    Ties ties = new Ties(normal(500));

    assertThat(ties.spread()).isEqualTo(normal(500));
    assertThat(ties.clumping()).isEqualTo(1);
    assertThat(ties.step()).isZero();
  }

  @Test
  void roundingIsUndoneAndCostsLittleEvidence() {
    Ties ties = new Ties(Arrays.stream(normal(500)).map(Math::rint).toArray());

    assertThat(ties.step()).isEqualTo(1);
    assertThat(Arrays.stream(ties.spread()).distinct().count()).isEqualTo(500);
    assertThat(ties.clumping()).isLessThan(2);
  }

  @Test
  void aValueCopiedToFortyRowsCountsAboutOnce() {
    double[] schools = normal(60);
    double[] pupils = new double[40 * schools.length];
    Arrays.setAll(pupils, row -> schools[row % schools.length]);

    assertThat(new Ties(pupils).clumping()).isBetween(10.0, 40.0);
  }
}
