package org.concavefusion.benchmarks.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FormStudyTest {
  static Stream<String> designs() {
    return Awkward.ALL.stream().map(Awkward::name);
  }

  @ParameterizedTest
  @MethodSource("designs")
  void theDefaultFindsTheGroupsWhateverTheForm(String name) {
    Awkward design = Awkward.of(name);
    List<FormStudy.Outcome> outcomes =
        LongStream.rangeClosed(1, 3)
            .mapToObj(seed -> FormStudy.outcome(design, 400, seed + 1))
            .toList();

    assertThat(outcomes)
        .allMatch(FormStudy.Outcome::right)
        .allMatch(outcome -> name.equals("older") || outcome.clear() == design.groups() > 1)
        .allMatch(outcome -> outcome.rand() > 0.75);
  }
}
