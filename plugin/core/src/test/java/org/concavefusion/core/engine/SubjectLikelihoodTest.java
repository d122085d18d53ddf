package org.concavefusion.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.DesignReader;
import org.concavefusion.core.design.Panel;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.family.Measurement;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Basis;
import org.concavefusion.core.simulation.Visits;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

/** The subjects' likelihood against its plain twin, which inverts each subject's covariance. */
class SubjectLikelihoodTest {
  private final Design design =
      DesignReader.read(Visits.SKEWED.table(1), Visits.settings().build(), Job.silent()).design();
  private final Rows rows = Rows.of(design, new Rows.Scale(0, 3, 0, design.rows()));
  private final Feature time = Feature.of(Basis.of(Basis.Kind.STRAIGHT, 0), design);
  private final Form form =
      new Form(
              Measurement.NORMAL,
              2,
              List.of(
                  new Slot(Family.LOCATION, Feature.CONSTANT, true),
                  new Slot(Family.LOCATION, time, true),
                  Slot.membership(time)))
          .withRandom(List.of(Feature.CONSTANT, time));
  private final Mixture mixture =
      new Mixture(form, new Random(1).doubles(form.parameters(), 0.5, 2).toArray());

  private Sums sums(Rows units, Mixture at, Observations.Curvature curvature) {
    return units.likelihood(at.form(), Job.silent()).sum(at, Optional.empty(), curvature);
  }

  private double value(int predictor, int group, int row) {
    return mixture.constant(predictor, group)
        + mixture.coefficient(new Slot(predictor, time, true), group) * rows.values(time)[row];
  }

  private double density(int group, int from, int size) {
    DMatrixRMaj covariance = new DMatrixRMaj(size, size);
    DMatrixRMaj residuals = new DMatrixRMaj(size, 1);
    for (int a = 0; a < size; a++) {
      residuals.set(a, design.response()[from + a] - value(Family.LOCATION, group, from + a));
      covariance.set(a, a, Math.pow(mixture.spread(0), 2));
      for (int b = 0; b < size; b++) {
        for (int factor = Slot.FACTOR; factor < Slot.FACTOR + 2; factor++) {
          covariance.add(a, b, value(factor, 0, from + a) * value(factor, 0, from + b));
        }
      }
    }
    DMatrixRMaj solved = new DMatrixRMaj(size, 1);
    CommonOps_DDRM.solve(covariance, residuals, solved);
    return Math.exp(-CommonOps_DDRM.dot(residuals, solved) / 2)
        / Math.sqrt(Math.pow(2 * Math.PI, size) * CommonOps_DDRM.det(covariance));
  }

  @Test
  void theLikelihoodIsThatOfTheFullCovariance() {
    Panel panel = design.panel().orElseThrow();
    double plain = 0;
    for (int subject = 0; subject < panel.count(); subject++) {
      int from = panel.from(subject);
      double odds = Math.exp(value(Slot.MEMBERSHIP, 1, from));
      plain +=
          Math.log(
              (density(0, from, panel.size(subject)) + odds * density(1, from, panel.size(subject)))
                  / (1 + odds));
    }
    assertThat(sums(rows, mixture, Observations.Curvature.COMPLETE).logLikelihood())
        .isCloseTo(plain, within(1e-8));
  }

  private Sums moved(Rows units, Mixture at, int parameter, double step) {
    double[] values = at.values();
    values[parameter] += step;
    return sums(units, new Mixture(at.form(), values), Observations.Curvature.OBSERVED);
  }

  @Test
  void theScoreIsItsSlope() {
    Sums sums = sums(rows, mixture, Observations.Curvature.OBSERVED);
    for (int at = 0; at < form.parameters(); at++) {
      double slope =
          (moved(rows, mixture, at, 1e-5).logLikelihood()
                  - moved(rows, mixture, at, -1e-5).logLikelihood())
              / 2e-5;
      assertThat(sums.score(at)).as("parameter %d", at).isCloseTo(slope, within(1e-4));
    }
  }

  /**
   * Where all subjects are measured alike, the expected curvature is the observed one at the
   * maximum.
   */
  @Test
  void theInformationIsItsCurvature() {
    Design even =
        DesignReader.read(Visits.ONE_POPULATION.table(1), Visits.settings().build(), Job.silent())
            .design();
    Rows units = Rows.of(even, new Rows.Scale(0, 3, 0, even.rows()));
    Labels all = (group, row) -> 1;
    Mixture best =
        Maximum.given(
                units,
                new Ascent(units, form.withGroups(1), Job.silent()).fromLabels(all),
                all,
                Job.silent())
            .mixture();
    Sums sums = sums(units, best, Observations.Curvature.OBSERVED);
    for (int a = 0; a < best.form().parameters(); a++) {
      for (int b = 0; b <= a; b++) {
        double bend =
            (moved(units, best, a, -1e-5).score(b) - moved(units, best, a, 1e-5).score(b)) / 2e-5;
        assertThat(sums.curvature(a, b)).as("%d and %d", a, b).isCloseTo(bend, within(0.01));
      }
    }
  }
}
