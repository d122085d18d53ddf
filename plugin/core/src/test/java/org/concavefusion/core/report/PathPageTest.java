package org.concavefusion.core.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.PathPoint;
import org.concavefusion.core.model.SolutionPath;
import org.concavefusion.core.results.PathChoice;
import org.concavefusion.core.settings.Method;
import org.concavefusion.core.simulation.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

class PathPageTest {
  @RegisterExtension final Browser browser = new Browser();

  private Model open(String name, Fitted fitted) {
    browser.open("path-" + name, Pages.path(fitted.model(), Host.FILE));
    browser.assertSound();
    return fitted.model();
  }

  private void expectPoint(PathPoint point) {
    String[] heading =
        browser
            .text("#point h2")
            .replace(" chosen", "")
            .replace(" marked", "")
            .split(" at lambda ");
    assertThat(heading[0]).isEqualTo(Words.count(point.groups(), "group"));
    assertThat(Double.parseDouble(heading[1])).isCloseTo(point.lambda(), withinPercentage(0.5));
    assertThat(
            browser.texts("#point tbody td:nth-child(2)").stream()
                .mapToInt(Integer::parseInt)
                .sum())
        .isEqualTo(point.sizes().stream().mapToInt(Integer::intValue).sum());
  }

  @Test
  void movingAlongLambdaShowsThatPointsGroups() {
    Scenario scenario = Scenario.twoGroups(1);
    Model model =
        open("paper", Fitted.of(scenario.stream(100, 1), scenario.settings().method(Method.PAPER)));
    List<PathPoint> points = model.findings().paths().get(0).points();

    assertThat(
            browser.script(
                "return d3.sum(d3.selectAll('.strands path').data().flat(), s => s.strands)"))
        .as("every row is drawn between every two lambdas")
        .isEqualTo(100L * (points.size() - 1));
    assertThat(
            browser.script(
                "return new Set([...document.querySelectorAll('.strands path')].map(e => e.getAttribute('stroke'))).size"))
        .isEqualTo((long) model.solution().groups().size());
    assertThat(browser.count("line.chosen")).isEqualTo(3);
    expectPoint(model.point());

    browser.find("#lambda").sendKeys(Keys.HOME, Keys.ARROW_RIGHT);
    expectPoint(points.get(1));

    WebElement plot = browser.centred("#strands .sensor");
    browser.actions().moveToElement(plot, plot.getSize().getWidth() / 2 - 2, 0).perform();
    expectPoint(points.get(points.size() - 1));
    browser.actions().moveToElement(browser.find("#point h2")).perform();
    expectPoint(points.get(1));

    browser.find("#point button").click();
    expectPoint(model.point());
  }

  @Test
  void opensOnTheAnswersStartAndOffersTheOthers() {
    Model model = open("starts", Fitted.of(Scenario.reversedSlopeInClusters(), 300));
    List<SolutionPath> paths = model.findings().paths();
    int chosen = model.findings().choice().path();

    assertThat(browser.count("#start option")).isEqualTo(paths.size()).isGreaterThan(1);
    assertThat(browser.text("#start option:checked"))
        .isEqualTo(paths.get(chosen).start() + " (marked)");

    SolutionPath other = paths.get(chosen == 0 ? 1 : 0);
    browser.pick("#start", other.start());
    browser.find("#lambda").sendKeys(Keys.END, Keys.HOME);
    expectPoint(other.points().get(0));
    assertThat(browser.count("line.chosen")).isZero();
  }

  @Test
  void showsOneCoefficientAtATime() {
    open("slopes", Fitted.of(Scenario.twoSlopes(), 120));
    assertThat(browser.texts("#strands .axis-title")).containsExactly("Effect of z", "Lambda");
    String before = browser.find(".strands path").getDomAttribute("d");

    browser.pick("#coefficient", "Intercept");

    assertThat(browser.texts("#strands .axis-title")).containsExactly("Intercept", "Lambda");
    assertThat(browser.find(".strands path").getDomAttribute("d")).isNotEqualTo(before);
  }

  @Test
  void aTypedLambdaIsAPathOfOnePoint() {
    Scenario scenario = Scenario.twoGroups(1);
    Model model =
        open(
            "one-lambda",
            Fitted.of(
                scenario.stream(60, 1), scenario.settings().method(Method.PAPER).lambda(0.4)));

    expectPoint(model.point());
    assertThat(browser.find("#lambda").isDisplayed()).isFalse();
  }

  @Test
  void aPickedSolutionIsTheOneShown() {
    Model picked = PathChoice.byGroups(Fitted.of(Scenario.threeGroups(), 150).model(), 1);
    browser.open("path-picked", Pages.path(picked, Host.KNIME));

    assertThat(browser.text("h1")).endsWith("one group");
    expectPoint(picked.point());

    List<PathPoint> points =
        picked.findings().paths().get(picked.findings().choice().path()).points();
    int other =
        IntStream.range(0, points.size())
            .filter(at -> points.get(at).solution().isPresent())
            .findFirst()
            .orElseThrow();
    browser.find("#lambda").sendKeys(Keys.HOME + Keys.ARROW_RIGHT.toString().repeat(other));
    assertThat(browser.text("#point .note")).contains("To put out this model, enter lambda");
  }

  @Test
  void namesStayTextInTinyUnits() {
    open("awkward", Fitted.awkward(0, 1e-12));

    assertThat(browser.text(".topic b")).isEqualTo(Fitted.RESPONSE);
  }
}
