package org.concavefusion.core.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concavefusion.core.admm.Reference;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.job.Monitor;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Findings;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.PathPoint;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.path.Designs;
import org.concavefusion.core.path.FusionPath;
import org.concavefusion.core.path.Start;
import org.concavefusion.core.path.Trace;
import org.concavefusion.core.prediction.Scorer;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.PenaltyKind;
import org.concavefusion.core.settings.Solver;
import org.concavefusion.core.simulation.Agreement;
import org.concavefusion.core.simulation.Noise;
import org.concavefusion.core.simulation.Sample;
import org.concavefusion.core.simulation.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PaperMethodTest {
  static FitSettings.Builder settings() {
    return FitSettings.of("y");
  }

  static Findings fit(Design design, FitSettings.Builder settings) {
    return PaperMethod.fit(design, settings.build(), Job.silent());
  }

  static Solution answer(Findings findings) {
    return findings.solutions().get(findings.choice().solution());
  }

  static int[] labels(Design design, Solution solution) {
    return Scorer.of(design.encoding(), solution).groups(design);
  }

  private static double[] ownByRow(Design design, Solution solution) {
    return IntStream.of(labels(design, solution))
        .boxed()
        .flatMap(group -> solution.groups().get(group).own().stream())
        .mapToDouble(Estimate::value)
        .toArray();
  }

  @ParameterizedTest
  @MethodSource("org.concavefusion.core.admm.AdmmTest#interceptCases")
  void aTypedLambdaGivesTheReferenceAtTheDefaultTolerance(Reference reference) {
    double[][] input = Reference.input("admm");
    Design design = Designs.intercepts(input[0], input[1], input[2]);
    Solution solution = answer(fit(design, reference.settings()));

    assertThat(solution.groups()).hasSize((int) reference.numbers("converged.groups")[0]);
    assertThat(ownByRow(design, solution))
        .containsExactly(reference.numbers("converged.mu"), within(1e-4));
  }

  @Test
  void aTypedLambdaGivesTheReferenceWhereEffectsDiffer() {
    double[][] input = Reference.input("slopes");
    Design design = Designs.of(1, true, input[0], input[1], input[2]);
    for (Reference reference : Reference.cases("slopes")) {
      Solution solution = answer(fit(design, reference.settings()));
      assertThat(solution.groups()).hasSize((int) reference.numbers("converged.groups")[0]);
      assertThat(ownByRow(design, solution))
          .containsExactly(reference.numbers("converged.theta"), within(1e-4));
    }
  }

  @Test
  void findsThePapersTwoGroupsInExampleOne() {
    double[] counts =
        IntStream.range(0, 20)
            .mapToObj(seed -> fit(Scenario.twoGroups(1).draw(100, seed).design(), settings()))
            .mapToDouble(findings -> answer(findings).groups().size())
            .toArray();

    // The paper has a mean of 2.10 and a deviation of 0.33.
    assertThat(Arrays.stream(counts).average().orElseThrow()).isCloseTo(2.10, within(0.22));
  }

  @Test
  void clevelandAtLambdaFourHasTwoLargeGroupsAndTwoTinyOnes() throws IOException {
    Path file = Path.of(System.getProperty("sample.data", ""), "cleveland-fitted.csv");
    assumeTrue(Files.exists(file), "The sample tables are absent.");
    List<List<String>> rows =
        Files.readAllLines(file).stream().map(line -> List.of(line.split(","))).toList();
    double[][] columns =
        Stream.of("fitted_thalach", "age", "sex", "trestbps", "chol", "fbs", "restecg")
            .map(rows.get(0)::indexOf)
            .map(at -> rows.stream().skip(1).mapToDouble(r -> Double.parseDouble(r.get(at))))
            .map(values -> values.toArray())
            .toArray(double[][]::new);
    Design design = Designs.intercepts(columns[0], Arrays.copyOfRange(columns, 1, 7));
    Findings findings = fit(design, settings().lambda(4));

    assertThat(answer(findings).groups().stream().mapToInt(Group::size).sorted().toArray())
        .hasSize(4)
        .endsWith(114, 175);
    assertThat(answer(findings).rSquared()).isCloseTo(0.79, within(0.01));
    assertThat(findings.baseline().rSquared()).isCloseTo(0.1111279, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({"0,MCP,EXACT", "0,L1,EXACT", "0,SCAD,BINNED", "0,L1,BINNED", "1,MCP,AUTO"})
  void everySolutionRepeatsItsPointsGroups(int differing, PenaltyKind kind, Solver solver) {
    Design design =
        (differing > 0 ? Scenario.treatment() : Scenario.threeGroups()).draw(70, 5).design();
    FitSettings.Builder settings = settings().penalty(kind).solver(solver).bins(32).steps(12);
    Findings findings = fit(design, settings);
    Trace trace =
        FusionPath.trace(design, Start.leastSquares(), settings.build().fusion(), Job.silent());

    for (int point = 0; point < trace.size(); point++) {
      PathPoint stored = findings.paths().get(0).points().get(point);
      Solution solution = findings.solutions().get(stored.solution().getAsInt());
      int[] labels = labels(design, solution);
      assertThat(Agreement.rand(labels, trace.labels(point))).isEqualTo(1);
      assertSizes(solution, labels);
      assertThat(stored.criterion()).isGreaterThanOrEqualTo(answer(findings).criterion());
    }
    assertThat(PaperMethod.fit(design, settings.build(), Job.of(Monitor.SILENT, 3)))
        .isEqualTo(findings);
  }

  private static void assertSizes(Solution solution, int[] labels) {
    int[] sizes = new int[solution.groups().size()];
    IntStream.of(labels).forEach(label -> sizes[label]++);
    assertThat(solution.groups().stream().mapToInt(Group::size).toArray()).isEqualTo(sizes);
    assertThat(solution.groups().stream().map(group -> group.own().get(0).value())).isSorted();
  }

  @Test
  void looksBetweenAndBeyondTheGridForTheGroupsAskedFor() {
    Design design = Scenario.threeGroups().draw(60, 1).design();
    List<Integer> onGrid =
        fit(design, settings().steps(2)).paths().get(0).points().stream()
            .map(PathPoint::groups)
            .toList();

    assertThat(onGrid).doesNotContain(2, 3, 4).allMatch(groups -> groups < 20);
    for (int groups : new int[] {1, 2, 3, 4, 20}) {
      Findings findings = fit(design, settings().steps(2).groups(groups));
      assertThat(answer(findings).groups()).hasSize(groups);
      assertThat(findings.paths().get(0).points().stream().map(PathPoint::lambda)).isSorted();
    }
  }

  @Test
  void namesTheNearestNumbersWhereThereIsNoSuchPoint() {
    Design design = Designs.intercepts(new double[] {-1, -1, -1, 0, 0, 0, 1, 1, 1});

    assertThatThrownBy(() -> fit(design, settings().groups(2)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("no answer with 2 subgroups", "Ask for 1 or 3");
    assertThatThrownBy(() -> fit(design, settings().groups(2).lambda(5)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Lambda 5 gives 1 subgroup, not the 2");
  }

  @Test
  void oneGroupCompetesEvenWhereTheGridEndsBeforeIt() {
    Findings findings = fit(Scenario.oneGroup(Noise.LOGNORMAL).draw(100, 1).design(), settings());

    List<PathPoint> points = findings.paths().get(0).points();
    assertThat(points).hasSizeGreaterThan(30);
    assertThat(points.get(points.size() - 1).groups()).isEqualTo(1);
  }

  @Test
  void anExactFitDoesNotWinAndGivesNoNaN() {
    Design design = Designs.intercepts(new Random(1).ints(40, 0, 2).asDoubleStream().toArray());
    Findings findings = fit(design, settings());
    Solution exact = findings.solutions().get(findings.runnerUp().getAsInt());

    assertThat(answer(findings).groups()).hasSize(1);
    assertThat(exact.groups()).hasSize(2);
    assertThat(exact.rejection()).isPresent();
    assertThat(exact.toString()).doesNotContain("NaN", "Infinity");
    assertThat(fit(design, settings().groups(2)).choice().warnings())
        .singleElement()
        .asString()
        .contains("exactly");
  }

  @Test
  void anExactLineIsOneGroupAndSaysSo() {
    double[] x = new Random(1).doubles(50).toArray();
    Findings findings = fit(Designs.intercepts(Designs.rescaled(x, 2, 1), x), settings());

    assertThat(answer(findings).groups()).hasSize(1);
    assertThat(findings.warnings()).singleElement().asString().contains("'y' exactly");
  }

  @Test
  void aGroupForEveryRowDoesNotWin() {
    Design design = Scenario.twoGroups(1).withCovariates(2).draw(8, 1).design();
    Solution all = answer(fit(design, settings().lambda(1e-6)));

    assertThat(all.groups()).hasSize(8);
    assertThat(all.rejection()).isPresent();
    assertThat(List.of(all.criterion(), all.sigma(), all.rSquared(), all.daviesBouldin()))
        .allMatch(Double::isFinite);
    assertThat(answer(fit(design, settings().bicConstant(1e-3))).rejection()).isEmpty();
  }

  @Test
  void countsTheLambdasThatDidNotConvergeInOneWarning() {
    Design design = Scenario.twoGroups(1).draw(60, 1).design();
    Findings findings = fit(design, settings().maxIterations(40));
    List<PathPoint> points = findings.paths().get(0).points();
    long failed = points.stream().filter(point -> !point.converged()).count();

    assertThat(findings.warnings())
        .filteredOn(warning -> warning.contains("converge"))
        .singleElement()
        .asString()
        .contains("40 iterations at " + failed + " of " + points.size() + " lambdas");
    assertThat(fit(design, settings()).warnings()).noneMatch(w -> w.contains("converge"));
  }

  @Test
  void manyRowsGetAWarningAndAModelOfBoundedSize() {
    Sample sample = Scenario.twoGroups(2).draw(30_000, 1);
    Findings findings = fit(sample.design(), settings().steps(8).groups(2));
    int[] labels = labels(sample.design(), answer(findings));

    assertThat(findings.warnings()).singleElement().asString().contains("30,000", "default method");
    assertThat(Agreement.adjustedRand(labels, sample.truth())).isGreaterThan(0.99);
    assertSizes(answer(findings), labels);
    assertThat(findings.solutions()).allMatch(s -> s.fused().get().exceptions().isEmpty());
  }

  @Test
  void slopesOnManyRowsAreFoundInASampleAndFinishedOnAll() {
    Sample sample = Scenario.twoSlopes().draw(5000, 1);
    Findings findings = fit(sample.design(), settings().steps(8).tolerance(1e-3).groups(2));
    Solution solution = answer(findings);
    int[] labels = labels(sample.design(), solution);

    assertThat(solution.rowsFitted()).isEqualTo(5000);
    assertSizes(solution, labels);
    assertThat(Agreement.rand(labels, sample.bestPossible())).isGreaterThan(0.95);
    assertThat(solution.fused().get().exceptions()).isEmpty();
    assertThat(findings.warnings()).anyMatch(warning -> warning.contains("sample of 300 rows"));
  }

  @Test
  void saysWhenATreatmentDoesNotVaryWithinAGroup() {
    Random random = new Random(1);
    double[] treated = IntStream.range(0, 45).mapToDouble(i -> i < 15 ? 1 : 0).toArray();
    double[] response =
        IntStream.range(0, 45).mapToDouble(i -> (i < 30 ? 0 : 20) + random.nextDouble()).toArray();
    Findings findings = fit(Designs.of(1, true, response, treated), settings().lambda(1));

    assertThat(findings.choice().warnings())
        .anyMatch(warning -> warning.startsWith("'x0' does not vary enough within Group"));
  }
}
