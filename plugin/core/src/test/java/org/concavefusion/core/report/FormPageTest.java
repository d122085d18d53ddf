package org.concavefusion.core.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.model.SolutionPath;
import org.concavefusion.core.results.Formed;
import org.concavefusion.core.settings.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The pages of models that are more than straight parallel lines. */
class FormPageTest {
  /** The bars' distances from their groups' curves, as a share of their heights. */
  static final String MISFIT =
      """
      const curves = [...document.querySelectorAll('.curve')].map(path => {
        const places = path.getAttribute('d').match(/-?[\\d.]+,-?[\\d.]+/g).map(p => p.split(',').map(Number));
        return d3.scaleLinear(places.map(p => p[0]), places.map(p => p[1])).clamp(true);
      });
      const bars = [...document.querySelectorAll('.bar')].map(bar => [bar.getBBox(), bar.__data__]);
      return d3.sum(bars, ([box, bar]) => Math.abs(curves[bar.group](box.x + box.width / 2) - box.y))
        / d3.sum(bars, ([box]) => box.height)""";

  /** The points' mean offset from their groups' lines in pixels, in the plot's worst quarter. */
  private static final String OFF_LINE =
      """
      const lines = new Map([...document.querySelectorAll('.fitted')].map(path => {
        const places = path.getAttribute('d').slice(1).split('L').map(p => p.split(',').map(Number));
        return [path.getAttribute('stroke'), d3.scaleLinear(places.map(p => p[0]), places.map(p => p[1]))];
      }));
      const offsets = [...document.querySelectorAll('.points path')].map(point => {
        const {left, top} = point.__data__;
        return [left, top - lines.get(point.getAttribute('color'))(left)];
      });
      return d3.max(d3.groups(offsets, ([left]) => Math.floor(left / 125)),
        ([, part]) => Math.abs(d3.mean(part, ([, offset]) => offset)))""";

  @RegisterExtension final Browser browser = new Browser();

  private double figure(String script) {
    return ((Number) browser.script(script)).doubleValue();
  }

  @ParameterizedTest
  @EnumSource(Formed.class)
  void theLinesRunThroughThePointsAndTheCurvesAlongTheBars(Formed formed) {
    browser.open("form-" + formed, Fitted.of(formed).report(Host.FILE));
    browser.assertSound();
    browser.pick("#covariate", "x");

    // On a log scale the average lies a little above the points.
    assertThat(figure(OFF_LINE)).as("pixels, in the worst quarter of the plot").isLessThan(5);
    // The skewed table's density has a step, which no family follows.
    assertThat(figure(MISFIT)).isLessThan(formed == Formed.SKEWED ? 0.45 : 0.35);
    assertThat(figure("return d3.sum(d3.selectAll('.bar').data(), bar => bar.rows)"))
        .isCloseTo(Formed.ROWS, within(3.0));
    assertThat(browser.text("#density .below").endsWith("(log scale)"))
        .isEqualTo(formed.equation().logScale());
    assertThat(browser.texts(".lead, .statements dd, .rules li"))
        .hasSameSizeAs(Finding.sentences(formed.model()));
  }

  @Test
  void anElasticityHasTwoLogAxesAndIsReadInPercent() {
    browser.open("form-elasticity", Fitted.of(Formed.LOG_LOG).report(Host.FILE));
    browser.pick("#covariate", "x");

    assertThat(browser.texts("#scatter .axis-title"))
        .allMatch(title -> title.endsWith("(log scale)"));
    assertThat(browser.texts(".reading"))
        .anyMatch(text -> text.matches("−(1.9|2|2.1)% per 1% more"));
    assertThat(browser.text("#coefficients .term b"))
        .contains("Average y")
        .doesNotContain("Intercept");
  }

  @Test
  void theCandidatesAreDrawnAndListedWithTheirReasons() {
    Model model = Formed.TWO_LINES.model();
    browser.open("form-candidates", Fitted.of(Formed.TWO_LINES).report(Host.FILE));
    long rejected =
        model.findings().solutions().stream().flatMap(one -> one.rejection().stream()).count();

    assertThat(browser.count("#candidates tbody")).isEqualTo(model.findings().solutions().size());
    assertThat(browser.count("#candidates circle.aside")).isPositive().isEqualTo((int) rejected);
    assertThat(
            Double.parseDouble(browser.texts("#candidates tr.answer td").get(4).replace(",", "")))
        .isCloseTo(
            model.solution().refinement().orElseThrow().compared().bic(), withinPercentage(0.01));
    for (Solution solution : model.findings().solutions()) {
      assertThat(browser.text("#candidates table"))
          .containsIgnoringCase(solution.rejection().orElse(""));
    }
  }

  @Test
  void thePapersMethodHasNoFormAndNoCandidates() {
    Fitted fitted =
        Fitted.of(Formed.TWO_LINES.table(60, 1), Formed.settings().method(Method.PAPER));
    browser.open("form-paper", fitted.report(Host.FILE));

    assertThat(browser.text("h1")).contains("possible subgroups");
    assertThat(browser.count("#candidates, [data-topic=FORM], .reading")).isZero();
  }

  @ParameterizedTest
  @EnumSource(names = {"LOG_LOG", "OWN_SLOPES", "SPLINE"})
  void everyPathSaysWhatItsValuesAre(Formed formed) {
    browser.open("form-path-" + formed, Pages.path(formed.model(), Host.FILE));
    browser.assertSound();

    for (SolutionPath path : formed.model().findings().paths()) {
      browser.script(
          "const list = document.getElementById('start'); if (list) {"
              + " list.selectedIndex = arguments[0]; list.dispatchEvent(new Event('change')); }",
          formed.model().findings().paths().indexOf(path));
      String title = browser.texts("#strands .axis-title").get(0);
      assertThat(title.endsWith("(log scale)")).isEqualTo(path.start().endsWith("(log scale)"));
      assertThat(title.startsWith("Position")).isEqualTo(path.start().contains(", along "));
      assertThat(browser.find(".strands path").getDomAttribute("d")).doesNotContain("NaN");
    }
  }
}
