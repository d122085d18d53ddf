package org.concavefusion.core.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Findings;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.simulation.Noise;
import org.concavefusion.core.simulation.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Level and power on a few seeded tables; the study measures them properly. */
class AnySubgroupsTest {
  private static long rejections(int samples, int groups, IntFunction<Design> tables) {
    return IntStream.range(0, samples)
        .filter(
            seed -> {
              TestSettings settings = TestSettings.builder().resamples(19).seed(seed).build();
              Design design = tables.apply(seed);
              FitSettings learning = FitSettings.of("y").groups(groups).build();
              Findings found = Learner.fit(design, learning, Job.silent());
              Solution solution = found.solutions().get(found.choice().solution());
              return AnySubgroups.run(design, design.encoding(), solution, settings, Job.silent())
                  .test()
                  .significant();
            })
        .count();
  }

  private static long rejections(int samples, Scenario scenario, int rows) {
    return rejections(samples, scenario.groups(), seed -> scenario.draw(rows, seed).design());
  }

  @ParameterizedTest
  @EnumSource(names = {"NORMAL", "T3", "GAMMA"})
  void seldomFindsSubgroupsInOneGroup(Noise noise) {
    assertThat(rejections(20, Scenario.oneGroup(noise), 100)).isLessThanOrEqualTo(2);
    assertThat(rejections(8, Scenario.oneSlope(noise).withCovariates(1), 100))
        .isLessThanOrEqualTo(1);
  }

  @Test
  void aVarianceThatGrowsWithTheDifferingColumnIsNoSubgroup() {
    IntFunction<Design> fan =
        seed -> {
          Design design = Scenario.growingVariance().withCovariates(1).draw(200, seed).design();
          return new Design(Fixtures.SLOPES, design.response(), new double[][] {design.column(0)});
        };
    assertThat(rejections(15, 1, fan)).isLessThanOrEqualTo(1);
  }

  @Test
  void findsThePapersGroups() {
    assertThat(rejections(20, Scenario.twoGroups(1), 100)).isGreaterThanOrEqualTo(12);
    assertThat(rejections(2, Scenario.threeGroups(), 300)).isEqualTo(2);
  }

  @Test
  void findsHarderGroups() {
    Design eight = Scenario.eightGroups().withCovariates(2).draw(400, 0).design();
    assertThat(rejections(1, 1, seed -> eight)).as("under a one-group model").isOne();
    assertThat(rejections(1, Scenario.smallGroup().withCovariates(2), 10_000)).isOne();
    assertThat(rejections(2, Scenario.reversedSlopeInClusters(), 200)).isEqualTo(2);
    assertThat(rejections(2, Scenario.twoSlopes(), 200)).isEqualTo(2);
  }

  @Test
  void wildValuesNeitherFormASubgroupNorHideOne() {
    assertThat(rejections(10, Scenario.oneGroup(Noise.NORMAL).withWildValues(4), 100))
        .isLessThanOrEqualTo(1);
    assertThat(rejections(2, Scenario.twoGroups(1).withWildValues(4), 300)).isEqualTo(2);
  }

  @Test
  void theStepsOfARoundedResponseAreNoSubgroups() {
    Scenario scenario = Scenario.oneGroup(Noise.NORMAL).withCovariates(0);
    IntFunction<Design> rounded =
        seed -> {
          Design design = scenario.draw(300, seed).design();
          return design.withResponse(Arrays.stream(design.response()).map(Math::rint).toArray());
        };
    assertThat(rejections(10, 1, rounded)).isLessThanOrEqualTo(1);
  }

  @Test
  void theClustersOfACovariateAreNoSubgroupsAndHideNone() {
    assertThat(rejections(10, 1, seed -> withYesNoCovariate(0, seed))).isLessThanOrEqualTo(1);
    assertThat(rejections(3, 2, seed -> withYesNoCovariate(4, seed))).isEqualTo(3);
  }

  private static Design withYesNoCovariate(double gap, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] yes = IntStream.range(0, 300).mapToDouble(row -> row % 2).toArray();
    double[] response =
        Arrays.stream(yes)
            .map(x -> 8 * x + gap * random.nextInt(2) + random.nextGaussian())
            .toArray();
    Design shape = Scenario.twoGroups(1).withCovariates(1).draw(9, 1).design();
    return new Design(shape.encoding(), response, new double[][] {yes});
  }
}
