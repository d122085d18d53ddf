package org.concavefusion.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.concavefusion.core.design.Tables;
import org.concavefusion.core.settings.FitSettings;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DateAxisTest {
  @RegisterExtension final Browser browser = new Browser();

  @ParameterizedTest
  @CsvSource({
    "uuuu-MM-dd, DAYS, 25, 2018, 1084, per day since 2015-01-13",
    "uuuuMM, MONTHS, 1, 2018, 36, per month since 2015-01",
    "HH:mm, MINUTES, 10, 06:00, 6, per hour since midnight"
  })
  void theAxisShowsDatesWhereTheirRowsAre(
      String pattern, ChronoUnit unit, int step, String tick, double value, String meaning) {
    LocalDateTime first = LocalDateTime.of(2015, 1, 13, 0, 0);
    Tables table =
        Tables.of(80)
            .number("y", row -> row + Tables.noise(1, row))
            .text(
                "when",
                row -> first.plus(step * row, unit).format(DateTimeFormatter.ofPattern(pattern)));
    Fitted fitted = Fitted.of(table.build(), FitSettings.of("y").covariates(List.of("when")));
    browser.open("report-dates", fitted.report(Host.FILE));
    browser.assertSound();

    assertThat(browser.text(".lead")).contains(meaning);
    String valueAtTick =
        """
        const label = [...document.querySelectorAll('#scatter text')].find(it => it.textContent == arguments[0]);
        const box = label.getBoundingClientRect();
        const off = point => { const own = point.getBoundingClientRect(); return Math.abs(own.left + own.right - box.left - box.right); };
        return d3.least(document.querySelectorAll('.points path'), off).__data__.value;
        """;
    assertThat(((Number) browser.script(valueAtTick, tick)).doubleValue())
        .isBetween(0.98 * value, 1.02 * value);
  }
}
