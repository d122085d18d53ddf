package org.concavefusion.core.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.effects.Studied;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.prediction.Predictor;
import org.concavefusion.core.report.Finding;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.ResponseScale;
import org.concavefusion.core.table.ResultTable;
import org.junit.jupiter.api.Test;

/** One covariate is mistyped, so that its row's expected response overflows. */
class WildCovariateTest {
  private static final ResultTable TABLE =
      Studied.table(
          300,
          1,
          List.of("y", "x", "id", "seen"),
          (at, random) -> {
            double x = random.nextGaussian();
            double y = Math.exp(at / 6 % 5 / 10.0 + x / 2 + random.nextGaussian() / 5);
            return List.of(y, at == 17 ? 1e6 : x, "s" + at / 6, true);
          });

  private static Model fit(FitSettings.Builder settings) {
    Model model =
        Learner.fit(TABLE, settings.covariates(List.of("x")).groups(1).build(), Job.silent());
    assertThat(model.findings().wildRows()).isOne();
    return model;
  }

  @Test
  void itsSubjectsLineComesFromTheOtherRows() {
    Model model = fit(FitSettings.of("y").subject("id").scale(ResponseScale.LOG));
    Predictor predictor = Predictor.bind(model, TABLE.columns()).study(TABLE, Job.silent());

    assertThat(SubjectTable.of(model, predictor.subjects()).rows())
        .allSatisfy(row -> assertThat((Double) row.get(5)).isBetween(0.5, 3.0));
  }

  @Test
  void itDoesNotWidenTheStepOverWhichEffectsAreMeasured() {
    Model model = fit(FitSettings.of("y").scale(ResponseScale.LOG));

    // Half of the mean response, which is 1.42.
    assertThat(model.solution().common().get(0).value()).isBetween(0.6, 0.85);
  }

  @Test
  void theFindingNamesNothingInfinite() {
    assertThat(Finding.sentences(fit(FitSettings.of("y").event("seen"))))
        .noneMatch(sentence -> sentence.contains("Infinity"));
    assertThat(Finding.sentences(fit(FitSettings.of("y").scale(ResponseScale.LOG))))
        .noneMatch(sentence -> sentence.contains("Infinity"));
  }
}
