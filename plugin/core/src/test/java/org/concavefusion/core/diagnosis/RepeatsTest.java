package org.concavefusion.core.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.inference.GroupTest;
import org.concavefusion.core.inference.TestSettings;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Evidence;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.report.Finding;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows that are not independent give no clear evidence. */
class RepeatsTest {
  private static final int SUBJECTS = 30;
  private static final int VISITS = 15;

  /** Levels with a gap such as a few subjects leave by chance, in no order of the ID. */
  private static final double[] LEVELS =
      new Random(2).doubles(SUBJECTS, 0, 6).map(draw -> draw < 3 ? draw : draw + 6).toArray();

  private static ResultTable table(IntToDoubleFunction levelOfRow) {
    Random random = new Random(4);
    List<List<Object>> rows = new ArrayList<>();
    for (int row = 0; row < SUBJECTS * VISITS; row++) {
      double x = random.nextGaussian();
      rows.add(
          List.of(
              (double) (row / VISITS),
              x,
              x + levelOfRow.applyAsDouble(row) + random.nextGaussian()));
    }
    return new ResultTable(
        List.of(
            new Column("id", ColumnType.NUMBER),
            new Column("x", ColumnType.NUMBER),
            new Column("y", ColumnType.NUMBER)),
        rows);
  }

  private static Model fit(ResultTable table, String covariates) {
    return Learner.fit(
        table,
        FitSettings.of("y").covariates(List.of(covariates.split(","))).build(),
        Job.silent());
  }

  @ParameterizedTest
  @ValueSource(strings = {"x", "x,id"})
  void subgroupsOfWholeSubjectsThatDifferAreTentative(String covariates) {
    Model model = fit(table(row -> LEVELS[row / VISITS]), covariates);
    assertThat(model.solution().evidence()).isEqualTo(Evidence.TENTATIVE);
    assertThat(Finding.sentences(model))
        .anyMatch(text -> text.contains("is tentative: rows with the same 'id' are alike"));
    assertThat(model.warnings().get(0)).contains("same 'id'", FitSettings.SUBJECT_TITLE);
    assertThat(model.warnings().get(0).contains("take it out"))
        .isEqualTo(covariates.contains("id"));
  }

  @Test
  void theGroupTestSaysThatItDoesNotAllowForThem() {
    ResultTable table = table(row -> LEVELS[row / VISITS]);
    TestSettings settings = TestSettings.builder().resamples(19).build();
    assertThat(GroupTest.run(fit(table, "x"), table, settings, Job.silent()).warnings())
        .anyMatch(warning -> warning.contains("same 'id'") && warning.contains("too small"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x", "x,id"})
  void subgroupsThatRunThroughEverySubjectStayClear(String covariates) {
    Model model = fit(table(row -> 9 * (row % 2) + LEVELS[row / VISITS] % 3), covariates);
    assertThat(model.solution().evidence()).isEqualTo(Evidence.CLEAR);
  }

  @Test
  void subgroupsThatLeaveTheRowsIndependentStayClear() {
    Model model = fit(table(row -> 9 * (row / VISITS * 7 % 5 % 2)), "x");
    assertThat(model.solution().evidence()).isEqualTo(Evidence.CLEAR);
    assertThat(model.solution().reservation()).isEmpty();
  }
}
