package org.concavefusion.core.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.concavefusion.core.effects.Studied;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.Method;
import org.concavefusion.core.simulation.Experiment;
import org.concavefusion.core.simulation.Noise;
import org.concavefusion.core.simulation.Scenario;
import org.concavefusion.core.table.ResultTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

class ReportPageTest {
  @RegisterExtension final Browser browser = new Browser();

  private Fitted open(String name, Fitted fitted) {
    browser.open("report-" + name, fitted.report(Host.FILE));
    browser.assertSound();
    return fitted;
  }

  /** The sum of a field over the data bound to the elements. */
  private double total(String selector, String expression) {
    String source = "return d3.sum(d3.selectAll(arguments[0]).data(), d => " + expression + ")";
    return ((Number) browser.script(source, selector)).doubleValue();
  }

  /** Whether a drawn line rises from left to right. */
  private boolean rises(String selector) {
    String source =
        "const path = document.querySelector(arguments[0]);"
            + " return path.getPointAtLength(0).y > path.getPointAtLength(1e4).y";
    return (Boolean) browser.script(source, selector);
  }

  @Test
  void leadsWithAnEffectThatFollowsKnownColumnsAndDrawsItsBand() {
    open("who", Fitted.of(Experiment.HINGE.table(1000, 1), Experiment.settings()));

    assertThat(browser.text("h1")).isEqualTo("The effect of 'treated' varies with 'v1'");
    assertThat(browser.text("#coefficients .term:has(.badge)")).startsWith("treated varies");
    assertThat(browser.text(".lead")).contains("changes smoothly");
    assertThat(browser.count("#who .effect-band")).isEqualTo(1);
  }

  @Test
  void opensWithTheFindingAndShowsTheChangeOfSign() {
    Fitted fitted = open("sign", Fitted.of(Scenario.reversedSlopeInClusters(), 300));

    assertThat(browser.text("h1")).isEqualTo("2 subgroups found");
    assertThat(browser.texts(".lead, .statements dd, .rules li"))
        .isEqualTo(Finding.sentences(fitted.model()));
    assertThat(browser.text("#coefficients .term:has(.alert)")).isEqualTo("x1 changes sign");
    assertThat(browser.text("#scatter .below")).isEqualTo("x1");
    assertThat(rises(".fitted")).isTrue();
    assertThat(rises(".ordinary")).isFalse();
    assertThat(browser.count(".points path")).isEqualTo(300);
    assertThat(total(".bar", "d.group == 1 ? d.rows : 0")).isEqualTo(fitted.size(1));
    assertThat(browser.count(".curve")).isEqualTo(2);
    assertThat(browser.requests()).singleElement().asString().endsWith("report-sign.html");

    browser.pick("#covariate", "x3");
    assertThat(browser.text("#scatter .below")).isEqualTo("x3");
  }

  @Test
  void withOneCovariateThePointsAreTheTablesOwnValues() {
    var sample = Scenario.twoSlopes().withCovariates(0).draw(200, 1);
    open("slopes", Fitted.of(sample.table(), sample.settings()));

    double[] response = sample.design().response();
    assertThat(total(".points path", "d.point.key == 'Row17' ? d.response : 0"))
        .isCloseTo(response[17], within(1e-9));
    assertThat(browser.text("[data-topic=EFFECTS]")).contains("falls by", "rises by");
    assertThat(browser.text(".figures section:first-child h2")).isEqualTo("Each subgroup's line");
    assertThat(browser.count(".fitted")).isEqualTo(2);
  }

  @Test
  void groupsAndPointsAreSelectedByMouseAndKeyboard() {
    Fitted fitted = open("select", Fitted.of(Scenario.twoGroups(2), 100));

    browser.find(".card").sendKeys(Keys.ENTER);
    assertThat(browser.count(".points .selected")).isEqualTo(fitted.size(0));
    assertThat(browser.count(".card[aria-pressed=true]")).isEqualTo(1);
    browser.find(".card").sendKeys(Keys.ESCAPE);
    assertThat(browser.count(".selected, .dimmed")).isZero();

    WebElement point = browser.centred(".points path:nth-child(5)");
    browser.actions().moveToElement(point).perform();
    assertThat(browser.text(".tooltip")).contains("Row", "Group");
    browser.actions().click().perform();
    assertThat(browser.text("#selection")).startsWith("Selected: 1 row.");

    WebElement plot = browser.centred(".brush .overlay");
    int across = plot.getSize().getWidth() / 2 - 3;
    int down = plot.getSize().getHeight() / 2 - 3;
    browser.actions().moveToElement(plot, -across, -down).clickAndHold().perform();
    browser.actions().moveToElement(plot, across, down).release().perform();
    assertThat(browser.text("#selection")).startsWith("Selected: 100 rows.");

    browser.find("#scatter figure").sendKeys(Keys.ARROW_RIGHT, Keys.ENTER);
    assertThat(total(".points .selected", "d.value"))
        .isEqualTo(
            ((Number)
                    browser.script(
                        "return d3.min(d3.selectAll('.points path').data(), d => d.value)"))
                .doubleValue());
  }

  @Test
  void oneGroupIsAProperAnswer() {
    open("one-group", Fitted.of(Scenario.oneGroup(Noise.NORMAL), 500));

    assertThat(browser.text("h1")).isEqualTo("No subgroups found");
    assertThat(browser.count(".card, .ordinary")).isZero();
    assertThat(browser.count("#coefficients tbody")).isEqualTo(6);
  }

  @Test
  void withoutCovariatesThereIsOnlyTheDensity() {
    open("no-covariates", Fitted.of(Scenario.threeGroups().withCovariates(0), 400));

    assertThat(browser.count("#scatter")).isZero();
    assertThat(browser.text("#density .below")).isEqualTo("y");
  }

  @Test
  void dozensOfGroupsAreFolded() {
    Scenario scenario = Scenario.twoGroups(1);
    Fitted fitted =
        open(
            "many",
            Fitted.of(
                scenario.stream(200, 1), scenario.settings().method(Method.PAPER).lambda(0.02)));
    int groups = fitted.model().solution().groups().size();

    assertThat(groups).isGreaterThan(24);
    assertThat(browser.count(".card:not(.folded)")).isEqualTo(8);
    browser.centred("#groups .fold").click();
    assertThat(browser.count(".card:not(.folded)")).isEqualTo(groups);
  }

  @Test
  void aLargeTableIsSampledAndItsWildValuesAreMarked() {
    open("large", Fitted.of(Scenario.smallGroup().withWildValues(3), 20_000));

    assertThat(browser.count(".points path")).isBetween(3000, 4000);
    assertThat(total(".points .hollow", "d.point.wild ? 1 : 0")).isEqualTo(3);
    assertThat(browser.text("#scatter .note")).contains("A sample of", "outliers");
    assertThat(total(".bar", "d.rows")).isBetween(19_950.0, 20_000.0);
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "0, 1e-12", "0, 1e12", "1e9, 1"})
  void namesStayTextAndAxesAreReadableInAnyUnits(double origin, double unit) {
    open("awkward-" + origin + "-" + unit, Fitted.awkward(origin, unit));

    assertThat(browser.text(".topic b")).isEqualTo(Fitted.RESPONSE);
    assertThat(browser.texts("#covariate option")).contains(Fitted.NUMBER, Fitted.CATEGORY);
    assertThat(browser.text(".warnings")).contains("1 ");
    assertThat(browser.count("img")).isZero();
    assertThat(total(".bar", "d.rows")).isEqualTo(120);
    List<String> ticks = browser.texts("#density .axes text[text-anchor=middle]");
    assertThat(ticks).hasSizeGreaterThan(1).doesNotHaveDuplicates();

    browser.pick("#covariate", "a_very_long");
    assertThat(browser.texts("#scatter .axes text")).anyMatch(tick -> tick.startsWith("<b>bold"));
    browser.assertSound();
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void oneMistypedResponseDoesNotSqueezeTheFigures(Method method) {
    SplittableRandom random = new SplittableRandom(1);
    open(
        "mistyped-" + method,
        Fitted.line(
            row -> row == 9 ? 1e9 : 6 * (row % 2) + random.nextGaussian(),
            FitSettings.of("y").method(method)));

    assertThat(total(".bar", "d.rows")).isEqualTo(59);
    assertThat(browser.count(".bar")).isGreaterThan(5);
    assertThat(browser.text("#density .note")).contains("Beyond the axis: 1 row");
  }

  @Test
  void everyCategoryIsNamedAndTheClearestEffectIsNotFoldedAway() {
    ResultTable table =
        Studied.table(
            280,
            1,
            List.of("region", "x", "y"),
            (at, random) -> {
              double x = random.nextInt(2);
              return List.of(
                  "Sales region number " + (10 + at % 14),
                  x,
                  2e7 + 1e6 * (9 * x + random.nextGaussian()));
            });
    open("categories", Fitted.of(table, FitSettings.of("y").covariates(List.of("region", "x"))));

    assertThat(browser.texts("#coefficients tbody:not(.folded) b").get(1)).isEqualTo("x");
    assertThat(browser.text("#coefficients small")).contains("against Sales region number 10");
    assertThat(browser.texts("#scatter .axes text"))
        .contains("0", "1", "20,000,000")
        .doesNotContain("0.5");
    assertThat(
            browser.script(
                "return new Set(d3.selectAll('.points path').data().map(d => d.left)).size"))
        .as("places of the points of a column of 0 and 1")
        .isEqualTo(280L);

    browser.pick("#covariate", "region");
    browser.assertSound();
    browser.resize(Browser.NARROW);
    browser.eventually(
        () ->
            assertThat(browser.texts("#scatter .axes text[transform*=rotate]"))
                .hasSize(14)
                .doesNotHaveDuplicates());
  }

  @Test
  void rowsWithFrequenciesAreNotCalledASample() {
    ResultTable table =
        Studied.table(
            60,
            1,
            List.of("x", "n", "y"),
            (at, random) -> List.of(at / 7.0, 1.0 + at % 3, at + random.nextGaussian()));
    open(
        "frequencies",
        Fitted.of(table, FitSettings.of("y").covariates(List.of("x")).frequencies("n")));

    assertThat(browser.text("#scatter .note"))
        .contains("however often it counts")
        .doesNotContain("sample");
  }

  @Test
  void groupsWithoutAnyErrorAreStillDrawn() {
    open(
        "exact",
        Fitted.line(row -> 6 * (row % 2), FitSettings.of("y").method(Method.PAPER).groups(2)));

    assertThat(browser.count(".card")).isEqualTo(2);

    assertThat(total(".bar", "d.rows")).isEqualTo(60);
  }

  @Test
  void theContentPolicyForbidsLoadingAnything() {
    open("policy", Fitted.of(Scenario.twoGroups(2).withCovariates(0), 60));
    Browser.save("neighbour.js", "window.loaded = true");

    browser.script(
        "document.body.append(Object.assign(document.createElement('script'), {src: 'neighbour.js'}))");

    browser.eventually(
        () ->
            assertThat(browser.console())
                .anyMatch(line -> line.contains("Content Security Policy")));
    assertThat(browser.script("return window.loaded")).isNull();
  }
}
