package org.concavefusion.core.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.effects.Studied;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.ResultTable;
import org.junit.jupiter.api.Test;

class TimeTablesTest {
  @Test
  void noFigureRestsOnTheResidualsOfTimesThatWereCutOff() {
    ResultTable table =
        Studied.table(
            400,
            1,
            List.of("days", "died"),
            (at, random) -> {
              double days = Math.exp(3 + 0.5 * random.nextGaussian());
              double cutOff = 40 * random.nextDouble();
              return List.of(Math.min(days, cutOff), days <= cutOff);
            });
    Model model =
        Learner.fit(table, FitSettings.of("days").event("died").groups(1).build(), Job.silent());

    assertThat(PartTable.of(model).rows())
        .singleElement()
        .satisfies(
            row -> {
              assertThat(row.get(1)).isEqualTo("log(days)");
              assertThat((Double) row.get(3)).isCloseTo(0.5, within(0.1));
            });
    assertThat(FitSummary.json(model).replaceAll("\\s", ""))
        .contains("\"sigma\":null", "\"rSquared\":null", "\"groupSigmas\":[null]");
  }
}
