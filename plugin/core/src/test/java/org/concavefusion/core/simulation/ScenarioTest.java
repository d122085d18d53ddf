package org.concavefusion.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.DesignReader;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.LeastSquares;
import org.concavefusion.core.linear.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioTest {
  private static final int ROWS = 20_000;

  @Test
  void theTableReadsAsTheDesign() {
    for (Scenario scenario :
        List.of(
            Scenario.twoGroups(1).withWildValues(2),
            Scenario.twoGroups(1).withCovariates(0),
            Scenario.twoSlopes(),
            Scenario.treatment())) {
      Sample sample = scenario.draw(60, 3);
      Design read =
          DesignReader.read(sample.table(), sample.settings().build(), Job.silent()).design();
      assertThat(read.response()).isEqualTo(sample.design().response());
      assertThat(read.encoding().differing()).isEqualTo(sample.design().encoding().differing());
      assertThat(read.terms()).isEqualTo(sample.design().terms());
      for (int term = 0; term < read.terms(); term++) {
        assertThat(read.column(term)).isEqualTo(sample.design().column(term));
      }
    }
  }

  @Test
  void theSeedDecidesTheTable() {
    Scenario scenario = Scenario.threeGroups();
    assertThat(scenario.draw(20, 1).design().response())
        .isEqualTo(scenario.draw(20, 1).design().response())
        .isNotEqualTo(scenario.draw(20, 2).design().response());
  }

  @Test
  void covariatesAndSharesAreThePapers() {
    Sample sample = Scenario.threeGroups(0.1, 0.3).draw(ROWS, 1);
    Design design = sample.design();
    assertThat(Vectors.deviation(design.column(4))).isCloseTo(1, within(0.02));
    assertThat(Vectors.dot(design.column(0), design.column(3), ROWS) / ROWS)
        .isCloseTo(0.3, within(0.03));
    assertThat(Arrays.stream(sample.common())).hasSize(5).allMatch(b -> b >= 0.5 && b <= 1);
    assertThat(Arrays.stream(sample.truth()).average().orElseThrow()).isCloseTo(1.5, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({
    "NORMAL, 0, 1.282",
    "T3, 0, 0.946",
    "GAMMA, -0.227, 1.336",
    "LOGNORMAL, -0.300, 0.904",
    "UNIFORM, 0, 1.386"
  })
  void errorsHaveTheirStandardisedQuantiles(Noise noise, double median, double ninthDecile) {
    double[] errors = errors(Scenario.oneGroup(noise).draw(ROWS, 2));
    Arrays.sort(errors);
    assertThat(errors[ROWS / 2] / Scenario.SIGMA).isCloseTo(median, within(0.03));
    assertThat(errors[ROWS * 9 / 10] / Scenario.SIGMA).isCloseTo(ninthDecile, within(0.05));
  }

  @Test
  void theTrueCoefficientsLeaveOnlyTheErrors() {
    for (Scenario scenario :
        List.of(
            Scenario.eightGroups(),
            Scenario.smallGroup(),
            Scenario.reversedSlopeInClusters(),
            Scenario.threeSlopes(),
            Scenario.treatment())) {
      double[] errors = errors(scenario.draw(ROWS, 4));
      assertThat(Vectors.dot(errors, errors, ROWS) / ROWS).isCloseTo(0.25, within(0.01));
    }
  }

  @Test
  void theBestClassifierErrsAsTheNormalTailSays() {
    Sample sample = Scenario.twoGroups(1).draw(ROWS, 5);
    int[] truth = sample.truth();
    int[] best = sample.bestPossible();
    long wrong = IntStream.range(0, ROWS).filter(row -> truth[row] != best[row]).count();
    assertThat((double) wrong / ROWS).isCloseTo(0.02275, within(0.003));
  }

  @Test
  void leastSquaresReversesTheSlope() {
    Sample odds = Scenario.reversedSlope().draw(ROWS, 6);
    Sample clusters = Scenario.reversedSlopeInClusters().draw(ROWS, 6);
    assertThat(odds.common()[0]).isEqualTo(0.5);
    assertThat(firstSlope(odds)).isCloseTo(-0.9, within(0.06));
    assertThat(firstSlope(clusters)).isCloseTo(-0.4, within(0.06));
  }

  @Test
  void exactlyTheWildRowsLieFarOut() {
    Sample sample = Scenario.twoGroups(1).withWildValues(3).draw(200, 7);
    double[] errors = errors(sample);
    assertThat(IntStream.range(0, 200).filter(row -> Math.abs(errors[row]) > 5).toArray())
        .hasSize(3)
        .isEqualTo(IntStream.range(0, 200).filter(sample::isWild).toArray());
  }

  @Test
  void misfitsShowInTheErrors() {
    assertThat(Vectors.mean(errors(Scenario.curvedMean().draw(ROWS, 8))))
        .isCloseTo(1, within(0.04));
    assertThat(Vectors.deviation(errors(Scenario.growingVariance().draw(ROWS, 8))))
        .isCloseTo(0.5 * Math.exp(0.25), within(0.02));
    assertThat(Arrays.stream(Scenario.roundedResponse().draw(100, 8).design().response()))
        .allMatch(value -> value == Math.rint(value));
  }

  private static double firstSlope(Sample sample) {
    return LeastSquares.fit(sample.design(), Job.silent()).slopes()[0];
  }

  private static double[] errors(Sample sample) {
    Design design = sample.design();
    int differing = design.encoding().differing();
    int[] truth = sample.truth();
    double[] common = sample.common();
    double[] errors = design.response().clone();
    for (int row = 0; row < errors.length; row++) {
      double[] own = sample.own(truth[row]);
      errors[row] -= own[0];
      for (int term = 0; term < design.terms(); term++) {
        double slope = term < differing ? own[1] : common[term - differing];
        errors[row] -= slope * design.column(term)[row];
      }
    }
    return errors;
  }
}
