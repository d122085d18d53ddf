package org.concavefusion.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.concavefusion.core.simulation.Responses;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResponsePageTest {
  @RegisterExtension final Browser browser = new Browser();

  @ParameterizedTest
  @CsvSource({
    "two-rates, #density .bar, times the rate",
    "two-chances, #density .bar, percentage points",
    "two-times, #survival .curve, the median 'y' is",
    "amount, #density .bar, the zeros are no subgroup",
    "yes-no, #scatter .fitted, Hidden subgroups cannot show",
    "ceiling, #density .curve, a ceiling of 0.7",
    "subjects-counts, #scatter .fitted, in their level only"
  })
  void eachKindIsDrawnAndToldInItsOwnWay(String name, String figure, String words) {
    Responses design = Responses.of(name);
    browser.open(
        "kind-" + name, Fitted.of(design.table(300, 1), design.settings()).report(Host.FILE));

    browser.assertSound();
    assertThat(browser.count(figure)).isPositive();
    assertThat(browser.text("body")).contains(words);
  }
}
