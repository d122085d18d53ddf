package org.concavefusion.benchmarks.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TargetTest {
  private static final Trial RIGHT = new Trial(1, 1, true, 0.94, 0.95, true, true, true, List.of());
  private static final Trial WARNED =
      new Trial(2, 2, false, 0.9, 0.95, true, true, true, List.of("The response looks rounded."));
  private static final Tally TALLY = new Tally(List.of(RIGHT, RIGHT, RIGHT, WARNED));

  @Test
  void theShareAndTheRandIndexMustBothHold() {
    assertThat(Target.rightGroups(0.75).andRand(0.92).verdict(TALLY)).isEqualTo("met");
    assertThat(Target.rightGroups(0.8).andRand(0.92).verdict(TALLY)).isEqualTo("**missed**");
    assertThat(Target.rightGroups(0.75).andRand(0.94).verdict(TALLY)).isEqualTo("**missed**");
    assertThat(Target.rightGroups(0.75).andRandWithin(0.01).isMet(TALLY)).isFalse();
  }

  @Test
  void wrongEffectsCountOnlyWithTheirWarning() {
    Target target = Target.rightEffectsOrWarning(1, "other way");
    Trial silent = new Trial(3, 2, true, 0.5, 0.95, true, false, true, List.of());
    Trial warned = new Trial(4, 2, true, 0.5, 0.95, true, false, true, List.of("the other way"));
    assertThat(target.isMet(new Tally(List.of(RIGHT, warned)))).isTrue();
    assertThat(target.isMet(new Tally(List.of(RIGHT, silent)))).isFalse();
  }

  @Test
  void onlyAWarningThatNamesTheCauseCounts() {
    assertThat(Target.oneGroupOrWarning(0.95, "rounded").verdict(TALLY)).isEqualTo("met (100%)");
    assertThat(Target.oneGroupOrWarning(0.95, "curve").isMet(TALLY)).isFalse();
  }
}
