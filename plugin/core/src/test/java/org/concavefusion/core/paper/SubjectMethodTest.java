package org.concavefusion.core.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.inference.GroupTest;
import org.concavefusion.core.inference.TestResult;
import org.concavefusion.core.inference.TestSettings;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.model.SolutionPath;
import org.concavefusion.core.prediction.Predictor;
import org.concavefusion.core.results.PathChoice;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.Method;
import org.concavefusion.core.settings.PenaltyKind;
import org.concavefusion.core.simulation.Agreement;
import org.concavefusion.core.simulation.Visits;
import org.concavefusion.core.storage.ModelFile;
import org.concavefusion.core.table.ResultTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The paper's method on rows that are kept together. */
class SubjectMethodTest {
  private static final int SUBJECTS = 40;
  private static final ResultTable TWO = Visits.TWO_SLOPES.table(1, SUBJECTS, 10);
  private static final Model MODEL = fit(TWO, settings());

  private static FitSettings.Builder settings() {
    return Visits.settings().method(Method.PAPER).steps(14);
  }

  private static Model fit(ResultTable table, FitSettings.Builder settings) {
    return Learner.fit(table, settings.build(), Job.silent());
  }

  /** Each subject's group, which all its rows must have. */
  private static Map<String, Integer> groups(Model model, ResultTable table) {
    Predictor predictor = Predictor.bind(model, table.columns()).study(table, Job.silent());
    Map<String, Integer> groups = new HashMap<>();
    table.forEach(
        row -> {
          int group = predictor.predict(row).group();
          assertThat(groups.computeIfAbsent(row.text(0), name -> group)).isEqualTo(group);
        });
    return groups;
  }

  private static double rand(Model model, ResultTable table, int trueGroups) {
    Map<String, Integer> groups = groups(model, table);
    return Agreement.adjustedRand(
        IntStream.range(0, groups.size()).map(subject -> subject % trueGroups).toArray(),
        IntStream.range(0, groups.size()).map(subject -> groups.get("S" + subject)).toArray());
  }

  /** R: lmer(y ~ 0 + group + group:time + (time | id), REML = FALSE), with the true groups. */
  @Test
  void itsEstimatesAreTheMixedModelsWithTheGroupsKnown() {
    Solution solution = MODEL.solution();
    assertThat(rand(MODEL, TWO, 2)).isEqualTo(1);
    double few = Math.sqrt(SUBJECTS / (SUBJECTS - 2.0));
    assertThat(
            solution.groups().stream()
                .flatMap(group -> group.own().stream())
                .flatMapToDouble(
                    one -> Arrays.stream(new double[] {one.value(), one.standardError() / few}))
                .toArray())
        .containsExactly(
            new double[] {
              -0.853703, 0.532315, -0.987277, 0.024548, 0.146965, 0.532315, 0.022818, 0.024548
            },
            within(2e-4));
    double deviance = 1251.85321;
    assertThat(solution.criterion())
        .isCloseTo(
            (deviance + Math.log(2 * SUBJECTS) * Math.log(SUBJECTS) * 4) / SUBJECTS, within(1e-4));
    assertThat(MODEL.findings().solutions())
        .allMatch(other -> other.criterion() >= solution.criterion());
  }

  @Test
  void wholeLinesAreFusedWhereGroupsDifferInTwoWays() {
    ResultTable table = Visits.NINE_CLASSES.table(1, 90, 12);
    Model model = fit(table, settings());
    assertThat(rand(model, table, 9)).isEqualTo(1);
    assertThat(model.findings().paths().get(model.findings().choice().path()).start())
        .isEqualTo("Own lines");
    // The point's lines are in the table's units, and drawn a little towards the one-group line.
    assertThat(
            model.point().coefficients().stream()
                .mapToDouble(line -> line.get(1))
                .max()
                .orElseThrow())
        .isCloseTo(1.6, within(0.1));
  }

  @Test
  void eachSubjectIsANamedStrandInItsGroup() {
    Map<String, Integer> groups = groups(MODEL, TWO);
    for (SolutionPath path : MODEL.findings().paths()) {
      assertThat(path.strandNames()).containsExactlyInAnyOrderElementsOf(groups.keySet());
      assertThat(path.finalGroups())
          .isEqualTo(path.strandNames().stream().map(groups::get).toList());
    }
  }

  @Test
  void theSavedModelPredictsAndIsTested() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ModelFile.write(MODEL, bytes);
    Model read = ModelFile.read(new ByteArrayInputStream(bytes.toByteArray()));
    assertThat(read).isEqualTo(MODEL);
    assertThat(rand(read, Visits.TWO_SLOPES.table(2, SUBJECTS, 10), 2)).isEqualTo(1);
    TestResult result =
        GroupTest.run(read, TWO, TestSettings.builder().resamples(19).build(), Job.silent());
    assertThat(result.overall().significant()).isTrue();
    assertThat(result.contrasts()).isNotEmpty();
  }

  @Test
  void theOrderOfTheRowsChangesNothing() {
    List<List<Object>> rows = new ArrayList<>(TWO.rows());
    Collections.shuffle(rows, new Random(1));
    assertThat(fit(new ResultTable(TWO.columns(), rows), settings()).solution())
        .isEqualTo(MODEL.solution());
  }

  @Test
  void aSubjectWithOneRowTakesPart() {
    ResultTable table =
        new ResultTable(TWO.columns(), TWO.rows().subList(9, TWO.rows().size() - 9));
    Model model = fit(table, settings());
    assertThat(model.solution().subjects().orElseThrow().count()).isEqualTo(SUBJECTS);
    assertThat(rand(model, table, 2)).isGreaterThan(0.8);
  }

  @ParameterizedTest
  @EnumSource(PenaltyKind.class)
  void everyPenaltyEndsInOneGroup(PenaltyKind penalty) {
    Model model = fit(Visits.TWO_SLOPES.table(1, 12, 10), settings().penalty(penalty));
    assertThat(PathChoice.byGroups(model, 1).solution().subjects().orElseThrow().sizes())
        .containsExactly(12);
  }

  @Test
  void theNumberOfGroupsOrLambdaCanBeSet() {
    assertThat(fit(TWO, settings().groups(3)).solution().groups()).hasSize(3);
    double lambda = MODEL.point().lambda();
    assertThat(groups(fit(TWO, settings().lambda(lambda)), TWO)).isEqualTo(groups(MODEL, TWO));
    assertThatThrownBy(() -> fit(TWO, settings().lambda(1e-6)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("40 subgroups among 40 subjects", "larger lambda");
    assertThatThrownBy(() -> fit(TWO, settings().lambda(1e3).groups(2)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("gives 1 subgroup, not the 2");
  }

  @Test
  void aSamplesGroupsAreCarriedOverToAllSubjects() {
    ResultTable table = Visits.TWO_SLOPES.table(1, 700, 8);
    Model model = fit(table, settings().lambda(0.6));
    assertThat(model.solution().subjects().orElseThrow().count()).isEqualTo(700);
    assertThat(rand(model, table, 2)).isGreaterThan(0.97);
    assertThat(model.warnings()).anyMatch(warning -> warning.contains("sample of 500 subjects"));
  }
}
