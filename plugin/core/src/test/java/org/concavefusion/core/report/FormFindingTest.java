package org.concavefusion.core.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concavefusion.core.model.Evidence;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.results.Formed;
import org.concavefusion.core.results.PathChoice;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.ResponseScale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The sentences on a refined solution, against the truth that its table was drawn from. */
class FormFindingTest {
  private static String text(Model model) {
    return String.join("\n", Finding.sentences(model));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          LOG_SCALE | 'y' is # times as high in Group 2 as in Group 1 | 7.4 | 0.6 | --scale raw
          LOG_SCALE | one more unit of 'x' goes with #% more 'y' | 22.1 | 1.5 | --scale raw
          LOG_LOG | 1% more 'x' goes with #% less 'y' | 2 | 0.11 | --form straight
          SPLINE | 'x' is curved: 'y' falls until about #, and then rises | 5 | 0.4 | --form straight
          OWN_SLOPES | rises by # in Group 2 | 3 | 0.1 | 'x' was found to differ
          LOG_OWN_SLOPES | rises by #% in Group 2 | 35 | 2 | --form straight
          SKEWED | 'y' is # higher in Group 2 | 20 | 0.5 | tail towards high values
          """)
  void saysWhatTheTableWasDrawnFrom(
      Formed formed, String sentence, double truth, double slack, String also) {
    String text = text(formed.model());
    Matcher figure = Pattern.compile(sentence.replace("#", "([0-9.]+)")).matcher(text);

    assertThat(figure.find()).as(text).isTrue();
    assertThat(Double.parseDouble(figure.group(1))).isCloseTo(truth, within(slack));
    assertThat(text).contains(also);
  }

  @Test
  void namesASpreadThatGrowsAndMeasuresNoGapByIt() {
    assertThat(text(Formed.GROWING_SPREAD.model()))
        .contains("The spread grows with", "--form straight")
        .doesNotContain("times the standard deviation");
  }

  @Test
  void straightLinesNameNoSettingAndAClearFindingHasOneGrade() {
    assertThat(text(Formed.TWO_LINES.model()))
        .contains("The evidence for subgroups is clear")
        .doesNotContain("--form", "--scale", "strong", "tentative");
  }

  @Test
  void aScaleThatWasAskedForIsNotOfferedToBeTurnedOff() {
    Model model =
        Fitted.of(Formed.LOG_SCALE.table(200, 2), Formed.settings().scale(ResponseScale.LOG))
            .model();

    assertThat(text(model)).contains("log scale, as asked").doesNotContain("--scale");
  }

  @Test
  void aTentativeFindingIsWordedAsOneFromItsFirstSentence() {
    SplittableRandom random = new SplittableRandom(1);
    Model model = Fitted.line(row -> random.nextGaussian(), FitSettings.of("y").groups(2)).model();

    assertThat(Finding.headline(model)).isEqualTo("2 possible subgroups, as chosen");
    assertThat(Finding.sentences(model).get(0)).startsWith("On tentative evidence");
    assertThat(text(model)).contains("would settle it").doesNotContain("strong", "is clear");
  }

  @Test
  void aSolutionOtherThanTheLearnersIsNeverClear() {
    Model three = Fitted.of(Formed.TWO_LINES.table(300, 1), Formed.settings().groups(3)).model();
    Model two = PathChoice.byGroups(three, 2);

    assertThat(two.solution().evidence()).isEqualTo(Evidence.TENTATIVE);
    assertThat(text(two)).contains("their number was chosen by hand");
  }

  @ParameterizedTest
  @EnumSource(names = {"LOG_SCALE", "OWN_SLOPES"})
  void aPickLandsOnItsOriginAndPickingBackRestoresColoursAndReach(Formed formed) {
    Model model = formed.model();
    Model one = PathChoice.byGroups(model, 1);
    Refinement.Origin origin = one.solution().refinement().orElseThrow().origin();
    Model back = PathChoice.byGroups(one, 2);

    assertThat(List.of(one.findings().choice().path(), one.findings().choice().point()))
        .containsExactly(origin.path(), origin.point());
    assertThat(one.point().solution()).hasValue(one.findings().choice().solution());
    assertThat(one.findings().paths().get(0).finalGroups()).containsOnly(0);
    assertThat(back.point()).isEqualTo(model.point());
    assertThat(back.findings().wildDistance()).isEqualTo(model.findings().wildDistance());
    for (int path = 0; path < model.findings().paths().size(); path++) {
      assertThat(back.findings().paths().get(path).finalGroups())
          .isEqualTo(model.findings().paths().get(path).finalGroups());
    }
  }

  @ParameterizedTest
  @EnumSource(Refinement.Source.class)
  void onlyWhatTheFusionProposedIsCreditedToIt(Refinement.Source source) {
    Model model = Formed.TWO_LINES.model();
    int path = model.findings().choice().path();
    int point = model.findings().choice().point();
    String said = Provenance.ofAnswer(model, new Refinement.Origin(source, path, point));

    assertThat(said)
        .contains(
            source == Refinement.Source.FUSION ? "were proposed by the marked" : "did not propose");
    assertThat(Provenance.ofAnswer(model, new Refinement.Origin(source, path, point == 0 ? 1 : 0)))
        .startsWith("You picked the marked point");
  }
}
