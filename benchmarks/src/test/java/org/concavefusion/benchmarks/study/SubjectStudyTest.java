package org.concavefusion.benchmarks.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubjectStudyTest {
  /** The core's own tests cover the other designs. */
  @ParameterizedTest
  @ValueSource(
      strings = {"subjects-customers", "subjects-patients", "weights-one-group", "weights-survey"})
  void theDefaultFindsTheGroups(String id) {
    Cohort design =
        Cohort.all().stream().filter(one -> one.id().equals(id)).findAny().orElseThrow();
    SubjectStudy.Outcome outcome = SubjectStudy.outcome(design, 1);

    assertThat(outcome.right()).isTrue();
    assertThat(outcome.rand()).isGreaterThan(0.85);
    assertThat(outcome.slopes().tries()).isEqualTo(design.groups());
  }
}
