package org.concavefusion.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.concavefusion.core.settings.Method;
import org.concavefusion.core.simulation.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The pages in a KNIME report, which takes one element of HTML from each view, and in print. */
class KnimeReportTest {
  /** A report takes the first node of the content. It cannot send half of a surrogate pair. */
  private static final String TAKE =
      """
      return reported.map(html => decodeURIComponent(encodeURIComponent(
        new DOMParser().parseFromString(html, 'text/html').body.firstChild.outerHTML)))""";

  private static final String REPORT =
      """
      <!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
      <style>body { font-size: 40px } main, svg { display: none }</style>
      <h1>Another view</h1>
      <section style="aspect-ratio: 4 / 3; max-height: 50vh; overflow: hidden">""";

  @RegisterExtension final Browser browser = new Browser();

  private void report(FrameHost host, String name, String page) throws IOException {
    host.open(browser, page, "rendering=REPORT&selected=group:0");
    int charts = browser.count(".canvas");
    List<?> contents = (List<?>) FrameHost.run(browser, TAKE);
    assertThat(contents).hasSize(1);
    browser.open("in-report-" + name, REPORT + contents.get(0));

    assertThat(shown(".canvas svg")).hasSize(charts).isNotEmpty();
    assertThat(all("script, button, select, input, img, [tabindex], .dimmed")).isEmpty();
    assertThat(shown("main").get(0)).doesNotContain("Drag a box", "Pick ", "Show all");
    assertThat(browser.find("h1").getCssValue("font-size")).as("outside").isEqualTo("80px");
    assertThat(browser.find("section").getSize().height)
        .as("the room that it gets")
        .isGreaterThanOrEqualTo(browser.find("div").getSize().height);
    browser.resize(500);
    assertThat((Long) browser.script("return document.documentElement.scrollWidth"))
        .isLessThanOrEqualTo(500L);
  }

  private List<String> shown(String selector) {
    return inCopy(selector, "e.checkVisibility()");
  }

  private List<String> all(String selector) {
    return inCopy(selector, "true");
  }

  private List<String> inCopy(String selector, String condition) {
    String source =
        "return [...document.querySelector('div').shadowRoot.querySelectorAll(arguments[0])]"
            + (".filter(e => " + condition + ").map(e => e.textContent)");
    return ((List<?>) browser.script(source, selector)).stream().map(String.class::cast).toList();
  }

  @ParameterizedTest
  @EnumSource
  void theReportIsHandedOverWithItsNamesAsText(FrameHost host) throws IOException {
    report(host, "report", Fitted.awkward(0, 1).report(Host.KNIME));

    assertThat(shown(".topic b")).containsExactly(Fitted.RESPONSE);
    assertThat(shown(".picker b")).isEqualTo(shown("#scatter .below")).hasSize(1);
    assertThat(shown(".points path")).hasSize(120);
    assertThat(shown(".card")).hasSize(2);
  }

  @Test
  void thePathIsHandedOverAtItsChosenPoint() throws IOException {
    Fitted fitted = Fitted.of(Scenario.twoSlopes(), 120);
    report(FrameHost.STAND_IN, "path", Pages.path(fitted.model(), Host.KNIME));

    assertThat(shown("#point h2")).singleElement().asString().endsWith("marked");
    assertThat(shown(".picker b")).endsWith("z");
  }

  @Test
  void theGroupTestIsHandedOver() throws IOException {
    PageData data = new PageData(Browser.resource("group-test-1.0.pagedata"));
    report(FrameHost.STAND_IN, "test", Pages.groupTest(data, Host.KNIME));

    assertThat(shown("#p-value")).containsExactly("0.025");
  }

  @Test
  void onPaperNothingStaysFolded() throws IOException {
    Scenario scenario = Scenario.twoGroups(1);
    Fitted fitted =
        Fitted.of(scenario.stream(100, 1), scenario.settings().method(Method.PAPER).lambda(0.02));
    int groups = fitted.model().solution().groups().size();
    report(FrameHost.STAND_IN, "many", fitted.report(Host.KNIME));
    assertThat(shown(".card")).hasSize(groups).hasSizeGreaterThan(8);

    browser.open("printed", fitted.report(Host.FILE));
    String cards =
        "dispatchEvent(new Event(arguments[0]));"
            + " return [...document.querySelectorAll('.card, .fold')]"
            + ".filter(e => e.checkVisibility()).length";
    assertThat(browser.script(cards, "beforeprint")).isEqualTo((long) groups);
    assertThat(browser.script(cards, "afterprint")).as("eight and a button").isEqualTo(9L);
    browser.assertSound();
  }
}
