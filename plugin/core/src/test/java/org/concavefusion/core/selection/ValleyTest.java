package org.concavefusion.core.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.concavefusion.core.family.Measurement;
import org.junit.jupiter.api.Test;

class ValleyTest {
  @Test
  void rowsOnAPeakSpeakForAValleyAndRowsInItAgainst() {
    Valley valley = new Valley(Measurement.NORMAL, 6, 1, 0, Math.log(0.3 / 0.7));
    // The plateau runs from 2 to 7.5 at a height of 0.054, under a second peak of 0.120.
    assertThat(valley.evidence(1)).isCloseTo(Math.log(0.05 + 0.95 * 0.120 / 0.054), within(0.03));
    assertThat(valley.evidence(3.2 / 6)).isLessThan(-1.5);
    assertThat(DoubleStream.of(-2, 0, 9, 1e9).map(at -> valley.evidence(at / 6))).containsOnly(0.0);
    assertThat(valley.depth()).isPositive();
  }

  @Test
  void overlappingGroupsHaveNoValley() {
    Valley valley = new Valley(Measurement.NORMAL, 1.9, 1, 0, 0);
    assertThat(IntStream.range(-15, 25).mapToDouble(at -> valley.evidence(at / 10.0)))
        .containsOnly(0.0);
    assertThat(valley.depth()).isZero();
  }
}
