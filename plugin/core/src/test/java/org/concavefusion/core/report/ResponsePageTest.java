package org.concavefusion.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.concavefusion.core.simulation.Responses;
import org.concavefusion.core.table.ResultTable;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResponsePageTest {
  @RegisterExtension final Browser browser = new Browser();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          two-rates | #density .bar | times the rate | Ordinary regression
          exposure | #density .bar | adds to y at a row's own with | negative-binomial
          two-chances | #density .bar | 60% | Ordinary regression
          two-times | #survival .curve | were no time cut off | log-normal-time
          amount | #density .bar | The average includes the zeros | zero-or-log-normal
          yes-no | #scatter .fitted | Chance that y is 1 | Criterion (lower is better)
          ceiling | #density .curve | as it would be without limits | Variation explained
          subjects-counts | #trajectories .subject | by a factor of | on the log scale
          subjects-one | #chances .bar | in their odds | Each subject's course
          """)
  void eachKindIsDrawnAndToldInItsOwnWay(String name, String figure, String words, String wrong) {
    Responses design = Responses.of(name);
    browser.open(
        "kind-" + name, Fitted.of(design.table(400, 1), design.settings()).report(Host.FILE));

    browser.assertSound();
    assertThat(browser.count(figure)).isPositive();
    assertThat(browser.text("main")).contains(words).doesNotContain(wrong);
  }

  @ParameterizedTest
  @CsvSource({"ceiling, 0.7, a limit", "amount, 0, zero"})
  void aHeapIsNamedAndLeftOutOfTheBars(String name, double value, String place) {
    Responses design = Responses.of(name);
    ResultTable table = design.table(400, 1);
    long heaped = table.rows().stream().filter(row -> row.get(0).equals(value)).count();
    browser.open("heap-" + name, Fitted.of(table, design.settings()).report(Host.FILE));

    assertThat(browser.text("#density .note")).contains(heaped + " rows at " + place);
    assertThat(browser.script("return d3.sum(d3.selectAll('.bar').data(), bar => bar.rows)"))
        .isEqualTo(400 - heaped);
    if (browser.count(".curve") > 0) {
      assertThat(((Number) browser.script(FormPageTest.MISFIT)).doubleValue()).isLessThan(0.3);
    }
  }
}
