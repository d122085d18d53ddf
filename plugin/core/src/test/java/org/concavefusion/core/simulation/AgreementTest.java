package org.concavefusion.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class AgreementTest {
  @Test
  void randIndexCountsAgreeingPairs() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 20; trial++) {
      int[] first = random.ints(40, -1, 3).toArray();
      int[] second = random.ints(40, -2, 4).toArray();
      int agreeing = 0;
      for (int i = 0; i < 40; i++) {
        for (int j = 0; j < i; j++) {
          agreeing += (first[i] == first[j]) == (second[i] == second[j]) ? 1 : 0;
        }
      }
      assertThat(Agreement.rand(first, second)).isCloseTo(agreeing / 780.0, within(1e-12));
    }
  }

  @Test
  void adjustedIndexMatchesAWorkedExample() {
    // Of 15 pairs, 6 are together in the first, 3 in the second and 2 in both.
    int[] first = {0, 0, 0, 1, 1, 1};
    int[] second = {0, 0, 1, 1, 2, 2};
    assertThat(Agreement.adjustedRand(first, second)).isCloseTo(0.8 / 3.3, within(1e-12));
  }

  @Test
  void labelsDoNotMatter() {
    assertThat(Agreement.adjustedRand(new int[] {0, 0, 1}, new int[] {7, 7, 2})).isEqualTo(1);
    assertThat(Agreement.adjustedRand(new int[] {0, 0, 0}, new int[] {1, 1, 1})).isEqualTo(1);
  }

  @Test
  void refusesGroupingsOfDifferentRows() {
    assertThatIllegalArgumentException().isThrownBy(() -> Agreement.rand(new int[3], new int[4]));
  }
}
