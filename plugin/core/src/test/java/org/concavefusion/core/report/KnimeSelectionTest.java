package org.concavefusion.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.concavefusion.core.simulation.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

/** The report in a frame, under KNIME's own frame host where .ci/check-pages has fetched it. */
class KnimeSelectionTest {
  private static final Path REAL_HOST =
      Path.of("../../.ci/pages/node_modules/.cache/knime/embedder.js");

  @RegisterExtension final Browser browser = new Browser();
  private Fitted fitted;

  @BeforeEach
  void openWithTwoRowsSelected() throws IOException {
    boolean real = Files.exists(REAL_HOST);
    Browser.save(
        "embedder.js", real ? Files.readString(REAL_HOST) : Browser.resource("embedder.js"));
    fitted = Fitted.of(Scenario.twoGroups(2), 100);
    Browser.save("report-knime.html", fitted.report(Host.KNIME));
    String host = Browser.save("host.html", Browser.resource("host.html")).toUri().toString();
    browser.driver().get(host + "?page=report-knime.html&selected=row:Row3&selected=row:Row4");
    browser.driver().switchTo().frame(0);
    expectSelected(2);
    // Chromium remarks on the way that KNIME sets up its frames.
    assertThat(browser.console()).allMatch(line -> line.contains("sandbox attribute"));
  }

  private void expectSelected(int points) {
    browser.eventually(() -> assertThat(browser.count(".points .selected")).isEqualTo(points));
  }

  private Object inHost(String script, Object... arguments) {
    browser.driver().switchTo().defaultContent();
    Object result = browser.script(script, arguments);
    browser.driver().switchTo().frame(0);
    return result;
  }

  private void expectSent(String mode, String... tokens) {
    Map<String, Object> message =
        Map.of(
            "projectId", "project",
            "workflowId", "root",
            "nodeId", "root:2",
            "mode", mode,
            "selection", List.of(tokens));
    browser.eventually(
        () -> assertThat(inHost("return sent.splice(0)")).isEqualTo(List.of(message)));
  }

  @Test
  void whatIsSelectedHereGoesOut() {
    browser.centred(".card").click();
    expectSent("REPLACE", SelectionToken.ofGroup(0));

    browser.find(".card:nth-child(2)").sendKeys(Keys.chord(Keys.SHIFT, Keys.ENTER));
    expectSent("ADD", SelectionToken.ofGroup(1));
    browser.find(".card").sendKeys(Keys.chord(Keys.SHIFT, Keys.ENTER));
    expectSent("REMOVE", SelectionToken.ofGroup(0));

    browser.find("#scatter figure").sendKeys(Keys.ARROW_RIGHT, Keys.ENTER);
    expectSent("REPLACE", SelectionToken.ofRow(browser.text(".tooltip b")));

    browser.centred("#selection button").click();
    expectSent("REPLACE");
  }

  @Test
  void whatIsSelectedElsewhereShowsHereAndIsNotSentBack() {
    inHost("push('REPLACE', ['group:0'], 'root:9')");
    inHost("push('ADD', ['row:Row5', 'row:not drawn'])");
    expectSelected(3);

    inHost("push('REPLACE', arguments[0])", List.of(SelectionToken.ofGroup(1)));
    expectSelected(fitted.size(1));
    assertThat(browser.count(".card[aria-pressed=true]")).isEqualTo(1);

    String key = (String) browser.script("return d3.select('.points .selected').datum().point.key");
    inHost("push('REMOVE', arguments[0])", List.of(SelectionToken.ofRow(key)));
    expectSelected(fitted.size(1) - 1);
    assertThat(browser.count(".card[aria-pressed=true]")).isZero();
    assertThat(inHost("return sent")).isEqualTo(List.of());
  }
}
