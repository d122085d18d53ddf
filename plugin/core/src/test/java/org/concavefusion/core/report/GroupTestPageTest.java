package org.concavefusion.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.concavefusion.core.effects.Studied;
import org.concavefusion.core.inference.Contrast;
import org.concavefusion.core.inference.GroupTest;
import org.concavefusion.core.inference.OverallTest;
import org.concavefusion.core.inference.Profile;
import org.concavefusion.core.inference.TestResult;
import org.concavefusion.core.inference.TestSettings;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.results.Formed;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.simulation.Noise;
import org.concavefusion.core.simulation.Scenario;
import org.concavefusion.core.table.ResultTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

class GroupTestPageTest {
  @RegisterExtension final Browser browser = new Browser();

  private TestResult open(String name, Fitted fitted) {
    TestSettings settings = TestSettings.builder().resamples(39).build();
    TestResult result = GroupTest.run(fitted.model(), fitted.table(), settings, Job.silent());
    PageData data = Pages.groupTestData(fitted.model(), result);
    browser.open("test-" + name, Pages.groupTest(data, Host.FILE));
    browser.assertSound();
    return result;
  }

  @Test
  void showsTheVerdictThenProfilesAndLabelledContrasts() {
    TestResult result = open("groups", Fitted.of(Scenario.twoGroups(2).withCovariates(8), 200));

    assertThat(result.verdict().get(0)).startsWith(browser.text("h1"));
    assertThat(browser.text("#p-value")).isEqualTo("0.025");
    assertThat(browser.text("#contrasts h2")).contains(Contrast.ASSUMPTION);
    assertThat(browser.texts("#contrasts small")).containsExactly(Contrast.Kind.PAIR.label());
    assertThat(browser.count(".unconfirmed")).isZero();
    assertThat(browser.texts(".profile h3").stream().map(title -> title.split(" ")[0]))
        .containsExactlyElementsOf(result.profiles().stream().map(Profile::column).toList());

    assertThat(browser.count(".profile:not(.folded)")).isEqualTo(6);
    browser.find("#profiles .fold").sendKeys(Keys.ENTER);
    assertThat(browser.count(".profile:not(.folded)")).isEqualTo(result.profiles().size());
    browser.actions().moveToElement(browser.centred(".bar")).perform();
    assertThat(browser.text(".tooltip")).contains("simulated table");
  }

  @Test
  void aOneGroupModelHasOnlyTheVerdict() {
    open("one-group", Fitted.of(Scenario.oneGroup(Noise.NORMAL), 150));

    assertThat(browser.text(".outcome")).contains("Not significant at the 5% level");
    assertThat(browser.count("#profiles, #contrasts, .chart")).isZero();
    assertThat(browser.text("#overall")).contains("nothing to compare").doesNotContain("0 of 0");
  }

  @Test
  void aPValueAboveTheShareOfSimulatedTablesIsExplained() {
    Model model = Formed.TWO_LINES.model();
    OverallTest faint = new OverallTest(0.6065, 0.5, List.of(0.0, 0.0, 0.0, 1.0), 0.05, 100);
    TestResult result =
        new TestResult(
            TestSettings.builder().build(),
            faint,
            List.of("No."),
            List.of(),
            List.of(),
            List.of(100L),
            100,
            List.of(),
            List.of());
    browser.open("test-faint", Pages.groupTest(Pages.groupTestData(model, result), Host.FILE));

    assertThat(browser.text("#overall")).contains("1 of 4", "keeps the p-value above");
  }

  @Test
  void theSharesOfManyGroupsFitTheWindow() {
    ResultTable table =
        Studied.table(
            180,
            1,
            List.of("kind", "y"),
            (at, random) ->
                List.of("Kind of store " + at % 3, 12 * (at % 6) + random.nextGaussian()));
    open("six", Fitted.of(table, FitSettings.of("y")));

    assertThat(browser.count(".shares td[data-title]")).isEqualTo(6 * 3);
  }

  @Test
  void aSplitThatTheTestDoesNotConfirmIsFlagged() {
    Scenario scenario = Scenario.oneGroup(Noise.NORMAL);
    open("forced", Fitted.of(scenario.stream(150, 1), scenario.settings().groups(2)));

    assertThat(browser.count(".unconfirmed ~ #contrasts")).isEqualTo(1);
  }

  @Test
  void effectsAreComparedJointlyAndOneByOne() {
    TestResult result = open("slopes", Fitted.of(Scenario.twoSlopes().withCovariates(1), 120));

    assertThat(result.notes()).isNotEmpty();
    assertThat(browser.texts("#profiles > .note")).endsWith(result.notes().toArray(String[]::new));

    assertThat(browser.texts("#contrasts h3")).hasSize(3).contains("Intercept", "z");
  }

  @Test
  void namesAndCategoriesStayText() {
    open("awkward", Fitted.awkward(0, 1e12));

    assertThat(browser.text("#profiles")).contains(Fitted.NUMBER, Fitted.CATEGORY, Fitted.LEVEL);
    assertThat(browser.count("img")).isZero();
  }
}
