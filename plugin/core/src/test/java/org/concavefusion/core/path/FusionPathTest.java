package org.concavefusion.core.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.concavefusion.core.admm.Reference;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.CancelledException;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.job.Monitor;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.model.SolutionPath;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.PenaltyKind;
import org.concavefusion.core.settings.Solver;
import org.concavefusion.core.simulation.Agreement;
import org.concavefusion.core.simulation.Sample;
import org.concavefusion.core.simulation.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class FusionPathTest {
  private static FitSettings.Builder settings() {
    return FitSettings.of("y").steps(10);
  }

  private static Trace trace(Design design, FitSettings.Builder settings) {
    return trace(design, Start.leastSquares(), settings, Job.silent());
  }

  private static Trace trace(Design design, Start start, FitSettings.Builder settings, Job job) {
    return FusionPath.trace(design, start, settings.build().fusion(), job);
  }

  private static double bestAgreement(Trace trace, int[] truth) {
    return IntStream.range(0, trace.size())
        .mapToDouble(point -> Agreement.adjustedRand(trace.labels(point), truth))
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("org.concavefusion.core.admm.AdmmTest#interceptCases")
  void reportsTheReferenceInTheTablesUnits(Reference reference) {
    double[][] input = Reference.input("admm");
    Design design = Designs.intercepts(input[0], input[1], input[2]);
    Trace trace = trace(design, reference.settings().tolerance(1e-9).maxIterations(100_000));

    double[] intercepts =
        IntStream.of(trace.labels(0)).mapToDouble(g -> trace.coefficients(0)[g][0]).toArray();
    assertThat(intercepts).containsExactly(reference.numbers("converged.mu"), within(1e-4));
    assertThat(trace.common(0)).containsExactly(reference.numbers("converged.beta"), within(1e-4));
    assertThat(trace.groups(0)).isEqualTo((int) reference.numbers("converged.groups")[0]);
  }

  @ParameterizedTest
  @EnumSource(PenaltyKind.class)
  void runsFromFragmentsAndStopsAtOneGroup(PenaltyKind kind) {
    Design design = Scenario.twoGroups(1).draw(60, 2).design();
    Trace trace = trace(design, settings().penalty(kind).truncation(3));

    assertThat(trace.groups(0)).isGreaterThan(5);
    for (int point = 0; point < trace.size(); point++) {
      assertThat(trace.groups(point) == 1).isEqualTo(point == trace.size() - 1);
      assertThat(trace.converged(point)).isTrue();
      assertThat(IntStream.of(trace.sizes(point)).sum()).isEqualTo(60);
      assertThat(Arrays.stream(trace.coefficients(point)).mapToDouble(c -> c[0])).isSorted();
    }
  }

  @Test
  void binnedAgreesWithExact() {
    Design design = Scenario.threeGroups().draw(500, 1).design();
    for (double lambda : new double[] {0.35, 0.5, 0.7}) {
      Trace exact = trace(design, settings().lambda(lambda));
      Trace binned = trace(design, settings().lambda(lambda).solver(Solver.BINNED));

      assertThat(exact.binned()).isFalse();
      assertThat(binned.groups(0)).isEqualTo(exact.groups(0));
      assertThat(Agreement.rand(binned.labels(0), exact.labels(0))).isGreaterThan(0.99);
      assertThat(binned.common(0)).containsExactly(exact.common(0), within(0.02));
    }
  }

  @Test
  void binsOfIdenticalRowsAreSolvedExactly() {
    Design rows = Scenario.twoGroups(1).withCovariates(2).draw(15, 4).design();
    Design design = rows.select(new Random(1).ints(70, 0, 15).toArray());
    Trace exact = trace(design, settings());
    Trace binned = trace(design, settings().solver(Solver.BINNED).bins(2048));

    assertThat(binned.size()).isEqualTo(exact.size());
    for (int point = 0; point < exact.size(); point++) {
      assertThat(binned.labels(point)).isEqualTo(exact.labels(point));
      assertThat(binned.iterations(point)).isEqualTo(exact.iterations(point));
      assertThat(binned.common(point)).containsExactly(exact.common(point), within(1e-9));
    }
  }

  @Test
  void manyRowsAreBinnedAndAWildValueDoesNoHarm() {
    Sample sample = Scenario.twoGroups(2).draw(20_000, 1);
    double[] response = sample.design().response().clone();
    response[7] = 1e9;
    Start start = Start.ofSlopes("True", sample.common());
    Trace trace = trace(sample.design().withResponse(response), start, settings(), Job.silent());

    assertThat(trace.binned()).isTrue();
    assertThat(bestAgreement(trace, sample.truth())).isGreaterThan(0.99);
    assertThat(trace.sizes(trace.size() - 1)).containsExactly(19_999, 1);
    assertThat(trace.strandRows()).hasSize(200).doesNotHaveDuplicates().endsWith(7);
  }

  @ParameterizedTest
  @CsvSource({
    "false,MCP,EXACT",
    "false,SCAD,BINNED",
    "false,L1,EXACT",
    "false,TRUNCATED_L1,BINNED",
    "true,MCP,AUTO"
  })
  void threadsOrderAndUnitsChangeNoGroup(boolean slopes, PenaltyKind kind, Solver solver) {
    Design design = (slopes ? Scenario.twoSlopes() : Scenario.threeGroups()).draw(50, 3).design();
    FitSettings.Builder settings = settings().penalty(kind).solver(solver);
    Trace expected = trace(design, settings);

    List<Integer> order = new ArrayList<>(IntStream.range(0, 50).boxed().toList());
    Collections.shuffle(order, new Random(1));
    int[] rows = order.stream().mapToInt(row -> row).toArray();
    double[][] columns = Designs.columns(design);
    Arrays.setAll(columns, j -> Designs.rescaled(columns[j], Math.pow(-1e3, j - 1), 5));
    int differing = design.encoding().differing();
    Collections.reverse(Arrays.asList(columns).subList(differing, columns.length));
    double[] response = Designs.rescaled(design.response(), 1e-12, 1e-9);
    Trace changed = trace(Designs.of(differing, true, response, columns).select(rows), settings);
    Trace threaded = trace(design, Start.leastSquares(), settings, Job.of(Monitor.SILENT, 4));

    assertThat(stored(threaded)).isEqualTo(stored(expected));
    assertThat(changed.size()).isEqualTo(expected.size());
    for (int point = 0; point < expected.size(); point++) {
      int[] labels = expected.labels(point);
      int[] shuffled = IntStream.of(rows).map(row -> labels[row]).toArray();
      assertThat(Agreement.rand(changed.labels(point), shuffled)).isEqualTo(1);
    }
  }

  private static SolutionPath stored(Trace trace) {
    return trace.toPath(point -> OptionalInt.empty(), point -> 0, row -> 0);
  }

  @ParameterizedTest
  @CsvSource({"0,EXACT", "0,BINNED", "1,AUTO"})
  void aConstantOrCollinearTermChangesNoGroup(int differing, Solver solver) {
    Design design = Scenario.twoSlopes().withCovariates(1).draw(40, 1).design();
    double[] z = design.column(0);
    double[] x = design.column(1);
    double[] y = design.response();
    Design padded =
        Designs.of(
            differing, true, y, z, Designs.rescaled(x, 0, 0.1), x, Designs.rescaled(x, 3, 1));
    Trace expected = trace(Designs.of(differing, true, y, z, x), settings().solver(solver));
    Trace trace = trace(padded, settings().solver(solver));

    assertThat(trace.size()).isEqualTo(expected.size());
    for (int point = 0; point < trace.size(); point++) {
      assertThat(trace.labels(point)).isEqualTo(expected.labels(point));
    }
  }

  @Test
  void anOwnTermThatIsConstantOrAlsoCommonStillGivesAPath() {
    Sample sample = Scenario.twoGroups(3).withCovariates(1).draw(40, 1);
    double[] x = sample.design().column(0);
    for (double[] own : List.of(Designs.rescaled(x, 0, 1), Designs.rescaled(x, 2, 1))) {
      Trace trace = trace(Designs.of(1, true, sample.design().response(), own, x), settings());

      assertThat(bestAgreement(trace, sample.truth())).isGreaterThan(0.5);
      assertThat(trace.common(trace.size() - 1)[0]).isBetween(-10.0, 10.0);
    }
  }

  @ParameterizedTest
  @CsvSource({"0,EXACT", "0,BINNED", "1,AUTO"})
  void anExactFitIsOneGroup(int differing, Solver solver) {
    double[] x = new Random(1).doubles(30).toArray();
    Design design = Designs.of(differing, true, Designs.rescaled(x, 0.3, 0.7), x);
    Trace trace = trace(design, settings().solver(solver));

    assertThat(trace.size()).isEqualTo(1);
    assertThat(trace.sizes(0)).containsExactly(30);
    assertThat(trace.coefficients(0)[0][0]).isCloseTo(0.7, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  void theTrueSlopesAsAStartStayTwoGroups(boolean interceptDiffers) {
    Sample sample = Scenario.twoSlopes().draw(60, 1);
    Design design =
        Designs.of(
            1, interceptDiffers, sample.design().response(), Designs.columns(sample.design()));
    double[][] own =
        IntStream.of(sample.truth())
            .mapToObj(group -> Arrays.copyOfRange(sample.own(group), interceptDiffers ? 0 : 1, 2))
            .toArray(double[][]::new);
    Trace trace = trace(design, Start.ofRows("True", own), settings().lambda(1), Job.silent());

    assertThat(Agreement.rand(trace.labels(0), sample.truth())).isEqualTo(1);
    assertThat(trace.coefficients(0)[trace.labels(0)[0]]).containsExactly(own[0], within(0.4));
    assertThat(trace.common(0)[0])
        .isCloseTo(interceptDiffers ? sample.common()[0] : 0, within(0.3));
  }

  @Test
  void refusesTheExactSolverOnTooManyRows() {
    Design design = Designs.intercepts(new double[1_000_000]);

    assertThatThrownBy(() -> trace(design, settings().solver(Solver.EXACT)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("1,000,000 rows", "GB");
  }

  @Test
  void hearsACancelWithinOneLambda() {
    AtomicInteger asked = new AtomicInteger();
    Monitor cancelsSoon =
        new Monitor() {
          @Override
          public void progress(double fraction, String activity) {
            throw new AssertionError("A lambda was finished.");
          }

          @Override
          public boolean isCancelled() {
            return asked.incrementAndGet() > 40;
          }
        };
    Design design = Scenario.twoGroups(1).draw(200, 1).design();
    Job job = Job.of(cancelsSoon, 1);

    assertThatThrownBy(() -> trace(design, Start.leastSquares(), settings(), job))
        .isInstanceOf(CancelledException.class);
  }
}
