package org.concavefusion.core.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.model.SolutionPath;
import org.concavefusion.core.prediction.Predictor;
import org.concavefusion.core.results.PathChoice;
import org.concavefusion.core.settings.Method;
import org.concavefusion.core.simulation.Agreement;
import org.concavefusion.core.simulation.Visits;
import org.concavefusion.core.table.ResultTable;
import org.junit.jupiter.api.Test;

/** A subject keeps the fusion's group in every output, even where another is likelier. */
class FusedSubjectsTest {
  private static final ResultTable TABLE = Visits.ONE_POPULATION.table(1, 40, 6);
  private static final Model MODEL =
      Learner.fit(TABLE, Visits.settings().method(Method.PAPER).steps(12).build(), Job.silent());

  @Test
  void everyPointsGroupsAreThoseThatArePredictedAndCounted() {
    assertThat(MODEL.findings().solutions())
        .anyMatch(solution -> !solution.fused().orElseThrow().exceptions().isEmpty());
    for (int index = 0; index < MODEL.findings().paths().size(); index++) {
      for (var point : MODEL.findings().paths().get(index).points()) {
        check(PathChoice.byLambda(MODEL, point.lambda(), index));
      }
    }
  }

  private static void check(Model model) {
    Predictor predictor = Predictor.bind(model, TABLE.columns()).study(TABLE, Job.silent());
    Map<String, Integer> groups = new HashMap<>();
    TABLE.forEach(row -> groups.put(row.text(0), predictor.predict(row).group()));
    SolutionPath path = model.findings().paths().get(model.findings().choice().path());
    assertThat(path.strandNames().stream().map(groups::get).toList()).isEqualTo(path.finalGroups());
    assertThat(Agreement.rand(array(path.finalGroups()), array(model.point().strandGroups())))
        .isEqualTo(1);
    Solution solution = model.solution();
    for (int group = 0; group < solution.groups().size(); group++) {
      int size = Collections.frequency(groups.values(), group);
      assertThat(solution.subjects().orElseThrow().sizes().get(group)).isEqualTo(size);
      assertThat(solution.groups().get(group).size()).isEqualTo(6 * size);
      assertThat(solution.refinement().orElseThrow().effects().shares().get(group))
          .isEqualTo(size / 40.0);
    }
  }

  private static int[] array(List<Integer> values) {
    return values.stream().mapToInt(Integer::intValue).toArray();
  }

  @Test
  void afterAnotherPickTheCriterionAloneNamesTheRunnerUp() {
    Model picked = PathChoice.byGroups(MODEL, MODEL.solution().groups().size() == 1 ? 2 : 1);
    assertThat(picked.findings().runnerUp()).hasValue(MODEL.findings().choice().solution());
  }
}
