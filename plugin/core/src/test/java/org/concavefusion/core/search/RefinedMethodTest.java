package org.concavefusion.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.CancelledException;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.job.Monitor;
import org.concavefusion.core.linear.LeastSquares;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.model.Findings;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.prediction.Scorer;
import org.concavefusion.core.settings.Errors;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.ModelForm;
import org.concavefusion.core.settings.Solver;
import org.concavefusion.core.simulation.Agreement;
import org.concavefusion.core.simulation.Noise;
import org.concavefusion.core.simulation.Sample;
import org.concavefusion.core.simulation.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefinedMethodTest {
  private static Findings fit(Design design, FitSettings.Builder settings) {
    return RefinedMethod.fit(design, settings.build(), Job.silent());
  }

  private static Findings fit(Sample sample) {
    return fit(sample.design(), sample.settings());
  }

  private static Findings straight(Sample sample) {
    return fit(sample.design(), sample.settings().form(ModelForm.STRAIGHT));
  }

  private static Solution answer(Findings findings) {
    return findings.solutions().get(findings.choice().solution());
  }

  private static double agreement(Sample sample, Design design, Findings findings) {
    return Agreement.rand(
        sample.bestPossible(), Scorer.of(design.encoding(), answer(findings)).groups(design));
  }

  private static Design withColumn(Design design, int term, double[] values) {
    double[][] columns = new double[design.terms()][];
    Arrays.setAll(columns, index -> index == term ? values : design.column(index));
    return new Design(design.encoding(), design.response(), columns);
  }

  @ParameterizedTest
  @EnumSource(Noise.class)
  void theShapeOfTheErrorsIsNotMistakenForGroups(Noise noise) {
    assertThat(answer(fit(Scenario.oneGroup(noise).draw(600, 1))).groups()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {300, 2500})
  void ordinaryRegressionLeavesOutJustTheWildRows(int rows) {
    Sample sample = Scenario.twoGroups(2).withWildValues(4).draw(rows, 2);
    Findings findings = fit(sample);
    assertThat(findings.wildRows()).isEqualTo(4);
    assertThat(findings.baseline())
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
        .isEqualTo(
            LeastSquares.fit(sample.design(), row -> sample.isWild(row) ? 0 : 1, Job.silent())
                .baseline());
  }

  @Test
  void oneGroupIsOrdinaryLeastSquares() {
    Sample sample = Scenario.oneGroup(Noise.GAMMA).draw(300, 2);
    Findings findings = fit(sample);
    assertThat(answer(findings).common())
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
        .isEqualTo(
            LeastSquares.fit(sample.design(), Job.silent())
                .baseline()
                .coefficients()
                .subList(1, 6));

    assertThat(answer(fit(sample.design(), sample.settings().errors(Errors.NORMAL))).groups())
        .hasSizeGreaterThan(1);
  }

  @Test
  void aBrokenAssumptionIsNamed() {
    assertThat(straight(Scenario.curvedMean().draw(600, 1)).warnings())
        .singleElement()
        .asString()
        .contains("curved", "'x1'");
    assertThat(straight(Scenario.growingVariance().draw(600, 1)).warnings())
        .singleElement()
        .asString()
        .contains("spread", "'x1'");
    assertThat(fit(Scenario.roundedResponse().draw(600, 1)).warnings())
        .singleElement()
        .asString()
        .contains("rounded", "'y'");
    assertThat(fit(Scenario.twoGroups(1).draw(600, 1)).warnings()).isEmpty();
  }

  @Test
  void aSlopeThatLeastSquaresReversesIsPutRight() {
    for (Scenario scenario :
        List.of(Scenario.reversedSlope(), Scenario.reversedSlopeInClusters())) {
      Findings findings = fit(scenario.draw(200, 3));
      assertThat(findings.baseline().coefficients().get(1).value()).isNegative();
      assertThat(answer(findings).common().get(0).value()).isCloseTo(0.5, within(0.2));
      assertThat(answer(findings).membershipFollowsCovariates()).isTrue();
    }
  }

  @Test
  void membershipMayFollowACategory() {
    Sample sample = Scenario.twoGroups(1.5).withCovariates(3).draw(400, 4);
    Random random = new Random(1);
    double[] category =
        Arrays.stream(sample.truth())
            .mapToDouble(group -> random.nextDouble() < 0.9 ? group : 1 - group)
            .toArray();
    double[] response = sample.design().response().clone();
    Arrays.setAll(
        response,
        row ->
            response[row] + sample.common()[0] * (category[row] - sample.design().column(0)[row]));
    Design design = withColumn(sample.design(), 0, category).withResponse(response);
    assertThat(agreement(sample, design, fit(design, sample.settings()))).isGreaterThan(0.98);
  }

  @Test
  void smallAndManyGroupsAreFound() {
    assertThat(answer(fit(Scenario.smallGroup().draw(10_000, 5))).groups())
        .hasSize(2)
        .last()
        .matches(group -> group.size() < 130);
    assertThat(answer(fit(Scenario.eightGroups().draw(1000, 5))).groups()).hasSize(8);
  }

  @Test
  void manyRowsGoThroughTheBinnedSolverAndAllShapeTheEstimates() {
    Sample sample = Scenario.twoGroups(1).draw(100_000, 6);
    Findings findings = fit(sample);
    assertThat(findings.paths()).allMatch(path -> path.binned());
    assertThat(answer(findings).groups().stream().mapToInt(Group::size).sum()).isEqualTo(100_000);
    assertThat(answer(findings).common().get(0).standardError()).isLessThan(0.003);
    assertThat(agreement(sample, sample.design(), findings)).isGreaterThan(0.995);
    assertThatThrownBy(() -> fit(sample.design(), sample.settings().solver(Solver.EXACT)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("GB");
  }

  @Test
  void wildResponsesAreFlaggedAndFormNoGroup() {
    Findings findings = fit(Scenario.twoGroups(1).withWildValues(4).draw(200, 7));
    assertThat(answer(findings).groups()).hasSize(2);
    assertThat(findings.wildRows()).isEqualTo(4);
    assertThat(findings.choice().warnings()).singleElement().asString().startsWith("4 rows of 200");
  }

  @Test
  void aMistypedCovariateHidesNothing() {
    Sample sample = Scenario.twoGroups(1.5).draw(200, 8);
    double[] values = sample.design().column(0).clone();
    values[17] = 1e9;
    Findings findings = fit(withColumn(sample.design(), 0, values), sample.settings());
    assertThat(answer(findings).groups()).hasSize(2);
    assertThat(answer(findings).common().get(0).value())
        .isCloseTo(sample.common()[0], within(0.15));
    assertThat(findings.wildRows()).isEqualTo(1);
  }

  @Test
  void aFewValuedResponseIsNotSplitIntoItsValues() {
    Sample sample = Scenario.oneGroup(Noise.NORMAL).withCovariates(1).draw(500, 9);
    for (DoubleUnaryOperator coding :
        List.<DoubleUnaryOperator>of(y -> y > 2 ? 1 : 0, Math::rint)) {
      Design design =
          sample
              .design()
              .withResponse(Arrays.stream(sample.design().response()).map(coding).toArray());
      Findings findings = fit(design, sample.settings());
      assertThat(answer(findings).groups()).hasSize(1);
      assertThat(findings.warnings()).anyMatch(warning -> warning.contains("different values"));
    }
  }

  @Test
  void aFloorIsNamedAndMakesNoGroups() {
    Sample sample = Scenario.oneGroup(Noise.NORMAL).withCovariates(1).draw(300, 9);
    double[] floored = Arrays.stream(sample.design().response()).map(y -> Math.max(2, y)).toArray();
    Findings findings = fit(sample.design().withResponse(floored), sample.settings());
    assertThat(answer(findings).groups()).hasSize(1);
    assertThat(findings.warnings()).anyMatch(warning -> warning.contains("a floor"));
  }

  @Test
  void aGroupMadeOfOneCodeIsNamed() {
    Sample sample = Scenario.twoGroups(1.5).withCovariates(1).draw(1000, 9);
    double[] coded = sample.design().response().clone();
    Arrays.fill(coded, 0, 40, -999);
    Findings findings = fit(sample.design().withResponse(coded), sample.settings());
    assertThat(answer(findings).groups()).hasSize(3);
    assertThat(findings.choice().warnings())
        .anyMatch(warning -> warning.contains("Group 1") && warning.contains("-999"));
  }

  @Test
  void groupsThatAreAskedForAreNeverEmptyAndComeWithTheirDoubts() {
    for (int groups = 2; groups <= 6; groups++) {
      Sample sample = Scenario.oneGroup(Noise.NORMAL).draw(groups % 2 == 0 ? 150 : 5000, groups);
      Findings findings = fit(sample.design(), sample.settings().groups(groups));
      assertThat(answer(findings).groups()).hasSize(groups).allMatch(group -> group.size() > 0);
      assertThat(findings.solutions().get(findings.runnerUp().orElseThrow()).groups()).hasSize(1);
      assertThat(findings.choice().warnings()).anyMatch(warning -> warning.contains("asked for"));
    }
  }

  @Test
  void moreGroupsThanTheResponseHasValuesAreRefused() {
    Sample sample = Scenario.oneGroup(Noise.NORMAL).withCovariates(0).draw(20, 1);
    double[] response = new double[20];
    response[3] = 5;
    assertThatThrownBy(
            () -> fit(sample.design().withResponse(response), sample.settings().groups(3)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot be split into 3");
  }

  @Test
  void effectsThatDifferAreFoundWithTheirOwnScales() {
    Sample sample = Scenario.twoSlopes().draw(600, 10);
    Random random = new Random(1);
    double[] response = sample.design().response().clone();
    Arrays.setAll(response, row -> response[row] + sample.truth()[row] * random.nextGaussian());
    Solution answer = answer(fit(sample.design().withResponse(response), sample.settings()));
    assertThat(answer.groups()).hasSize(2);
    for (Group group : answer.groups()) {
      assertThat(Math.abs(group.own().get(1).value())).isCloseTo(2, within(0.2));
      assertThat(group.scale())
          .isCloseTo(group.own().get(1).value() > 0 ? Math.sqrt(1.25) : 0.5, within(0.12));
    }
  }

  @Test
  void groupsThatDifferOnlyUnderTreatmentShareAnIntercept() {
    Findings findings = fit(Scenario.treatment().draw(400, 11));
    List<Group> groups = answer(findings).groups();
    assertThat(groups.get(0).own().get(0)).isEqualTo(groups.get(1).own().get(0));
    assertThat(groups.get(1).own().get(1).value()).isCloseTo(2.5, within(0.2));
    assertThat(findings.choice().warnings()).isEmpty();
  }

  @Test
  void aCommonInterceptCanBeAskedFor() {
    Sample sample = Scenario.twoSlopes().draw(200, 12);
    Solution answer =
        Learner.fit(sample.table(), sample.settings().interceptDiffers(false).build(), Job.silent())
            .solution();
    assertThat(answer.groups().stream().mapToDouble(group -> group.own().get(0).value()).toArray())
        .containsExactly(new double[] {-2, 2}, within(0.15));
    assertThat(answer.common().get(0).value()).isCloseTo(0, within(0.15));
  }

  @Test
  void aLambdaThatDidNotConvergeIsReported() {
    Sample sample = Scenario.twoGroups(1).draw(100, 14);
    assertThat(fit(sample.design(), sample.settings().maxIterations(1)).warnings())
        .anyMatch(warning -> warning.contains("did not converge"));
  }

  @Test
  void progressOnlyRisesAndCancelStops() {
    Sample sample = Scenario.smallGroup().draw(30_000, 15);
    double[] reached = {0};
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(double fraction, String activity) {
            assertThat(fraction).as(activity).isGreaterThanOrEqualTo(reached[0] - 1e-12);
            reached[0] = fraction;
          }

          @Override
          public boolean isCancelled() {
            return reached[0] > 0.75;
          }
        };
    assertThatThrownBy(
            () -> RefinedMethod.fit(sample.design(), sample.settings().build(), Job.of(monitor, 1)))
        .isInstanceOf(CancelledException.class);
  }
}
