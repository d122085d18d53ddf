package org.concavefusion.core.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.LeastSquares;
import org.concavefusion.core.model.Baseline;
import org.concavefusion.core.model.ErrorShape;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.prediction.Scorer;
import org.concavefusion.core.simulation.Sample;
import org.concavefusion.core.simulation.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The released fronts of the engine. */
@SuppressWarnings("deprecation")
class MixtureTest {
  private static final Job JOB = Job.silent();
  private static final Sample SAMPLE =
      Scenario.threeSlopes().withCovariates(2).withWildValues(2).draw(600, 3);
  private static final Design DESIGN = SAMPLE.design();
  private static final Frame FRAME = new Frame(DESIGN, 2, DESIGN.rows());

  static Stream<Mixture> mixtures() {
    Form plain = Form.plain(FRAME, 3);
    int[] labels = SAMPLE.truth().clone();
    for (int row = 0; row < labels.length; row++) {
      labels[row] = SAMPLE.isWild(row) ? Placement.WILD : labels[row];
    }
    Form richest =
        plain.withGate(List.of(1, 3)).withOwnScales(0.3).withShape(ErrorShape.HEAVY_TAILED);
    Mixture simple = new Em(DESIGN, plain, JOB).fromLabels(labels);
    return Stream.of(simple, simple.meetingAt(new double[] {0}), simple.as(richest));
  }

  @ParameterizedTest
  @MethodSource("mixtures")
  void emAndNewtonReachTheSameMaximum(Mixture start) {
    Fit em = new Em(DESIGN, start.form(), JOB).improve(start, 200);
    Fit newton = Newton.maximise(DESIGN, start, 12, JOB).fit();
    assertThat(newton.settled()).isTrue();
    assertThat(newton.logLikelihood())
        .isBetween(em.logLikelihood() - 1e-3, em.logLikelihood() + 0.2);
  }

  @ParameterizedTest
  @MethodSource("mixtures")
  void theSolutionInTheTablesUnitsPlacesRowsAsTheMixtureDoes(Mixture start) {
    Mixture mixture = Newton.maximise(DESIGN, start, 12, JOB).fit().mixture();
    // So many rows that the small-sample widening of the scales vanishes.
    Solution solution =
        Estimates.of(mixture, DESIGN.encoding(), Integer.MAX_VALUE).solution(0, Optional.empty());
    int[] scored = Scorer.of(DESIGN.encoding(), solution).groups(DESIGN);
    int[] placed = new Placement(DESIGN, mixture, JOB).labels();
    assertThat(
            IntStream.range(0, placed.length)
                .filter(row -> placed[row] != Placement.WILD)
                .map(row -> 3 * placed[row] + scored[row])
                .distinct()
                .count())
        .isEqualTo(3);
  }

  @Test
  void distantGroupsGetTheStandardErrorsOfKnownGroups() {
    Sample sample = Scenario.twoGroups(5).withCovariates(1).draw(200, 1);
    Design design = sample.design();
    Form form = Form.plain(new Frame(design, 5, 200), 2);
    Newton maximum =
        Newton.maximise(design, new Em(design, form, JOB).fromLabels(sample.truth()), 12, JOB);
    Solution solution = Estimates.of(maximum, design.encoding(), 200).solution(0, Optional.empty());
    double[] upper = Arrays.stream(sample.truth()).asDoubleStream().toArray();
    Baseline known =
        LeastSquares.fit(
                new Design(
                    design.encoding(), design.response(), new double[][] {design.column(0), upper}),
                JOB)
            .baseline();
    assertThat(solution.common().get(0).value())
        .isCloseTo(known.coefficients().get(1).value(), within(1e-4));
    assertThat(solution.common().get(0).standardError())
        .isCloseTo(known.coefficients().get(1).standardError(), within(1e-4));
    assertThat(solution.groups().get(0).own().get(0).standardError())
        .isCloseTo(known.coefficients().get(0).standardError(), within(1e-4));
    assertThat(solution.sigma()).isCloseTo(known.sigma(), within(1e-3));
  }

  @Test
  void aStartThatIsNotANumberFailsWithoutThrowing() {
    Mixture sound = mixtures().findFirst().orElseThrow();
    Mixture broken =
        Mixture.of(
            sound.form(),
            sound.components().stream().map(line -> line.moved(0, Double.NaN)).toList());
    Fit fit = new Em(DESIGN, broken.form(), JOB).improve(broken, 10);
    assertThat(fit.failed()).isTrue();
  }
}
