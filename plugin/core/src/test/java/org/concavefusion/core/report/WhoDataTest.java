package org.concavefusion.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.effects.Studied;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.results.Formed;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.ResultTable;
import org.junit.jupiter.api.Test;

class WhoDataTest {
  private static String json(WhoData data) throws IOException {
    PageWriter out = new PageWriter();
    data.write(out);
    return out.finish().json();
  }

  @Test
  void onALogScaleTheRulesAndThePlotAreInPercent() throws IOException {
    ResultTable table =
        Studied.table(
            400,
            1,
            List.of("x", "sex", "t", "y"),
            (at, random) -> {
              double x = random.nextGaussian();
              double factor = at % 4 == 3 ? 2.5 : 1;
              double y = factor * Math.exp(x + random.nextGaussian() / 10);
              return List.of(x, at % 2 == 1 ? "f" : "m", at % 4 >= 2, y);
            });
    FitSettings.Builder settings =
        FitSettings.of("y").covariates(List.of("x", "sex")).slopes(List.of("t")).groups(1);
    Model model = Learner.fit(table, settings.build(), Job.silent());

    assertThat(json(new WhoData(model)))
        .contains("\"relative\":true", "\"levels\":[\"f\",\"m\"]")
        .containsPattern("'sex' is 'f' \\(50% of the rows\\): the effect of 't' is \\+1[345]\\d%")
        .containsPattern("\"points\":\\[\\[0(\\.0)?,1[345]\\d\\.");
    assertThat(Finding.sentences(model).toString()).doesNotContain("'t' being");
  }

  @Test
  void withoutARuleThereIsOneSentenceAndNoSection() throws IOException {
    Model model = Formed.TWO_LINES.model();

    assertThat(json(new WhoData(model))).doesNotContain("who");
    assertThat(Finding.sentences(model))
        .containsOnlyOnce("No short rule on the known columns tells who is in which subgroup.");
  }
}
