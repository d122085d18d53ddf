package org.concavefusion.core.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concavefusion.core.report.HandMade.group;

import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.settings.Method;
import org.concavefusion.core.simulation.Sample;
import org.concavefusion.core.simulation.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingTest {
  private static HandMade twoGroups(HandMade model, double oneGroupCriterion) {
    return model
        .solution(100, group(300, 1), group(900, 4))
        .solution(oneGroupCriterion, group(1200, 3));
  }

  private static String text(HandMade model) {
    return String.join("\n", Finding.sentences(model.build()));
  }

  @Test
  void saysHowManyHowLargeHowFarApartAndPutsAChangeOfSignNext() {
    Model model = twoGroups(new HandMade().slope("mass", -1, 1.5), 180).build();

    assertThat(Finding.headline(model)).isEqualTo("2 subgroups found");
    assertThat(Finding.sentences(model))
        .containsExactly(
            "The 1,200 rows fall into 2 subgroups: 300 (25%) in Group 1 and 900 (75%) in Group 2."
                + " At the same 'mass', 'y' is 3 higher in Group 2 than in Group 1, 6 times the"
                + " standard deviation within a group.",
            "The slope of 'mass' changes sign: it is -1 in ordinary regression, but +1.5 within the"
                + " subgroups.",
            "The evidence for subgroups rather than one group is very strong (the BIC score is"
                + " better by 80; above 10 counts as very strong).");
  }

  @Test
  void aSlopeThatCouldBeZeroDoesNotChangeSign() {
    assertThat(text(twoGroups(new HandMade().slope("noise", -0.05, 0.05), 180)))
        .contains("No slope differs")
        .doesNotContain("sign");
    assertThat(text(twoGroups(new HandMade().slope("hidden", -0.05, 2), 180)))
        .contains("The slope of 'hidden' changes: it is -0.05")
        .doesNotContain("sign");
  }

  @Test
  void namesTheLargestChangesFirstAndNotAllOfMany() {
    HandMade model = new HandMade();
    for (int slope = 2; slope <= 6; slope++) {
      model.slope("x" + slope, 1, slope);
    }
    assertThat(text(twoGroups(model, 180)))
        .containsSubsequence("5 slopes", "'x6'", "'x5'", "'x4'", "2 more")
        .doesNotContain("'x3'");
  }

  @ParameterizedTest
  @CsvSource({"101, is weak", "104, is moderate", "108, is strong", "111, is very strong"})
  void gradesTheEvidence(double oneGroupCriterion, String grade) {
    assertThat(text(twoGroups(new HandMade(), oneGroupCriterion))).contains(grade);
  }

  @Test
  void noSubgroupsIsAnAnswerAndNamesTheSplitThatWasSetAside() {
    Model model =
        new HandMade()
            .slope("age", 1, 1)
            .solution(100, group(297, 0))
            .rejected("there is no valley between its groups", 90, group(111, 0), group(186, 1))
            .lastIsRunnerUp()
            .build();

    assertThat(Finding.headline(model)).isEqualTo("No subgroups found");
    List<String> sentences = Finding.sentences(model);
    assertThat(sentences.get(0)).startsWith("No subgroups found. One regression describes");
    assertThat(sentences)
        .last()
        .isEqualTo(
            "A model with 2 subgroups (111 and 186 rows) was set aside:"
                + " there is no valley between its groups. To see it, set \"Number of subgroups\""
                + " to 2 (--groups 2).");
    assertThat(Finding.sentences(model, Host.KNIME)).last().asString().endsWith("\" to 2.");
  }

  @Test
  void evidenceIsGradedAlsoWhereTheAlternativesWereFittedToASample() {
    HandMade model =
        new HandMade().solution(100, group(9000, 0), group(9000, 3)).solution(400, group(2000, 1));

    assertThat(text(model)).contains("very strong", "better by 300");
  }

  @Test
  void aCloseRunnerUpIsNamed() {
    assertThat(text(twoGroups(new HandMade(), 101).lastIsRunnerUp()))
        .contains("A model with one group came close", "--groups 1");
  }

  @Test
  void aFurtherGroupThatGainsTooLittleLeavesTheAnswerFound() {
    Model model = withThreeGroupsAt(99);

    assertThat(Finding.headline(model)).isEqualTo("2 subgroups found");
    assertThat(Finding.sentences(model)).last().asString().contains("came close");
  }

  @Test
  void aFurtherGroupThatGainsEnoughIsTheMethodsChoice() {
    Model model = withThreeGroupsAt(98);

    assertThat(Finding.headline(model)).isEqualTo("2 subgroups, as chosen");
    assertThat(Finding.sentences(model)).last().asString().contains("the method would choose");
  }

  private static Model withThreeGroupsAt(double criterion) {
    return new HandMade()
        .solution(100, group(90, 0), group(90, 3))
        .solution(criterion, group(60, 0), group(60, 2), group(60, 4))
        .lastIsRunnerUp()
        .build();
  }

  @Test
  void subgroupsThatWereAskedForAreNotCalledFound() {
    HandMade model = twoGroups(new HandMade(), 95);
    model.settings.groups(2);

    assertThat(Finding.headline(model.build())).isEqualTo("2 subgroups, as chosen");
    assertThat(text(model)).contains("may not be real: one group describes the data as well");
  }

  @Test
  void oneGroupThatWasPickedOnThePathDoesNotDenySubgroups() {
    HandMade model =
        new HandMade().solution(150, group(200, 0)).solution(100, group(100, 0), group(100, 3));

    assertThat(Finding.headline(model.build())).isEqualTo("One group, as chosen");
    assertThat(text(model)).doesNotContain("No subgroups");
  }

  @Test
  void saysWhoseEffectIsWhat() {
    HandMade model =
        new HandMade()
            .effect("arm", 0.4, "placebo", "drug")
            .solution(100, group(50, 0, -1), group(50, 1, 0.05), group(50, 2, 2.5));

    assertThat(Finding.sentences(model.build()).get(1))
        .isEqualTo(
            "With 'arm' being drug rather than placebo, 'y' falls by 1 in Group 1, shows no clear"
                + " change in Group 2 (+0.05) and rises by 2.5 in Group 3. Ordinary regression"
                + " blends these into +0.4.");
  }

  @Test
  void subgroupsThatDifferOnlyInLevelAreNotSaidToRespondDifferently() {
    HandMade model =
        new HandMade().effect("dose", 1).solution(1, group(50, 0, 1), group(50, 3, 1.1));

    assertThat(Finding.headline(model.build())).isEqualTo("2 subgroups found");
    assertThat(text(model))
        .contains("'y' is 3 higher in Group 2", "within the margin of error of each other");
  }

  @ParameterizedTest
  @CsvSource({"0, true", "2, false"})
  void saysWhereTheEffectsRestOnOneUntreatedLevel(double gap, boolean said) {
    Sample sample = Scenario.treatment(0.3, gap).draw(400, 1);
    Model model = Learner.fit(sample.table(), sample.settings().build(), Job.silent());

    assertThat(Finding.sentences(model).toString().contains("start from the same level"))
        .isEqualTo(said);
  }

  @Test
  void sizesThatMisstateTheSharesAreCorrected() {
    Group unaffected = new Group(150, HandMade.estimates(0, 0), 0.5, List.of(0.0));
    Group affected = new Group(50, HandMade.estimates(0, 3), 0.5, List.of(0.0));
    HandMade model = new HandMade().effect("dose", 1).solution(1, unaffected, affected);

    assertThat(Finding.headline(model.build())).isEqualTo("2 subgroups that respond differently");
    assertThat(text(model)).contains("150 (75%)", "shares are 50% for Group 1 and 50% for Group 2");
  }

  @Test
  void sharesOfTwoGroupsAddUp() {
    assertThat(text(new HandMade().solution(1, group(105, 0), group(95, 3))))
        .contains("105 (52%)", "95 (48%)");
  }

  @Test
  void dozensOfGroupsStillTakeAFewLinesAndThePapersMethodClaimsNoEvidence() {
    HandMade model =
        new HandMade()
            .solution(
                1, IntStream.range(0, 40).mapToObj(k -> group(1 + k, k)).toArray(Group[]::new));
    model.settings.method(Method.PAPER);

    assertThat(text(model))
        .contains("40 subgroups, the largest of 40 (5%) and the smallest of 1 (under 1%)")
        .contains("does not say how sure")
        .hasSizeLessThan(500);
  }
}
