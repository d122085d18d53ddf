package org.concavefusion.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.engine.Ascent;
import org.concavefusion.core.engine.Fit;
import org.concavefusion.core.engine.Labels;
import org.concavefusion.core.family.Measurement;
import org.concavefusion.core.form.Freedom;
import org.concavefusion.core.form.Ground;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Findings;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.prediction.Prediction;
import org.concavefusion.core.prediction.Scorer;
import org.concavefusion.core.results.PathChoice;
import org.concavefusion.core.selection.Arms;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.simulation.Agreement;
import org.concavefusion.core.simulation.Sample;
import org.concavefusion.core.simulation.Scenario;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TreatmentsTest {
  private static final String MATCH = "the other way round";

  private static Findings fit(Sample sample) {
    return RefinedMethod.fit(sample.design(), sample.settings().build(), Job.silent());
  }

  /** Fits rows that hold the response and then the treatment. */
  private static Findings fit(Column treatment, List<List<Object>> rows) {
    ResultTable table =
        new ResultTable(List.of(new Column("y", ColumnType.NUMBER), treatment), rows);
    FitSettings settings = FitSettings.of("y").slopes(List.of(treatment.name())).build();
    return Learner.fit(table, settings, Job.silent()).findings();
  }

  private static Solution answer(Findings findings) {
    return findings.solutions().get(findings.choice().solution());
  }

  private static double[] effects(Findings findings) {
    return answer(findings).groups().stream()
        .mapToDouble(group -> group.own().get(1).value())
        .sorted()
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void evenGroupsThatDifferInBothArmsCannotBeMatched(long seed) {
    assertThat(fit(Scenario.treatment(0.5, 2).draw(400, seed)).choice().warnings())
        .singleElement()
        .asString()
        .contains(MATCH, "'treated'");
  }

  @Test
  void groupsThatCannotBeMatchedMostlyKeepTheirOrder() {
    assertThat(
            LongStream.rangeClosed(1, 40)
                .mapToObj(seed -> effects(fit(Scenario.treatment(0.5, 2).draw(400, seed)))))
        .filteredOn(effects -> effects[1] - effects[0] < 3.5)
        .hasSizeGreaterThan(30);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void groupsChangePlacesWhereTheirSizesSaySo(long seed) {
    Random random = new Random(seed);
    List<List<Object>> rows = new ArrayList<>();
    for (int row = 0; row < 400; row++) {
      double treated = row % 2;
      double level = random.nextDouble() < 0.3 ? 4 * treated - 2 : 0;
      rows.add(List.of(level + 0.5 * random.nextGaussian(), treated));
    }
    assertThat(effects(fit(new Column("treated", ColumnType.NUMBER), rows)))
        .containsExactly(new double[] {0, 4}, within(0.3));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theDoubtGoesWithItsSolutionWhenAnotherIsPicked(int learned) {
    Sample sample = Scenario.treatment(0.5, 2).draw(400, 1);
    Model model =
        Learner.fit(sample.table(), sample.settings().groups(learned).build(), Job.silent());
    Model one = PathChoice.byGroups(model, 1);
    assertThat(one.findings().choice().warnings()).noneMatch(warning -> warning.contains(MATCH));
    assertThat(PathChoice.byGroups(one, 2).findings().choice().warnings())
        .singleElement()
        .asString()
        .contains(MATCH, "'treated'");
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void unevenGroupsAreMatchedByTheirSizes(long seed) {
    Findings findings = fit(Scenario.treatment(0.3, 2).draw(400, seed));
    assertThat(effects(findings)).containsExactly(new double[] {0, 2.5}, within(0.3));
    assertThat(findings.choice().warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void allRowsMatchGroupsThatTheSampleCannot(long seed) {
    Findings findings = fit(Scenario.treatment(0.488, 2).draw(60_000, seed));
    assertThat(effects(findings)).containsExactly(new double[] {0, 2.5}, within(0.05));
    assertThat(findings.choice().warnings()).noneMatch(warning -> warning.contains(MATCH));
  }

  @Test
  void aWrongMatchingIsPutRight() {
    Sample sample = Scenario.treatment(0.3, 2).draw(400, 1);
    Design design = sample.design();
    Job job = Job.silent();
    Ground ground = Ground.of(design, design, List.of(Measurement.NORMAL), job).get(0);
    Ascent ascent = new Ascent(ground.rows(), ground.line().form().withGroups(2), job);
    int[] truth = sample.truth();
    int[] crossed =
        IntStream.range(0, 400)
            .map(row -> design.column(0)[row] > 0 ? 1 - truth[row] : truth[row])
            .toArray();
    Fit wrong = ascent.improve(ascent.fromLabels(Labels.of(crossed)), 20);
    assertThat(Agreement.rand(ground.place(wrong.mixture()).labels(), truth)).isLessThan(0.7);

    Arms.Settled settled = new Arms(ground, Freedom.NONE, job).match(wrong, false);
    assertThat(Agreement.rand(ground.place(settled.fit().mixture()).labels(), truth))
        .isGreaterThan(0.95);
    assertThat(settled.matchInDoubt()).isFalse();
  }

  /** Half of the rows gain from each of two drugs; nothing shows whether it is the same half. */
  @Test
  void twoTreatedArmsCannotBeMatchedEither() {
    Random random = new Random(1);
    List<List<Object>> rows = new ArrayList<>();
    for (int row = 0; row < 600; row++) {
      double gain = row % 3 > 0 && row % 2 == 0 ? 3 : 0;
      rows.add(List.of(gain + 0.5 * random.nextGaussian(), List.of("a", "b", "c").get(row % 3)));
    }
    Findings findings = fit(new Column("drug", ColumnType.TEXT), rows);
    assertThat(answer(findings).groups()).hasSize(2);
    assertThat(findings.choice().warnings())
        .anySatisfy(warning -> assertThat(warning).contains(MATCH, "of 'drug' is"));
  }

  /** In these samples, separate levels or scales pay for their parameters by chance. */
  @ParameterizedTest
  @ValueSource(longs = {91, 118, 163})
  void chanceGivesNoUntreatedRowAConfidentProbability(long seed) {
    Sample sample = Scenario.treatment().draw(400, seed);
    Design design = sample.design();
    Scorer scorer = Scorer.of(design.encoding(), answer(fit(sample)));
    double[] terms = new double[design.terms()];
    double surest = 0;
    for (int row = 0; row < design.rows(); row++) {
      design.loadRow(row, terms);
      Prediction prediction = scorer.score(design.response()[row], terms);
      surest = Math.max(surest, terms[0] == 0 ? prediction.probability(prediction.group()) : 0);
    }
    assertThat(surest).isBetween(0.5, 0.6);
  }

  @Test
  void aGapThatWasSetAsideIsNamed() {
    assertThat(fit(Scenario.treatment(0.5, 0.5).draw(400, 3)).choice().warnings())
        .singleElement()
        .asString()
        .contains("the same level", "'treated'");
  }
}
