package org.concavefusion.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.family.Measurement;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Basis;
import org.concavefusion.core.simulation.Sample;
import org.concavefusion.core.simulation.Scenario;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** EM, Newton's method and the information, on the richest form of every family. */
class InformationTest {
  private static final Job JOB = Job.silent();
  private static final Sample SAMPLE =
      Scenario.threeSlopes().withCovariates(2).withWildValues(2).draw(600, 3);
  private static final Design DESIGN = SAMPLE.design();
  private static final Rows ROWS = new Rows(DESIGN, new Rows.Scale(0, 2, 1e-7, 600));

  static Stream<Named<Mixture>> mixtures() {
    List<Feature> terms =
        IntStream.range(0, 3)
            .mapToObj(term -> Feature.of(Basis.of(Basis.Kind.STRAIGHT, term), DESIGN))
            .toList();
    Feature bend = Feature.of(Basis.of(Basis.Kind.SPLINE, 1, -2.0, 0.0, 2.0), DESIGN);
    Form plain =
        new Form(
            Measurement.NORMAL,
            3,
            List.of(
                new Slot(Family.LOCATION, Feature.CONSTANT, true),
                new Slot(Family.LOCATION, terms.get(0), true),
                new Slot(Family.LOCATION, terms.get(1), false),
                new Slot(Family.LOCATION, terms.get(2), false)));
    int[] labels =
        IntStream.range(0, 600)
            .map(row -> SAMPLE.isWild(row) ? Labels.NONE : SAMPLE.truth()[row])
            .toArray();
    Mixture start = new Ascent(ROWS, plain, JOB).fromLabels(Labels.of(labels));
    Form richest =
        plain.with(
            List.of(
                new Slot(Family.LOCATION, bend, false),
                new Slot(Family.SPREAD, Feature.CONSTANT, true),
                new Slot(Family.SPREAD, terms.get(2), false),
                Slot.membership(terms.get(0)),
                Slot.membership(terms.get(2))));
    Form meeting = plain.with(List.of(new Slot(Family.LOCATION, Feature.CONSTANT, false)));
    return Stream.concat(
        Stream.of(Named.of("plain", start), Named.of("meeting", start.as(meeting))),
        Measurement.NORMAL.relatives().stream()
            .filter(family -> !family.traits().contains(Family.Trait.FLAT))
            .map(family -> Named.of(family.name(), start.as(richest.withFamily(family)))));
  }

  private static Mixture nudged(Mixture mixture, int parameter, double amount) {
    double[] values = mixture.values();
    values[parameter] += amount;
    return new Mixture(mixture.form(), values);
  }

  @ParameterizedTest
  @MethodSource("mixtures")
  void scoreAndInformationAreTheLikelihoodsDerivatives(Mixture start) {
    Ascent ascent = new Ascent(ROWS, start.form(), JOB);
    Mixture mixture = ascent.improve(start, 1).mixture();
    Sums sums = ascent.sum(mixture, Observations.Curvature.OBSERVED);
    Sums complete = ascent.sum(mixture, Observations.Curvature.COMPLETE);
    double h = 1e-6;
    for (int a = 0; a < mixture.form().parameters(); a++) {
      Sums above = ascent.sum(nudged(mixture, a, h), Observations.Curvature.OBSERVED);
      Sums below = ascent.sum(nudged(mixture, a, -h), Observations.Curvature.OBSERVED);
      assertThat(sums.score(a))
          .as("score %d", a)
          .isCloseTo((above.level() - below.level()) / (2 * h), within(1e-4));
      assertThat(complete.score(a)).isCloseTo(sums.score(a), within(1e-9));
      for (int b = a; b < mixture.form().parameters(); b++) {
        assertThat(sums.curvature(a, b))
            .as("curvature %d, %d", a, b)
            .isCloseTo((below.score(b) - above.score(b)) / (2 * h), within(1e-3));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("mixtures")
  void emAndNewtonReachTheSameMaximum(Mixture start) {
    Fit em = new Ascent(ROWS, start.form(), JOB).improve(start, 200);
    Fit newton = Maximum.of(ROWS, start, 12, JOB).fit();
    assertThat(newton.settled()).isTrue();
    assertThat(newton.level()).isBetween(em.level() - 0.05, em.level() + 0.3);
  }
}
