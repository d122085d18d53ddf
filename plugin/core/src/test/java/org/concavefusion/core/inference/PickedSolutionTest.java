package org.concavefusion.core.inference;

import static org.assertj.core.api.Assertions.assertThat;

import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.results.Formed;
import org.concavefusion.core.results.PathChoice;
import org.junit.jupiter.api.Test;

class PickedSolutionTest {
  @Test
  void rowsThatAreAlikeStayAlikeUnderAnotherSolution() {
    Model picked =
        PathChoice.byGroups(Formed.LOG_SCALE.model().withReservation("rows are alike"), 1);
    TestSettings settings = TestSettings.builder().resamples(19).build();

    assertThat(GroupTest.run(picked, Formed.LOG_SCALE.table(), settings, Job.silent()).warnings())
        .anyMatch(warning -> warning.contains("as independent, but rows are alike"));
  }
}
