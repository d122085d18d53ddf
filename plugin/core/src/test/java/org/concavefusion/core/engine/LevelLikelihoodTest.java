package org.concavefusion.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.DesignReader;
import org.concavefusion.core.design.Panel;
import org.concavefusion.core.family.Families;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Basis;
import org.concavefusion.core.simulation.Responses;
import org.junit.jupiter.api.Test;

/** Subjects with a level of their own, against plain sums and differences. */
class LevelLikelihoodTest {
  private static final double STEP = 1e-4;

  private final Design design =
      DesignReader.read(
              Responses.of("subjects-counts").table(150, 1),
              Responses.of("subjects-counts").settings().build(),
              Job.silent())
          .design();
  private final Rows rows = Rows.of(design, new Rows.Scale(1, 1, 0, design.rows()));
  private final Slot slope =
      new Slot(Family.LOCATION, new Feature(Basis.of(Basis.Kind.STRAIGHT, 0), 0, 1), false);
  private final Form form =
      new Form(Families.COUNT, 2, List.of(new Slot(Family.LOCATION, Feature.CONSTANT, true), slope))
          .withRandom(List.of(Feature.CONSTANT));

  /** The slope, two intercepts, the log spread, the log odds and the levels' spread. */
  private final double[] values = {0.25, 0.4, 1.6, -1, 0.3, 0.6};

  private Sums at(int parameter, double move) {
    double[] moved = values.clone();
    moved[parameter] += move;
    return rows.likelihood(form, Job.silent())
        .sum(new Mixture(form, moved), Optional.empty(), Observations.Curvature.OBSERVED);
  }

  @Test
  void theLikelihoodIsThePlainIntegral() {
    Panel panel = design.panel().orElseThrow();
    double[] density = new double[1];
    double total = 0;
    for (int subject = 0; subject < panel.count(); subject++) {
      double sum = 0;
      for (int cell = 0; cell < 2 * 1200; cell++) {
        int group = cell % 2;
        double level = Math.floor(cell / 2.0) / 100 - 6;
        double log = -level * level / 2 + group * values[4];
        for (int row = panel.from(subject); row < panel.to(subject); row++) {
          double location =
              values[1 + group] + values[0] * design.column(0)[row] + values[5] * level;
          Families.COUNT.logDensity(
              new double[] {design.response()[row]},
              new double[][] {{location}, {values[3]}, {0}, {1}},
              1,
              density);
          log += density[0];
        }
        sum += Math.exp(log) / 100 / Math.sqrt(2 * Math.PI) / (1 + Math.exp(values[4]));
      }
      total += Math.log(sum);
    }

    assertThat(at(0, 0).logLikelihood()).isCloseTo(total, within(1e-3));
  }

  @Test
  void theScoreAndTheInformationMatchDifferences() {
    Sums here = at(0, 0);
    for (int a = 0; a < values.length; a++) {
      Sums above = at(a, STEP);
      Sums below = at(a, -STEP);
      assertThat(here.score(a))
          .isCloseTo((above.logLikelihood() - below.logLikelihood()) / (2 * STEP), within(0.01));
      for (int b = 0; b < values.length; b++) {
        assertThat(here.curvature(a, b))
            .as("%d, %d", a, b)
            .isCloseTo((below.score(b) - above.score(b)) / (2 * STEP), within(0.2));
      }
    }
  }
}
