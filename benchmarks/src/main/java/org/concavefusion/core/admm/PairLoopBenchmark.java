package org.concavefusion.core.admm;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.LeastSquares;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.penalty.Penalty;
import org.concavefusion.core.settings.PenaltyKind;
import org.concavefusion.core.simulation.Scenario;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time per pair of one MCP sweep over 1,000 rows of the paper's Example 1, beside the tests'
 * plain twin. Both get the same sorted residuals, which makes the twin's branches predictable.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(PairLoopBenchmark.ROWS * (PairLoopBenchmark.ROWS - 1) / 2)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class PairLoopBenchmark {
  static final int ROWS = 1000;

  /** In deviations of the residuals: the middle of the grid, and one at which no pair is far. */
  @Param({"0.3", "3"})
  public double lambda;

  private final Job job = Job.silent();
  private final double[][] sums = new double[1][ROWS];
  private double[][] intercepts;
  private PairLoop tuned;
  private PlainPairLoop plain;

  /** Draws the rows. */
  @Setup
  public void prepare() {
    Design design = Scenario.twoGroups(1).draw(ROWS, 1).design();
    double[] residuals = Quantiles.sorted(LeastSquares.fit(design, job).residuals());
    double[] weights = new double[ROWS];
    Arrays.fill(weights, 1);
    double scaled = lambda * Vectors.deviation(residuals);
    intercepts = new double[][] {residuals};
    Penalty penalty = Penalty.of(PenaltyKind.MCP, scaled, 3, 1, 0);
    tuned = new PairLoop(penalty, weights, intercepts, Admm.UNWEIGHTED);
    plain = new PlainPairLoop(PenaltyKind.MCP, scaled, 3, 1, 0, weights, residuals);
  }

  /** The solver's loop. */
  @Benchmark
  public double[] tuned() {
    tuned.sweep(intercepts, sums, false, job);
    return sums[0];
  }

  /** The twin. */
  @Benchmark
  public double[] plain() {
    plain.sweep(intercepts[0], sums[0]);
    return sums[0];
  }
}
