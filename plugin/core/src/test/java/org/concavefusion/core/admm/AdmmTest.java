package org.concavefusion.core.admm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.path.Designs;
import org.concavefusion.core.path.FusionPath;
import org.concavefusion.core.path.Start;
import org.concavefusion.core.path.Trace;
import org.concavefusion.core.penalty.Penalty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AdmmTest {
  static List<Reference> interceptCases() {
    return Reference.cases("admm");
  }

  static List<Reference> slopeCases() {
    return Reference.cases("slopes");
  }

  @ParameterizedTest
  @MethodSource("interceptCases")
  void matchesTheReferenceForIntercepts(Reference reference) {
    double[][] input = Reference.input("admm");
    double[] y = input[0];
    Problem problem = new Problem(y, new double[][] {ones()}, input[1], input[2]);
    // The least-squares slopes are those of the fully fused fit.
    double[] slopes = problem.common(problem.pooled());
    double[] start = y.clone();
    Arrays.setAll(start, i -> y[i] - slopes[0] * input[1][i] - slopes[1] * input[2][i]);
    double[][] weights = new double[y.length][y.length];
    double phi = reference.setting("phi", 0);
    for (int a = 0; a < y.length; a++) {
      for (int b = 0; b < a; b++) {
        weights[a][b] = Math.exp(-phi * (y[a] - y[b]) * (y[a] - y[b]));
      }
    }
    check(reference, "mu", problem, new double[][] {start}, weights);
  }

  @ParameterizedTest
  @MethodSource("slopeCases")
  void matchesTheReferenceForSlopes(Reference reference) {
    double[][] input = Reference.input("slopes");
    Problem problem = new Problem(input[0], new double[][] {ones(), input[1]}, input[2]);
    double[][] start = Admm.ridgeFusion(problem.units, reference.setting("ridge", 0));
    check(reference, "theta", problem, start, Admm.UNWEIGHTED);
  }

  @ParameterizedTest
  @MethodSource("slopeCases")
  void thePathSolvesTheSameProblemOnStandardisedTerms(Reference reference) {
    double[][] input = Reference.input("slopes");
    double mean = Vectors.mean(input[1]);
    double spread = Vectors.deviation(input[1]);
    double[] z = Designs.rescaled(input[1], 1 / spread, -mean / spread);
    Problem problem = new Problem(input[0], new double[][] {ones(), z}, input[2]);
    Penalty penalty = Penalty.of(reference.kind(), reference.setting("lambda", 0), 3, 1, 0);
    Admm.Result expected =
        new Admm(problem.units, Admm.ridgeFusion(problem.units, 0.001), Admm.UNWEIGHTED, 1)
            .solve(penalty, 1e-9, 100_000, Job.silent());

    Trace trace =
        FusionPath.trace(
            Designs.of(1, true, input[0], input[1], input[2]),
            Start.leastSquares(),
            reference.settings().tolerance(1e-9).maxIterations(100_000).build().fusion(),
            Job.silent());

    for (int row = 0; row < z.length; row++) {
      double slope = expected.coefficients()[1][row] / spread;
      assertThat(trace.coefficients(0)[trace.groupOf(0, row)])
          .containsExactly(
              new double[] {expected.coefficients()[0][row] - slope * mean, slope}, within(1e-5));
    }
    assertThat(trace.common(0)).containsExactly(problem.common(expected), within(1e-5));
  }

  private static void check(
      Reference reference, String own, Problem problem, double[][] start, double[][] weights) {
    double theta = reference.setting("theta", 0);
    Penalty penalty =
        Penalty.of(
            reference.kind(),
            reference.setting("lambda", 0),
            reference.setting("gamma", 0),
            theta,
            reference.setting("tau", 0));
    Admm admm = new Admm(problem.units, start, weights, theta);

    Admm.Result early = admm.solve(penalty, 1e-10, 5, Job.silent());
    assertThat(early.converged()).isFalse();
    assertThat(early.iterations()).isEqualTo(5);
    assertThat(byRow(early))
        .containsExactly(reference.numbers("afterFiveIterations." + own), within(1e-8));
    assertThat(problem.common(early))
        .containsExactly(reference.numbers("afterFiveIterations.beta"), within(1e-8));

    Admm.Result last = admm.solve(penalty, 1e-9, 100_000, Job.silent());
    assertThat(last.converged()).isTrue();
    assertThat(byRow(last)).containsExactly(reference.numbers("converged." + own), within(1e-4));
    assertThat(problem.common(last))
        .containsExactly(reference.numbers("converged.beta"), within(1e-4));
    assertThat(Arrays.stream(last.labels()).distinct().count())
        .isEqualTo((long) reference.numbers("converged.groups")[0]);
  }

  private static double[] byRow(Admm.Result result) {
    double[][] own = result.coefficients();
    return IntStream.range(0, own.length * own[0].length)
        .mapToDouble(i -> own[i % own.length][i / own.length])
        .toArray();
  }

  private static double[] ones() {
    double[] ones = new double[40];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** The rows as they are given: unsorted, with nothing centred or scaled. */
  private static final class Problem {
    final Cholesky gram;
    final Units units;

    Problem(double[] y, double[][] own, double[]... x) {
      double[][] matrix = new double[x.length][x.length];
      for (int j = 0; j < x.length; j++) {
        for (int k = 0; k <= j; k++) {
          matrix[j][k] = Vectors.dot(x[j], x[k], x[j].length);
        }
      }
      gram = Cholesky.of(matrix);
      double[][] basis = new double[x.length][y.length];
      for (int i = 0; i < y.length; i++) {
        int row = i;
        double[] terms = gram.forward(Arrays.stream(x).mapToDouble(c -> c[row]).toArray());
        for (int j = 0; j < x.length; j++) {
          basis[j][row] = terms[j];
        }
      }
      double[] projected =
          Arrays.stream(basis).mapToDouble(u -> Vectors.dot(u, y, u.length)).toArray();
      units = new Units(ones(), y, own, basis, projected);
    }

    double[] pooled() {
      return new Update(units, 1).start().common(Admm.ridgeFusion(units, 1e12));
    }

    double[] common(double[] inBasis) {
      return gram.backward(inBasis.clone());
    }

    double[] common(Admm.Result result) {
      return common(result.common());
    }
  }
}
