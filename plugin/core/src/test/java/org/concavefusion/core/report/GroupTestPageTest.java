package org.concavefusion.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.concavefusion.core.inference.Contrast;
import org.concavefusion.core.inference.GroupTest;
import org.concavefusion.core.inference.Profile;
import org.concavefusion.core.inference.TestResult;
import org.concavefusion.core.inference.TestSettings;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.simulation.Noise;
import org.concavefusion.core.simulation.Scenario;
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
    assertThat(browser.count("#contrasts tbody tr")).isEqualTo(result.contrasts().size());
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
    assertThat(browser.count("#profiles, #contrasts")).isZero();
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
