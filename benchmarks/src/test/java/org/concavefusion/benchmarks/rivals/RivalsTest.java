package org.concavefusion.benchmarks.rivals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import org.concavefusion.benchmarks.rivals.Rivals.Answer;
import org.concavefusion.benchmarks.rivals.Rivals.Mode;
import org.concavefusion.benchmarks.rivals.Rivals.Request;
import org.concavefusion.core.simulation.Sample;
import org.concavefusion.core.simulation.Scenario;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RivalsTest {
  @ParameterizedTest
  @EnumSource(Rival.class)
  void eachSampleGetsItsOwnAnswerAndTheCacheKeepsIt(Rival rival, @TempDir Path cache) {
    assumeTrue(rival.isInstalled(), "R lacks " + rival.packageName());
    Request request = new Request(rival, 3, false, true);
    List<Sample> samples =
        List.of(
            Scenario.twoGroups(3).draw(200, 1),
            Scenario.threeGroups().draw(600, 2),
            Scenario.twoGroups(3).draw(200, 3));
    Rivals cached = new Rivals(Mode.CACHED, cache, 1);
    assertThat(cached.answers(request, samples)).isEmpty();

    List<Answer> answers = new Rivals(Mode.RUN, cache, 2).answers(request, samples);
    assertThat(answers).extracting(Answer::groups).containsExactly(2, 3, 2);
    assertThat(answers).allMatch(answer -> answer.rand() > 0.9);
    assertThat(cached.answers(request, samples)).isEqualTo(answers);
    assertThat(cached.answers(new Request(rival, 4, false, true), samples)).isEmpty();
  }
}
