package org.concavefusion.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.effects.Studied;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.ResponseScale;
import org.concavefusion.core.table.ResultTable;
import org.junit.jupiter.api.Test;

class MembershipFormTest {
  @Test
  void aColumnThatOnlyTellsMembershipHasNoEffectInPercent() {
    ResultTable table =
        Studied.table(
            300,
            1,
            List.of("y", "x", "marker"),
            (at, random) -> {
              double x = random.nextGaussian();
              return List.of(
                  Math.exp(2 * (at % 2) + x / 2 + random.nextGaussian() / 5),
                  x,
                  at % 2 + random.nextGaussian());
            });
    FitSettings settings =
        FitSettings.of("y")
            .covariates(List.of("x"))
            .membership(List.of("marker"))
            .scale(ResponseScale.LOG)
            .build();
    Model model = Learner.fit(table, settings, Job.silent());

    assertThat(Finding.sentences(model))
        .filteredOn(sentence -> sentence.contains("effects are percentages"))
        .singleElement()
        .asString()
        .contains("'x'")
        .doesNotContain("marker");
  }
}
