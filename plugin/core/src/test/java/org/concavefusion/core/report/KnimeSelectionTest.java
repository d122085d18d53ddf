package org.concavefusion.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.concavefusion.core.simulation.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.Keys;

/** The report as a live view in KNIME's frame. */
class KnimeSelectionTest {
  @RegisterExtension final Browser browser = new Browser();
  private final Fitted fitted = Fitted.of(Scenario.twoGroups(2), 100);

  private void openWithTwoRowsSelected(FrameHost host) throws IOException {
    host.open(
        browser,
        fitted.report(Host.KNIME),
        "rendering=DEFAULT&selected=row:Row3&selected=row:Row4");
    expectSelected(2);
    assertThat(inHost("return reported")).isEqualTo(List.of());
  }

  private void expectSelected(int points) {
    browser.eventually(() -> assertThat(browser.count(".points .selected")).isEqualTo(points));
  }

  private Object inHost(String script, Object... arguments) {
    return FrameHost.run(browser, script, arguments);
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

  @ParameterizedTest
  @EnumSource
  void whatIsSelectedHereGoesOut(FrameHost host) throws IOException {
    openWithTwoRowsSelected(host);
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
  void escapeClearsTheSelectionAndThenGoesToKnime() throws IOException {
    openWithTwoRowsSelected(FrameHost.STAND_IN);
    String escapes = "return types.filter(type => type == 'UIExtensionEscapePressed').length";

    browser.find(".card").sendKeys(Keys.ESCAPE);
    expectSent("REPLACE");
    assertThat(inHost(escapes)).isEqualTo(0L);
    browser.find(".card").sendKeys(Keys.ESCAPE);
    browser.eventually(() -> assertThat(inHost(escapes)).isEqualTo(1L));
  }

  @ParameterizedTest
  @EnumSource
  void whatIsSelectedElsewhereShowsHereAndIsNotSentBack(FrameHost host) throws IOException {
    openWithTwoRowsSelected(host);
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
