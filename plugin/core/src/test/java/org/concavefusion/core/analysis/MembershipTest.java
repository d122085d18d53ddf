package org.concavefusion.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.report.Finding;
import org.concavefusion.core.results.CoefficientTable;
import org.concavefusion.core.results.Interval;
import org.concavefusion.core.results.PartTable;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.storage.ModelFile;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MembershipTest {
  private static final FitSettings.Builder SETTINGS =
      FitSettings.of("y").covariates(List.of("x")).membership(List.of("age"));

  /** The log odds of the upper group are 2 age, so its share is a half. */
  private static ResultTable table(long seed, double gap, double slope, double bend) {
    Random random = new Random(seed);
    List<List<Object>> rows = new ArrayList<>();
    for (int row = 0; row < 400; row++) {
      double x = random.nextGaussian();
      double age = random.nextGaussian();
      int group = random.nextDouble() < 1 / (1 + Math.exp(-2 * age)) ? 1 : 0;
      double ofAge = slope * age + bend * Math.tanh(3 * age);
      rows.add(List.of(gap * group + x + ofAge + random.nextGaussian(), x, age));
    }
    return new ResultTable(
        Stream.of("y", "x", "age").map(name -> new Column(name, ColumnType.NUMBER)).toList(), rows);
  }

  private static Model fit(ResultTable table) {
    return Learner.fit(table, SETTINGS.build(), Job.silent());
  }

  @Test
  void aMembershipColumnHasAnInfluenceAndNoEffect() throws IOException {
    Model model = fit(table(1, 3, 0, 0));

    assertThat(model.solution().groups()).hasSize(2);
    assertThat(CoefficientTable.of(model).rows()).noneMatch(row -> row.get(0).equals("age"));
    assertThat(PartTable.of(model).rows())
        .filteredOn(row -> "age".equals(row.get(1)))
        .singleElement()
        .satisfies(row -> assertThat(2.0).isBetween((Double) row.get(5), (Double) row.get(6)));
    assertThat(Finding.sentences(model)).anyMatch(text -> text.contains("'age', the odds of"));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ModelFile.write(model, bytes);
    assertThat(ModelFile.read(new ByteArrayInputStream(bytes.toByteArray())).encoding())
        .isEqualTo(model.encoding());
  }

  @Test
  void theSharesIntervalsAreAsWideAsTheyVary() {
    List<Model> models =
        LongStream.range(0, 20).mapToObj(seed -> fit(table(seed, 4, 0, 0))).toList();

    int covered = 0;
    for (Model model : models) {
      Estimate share = model.solution().refinement().orElseThrow().effects().share(0);
      assertThat(share.standardError()).isCloseTo(Math.sqrt(0.25 / 400), within(0.003));
      Interval interval = Interval.ofShare(share, model);
      covered += interval.lower() < 0.5 && 0.5 < interval.upper() ? 1 : 0;
    }
    assertThat(covered).isGreaterThanOrEqualTo(17);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 3})
  void anEffectThatWasDeniedMakesNoGroupsAndIsNamed(double bend) {
    Model model = fit(table(2, 0, 2, bend));

    assertThat(model.solution().groups()).hasSize(1);
    assertThat(model.warnings())
        .anyMatch(text -> text.contains("'age'") && text.contains("covariate"));
  }

  @Test
  void theResponseCannotTellItsOwnGroups() {
    FitSettings settings = FitSettings.of("y").membership(List.of("y")).build();

    assertThatThrownBy(() -> Learner.fit(table(1, 3, 0, 0), settings, Job.silent()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("membership columns");
  }
}
