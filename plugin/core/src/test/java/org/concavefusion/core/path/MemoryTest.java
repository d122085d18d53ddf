package org.concavefusion.core.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.concavefusion.core.design.Design;
import org.concavefusion.core.message.InputException;
import org.junit.jupiter.api.Test;

class MemoryTest {
  private static final long GIGABYTE = 1_000_000_000L;
  private final Design design = Designs.intercepts(new double[10_000]);
  private final Memory memory = Memory.of(design, design.rows(), false);

  @Test
  void refusesWhatWillNotFitWithTheSizeAndTheSetting() {
    assertThatCode(() -> memory.require(design, GIGABYTE)).doesNotThrowAnyException();
    assertThatThrownBy(() -> Memory.of(design, design.rows(), true).require(design, GIGABYTE))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("10,000 rows", "1.17 GB", "there is 1 GB", "solver to automatic");
  }

  @Test
  void solvesOnlyAsManyLambdasAtOnceAsFit() {
    assertThat(memory.lanes(GIGABYTE, 0)).isEqualTo(1);
    assertThat(memory.lanes(4 * GIGABYTE, 0)).isEqualTo(3);
    assertThat(memory.lanes(4 * GIGABYTE, 3 * GIGABYTE)).isEqualTo(1);
  }
}
