package org.concavefusion.core.admm;

import java.util.Arrays;
import java.util.List;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.penalty.Penalty;

/** The paper's ADMM from one start, for any lambda. Several threads may solve at once. */
public final class Admm {
  /** Stands for equal weights on all pairs. */
  public static final double[][] UNWEIGHTED = {};

  private final Units units;
  private final double[][] start;
  private final double[][] pairWeights;

  /** One for all coefficients, or one for each where they are estimated apart. */
  private final List<Update> updates;

  /**
   * Where ADMM stopped.
   *
   * @param coefficients by own term and unit
   * @param common the common coefficients, in the units' basis
   * @param labels each unit's connected component of the fused pairs
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared; the loops need bare arrays.
  public record Result(
      double[][] coefficients, double[] common, int[] labels, int iterations, boolean converged) {}

  /**
   * Prepares the update, which does not depend on lambda.
   *
   * @param start the coefficients by own term and unit; fastest where the first term's rise
   * @param pairWeights the L1 weight of each unit's pairs with the units below it
   * @param stepWeight the theta of every penalty that will be solved
   */
  public Admm(Units units, double[][] start, double[][] pairWeights, double stepWeight) {
    this(units, start, pairWeights, List.of(new Update(units, stepWeight)));
  }

  private Admm(Units units, double[][] start, double[][] pairWeights, List<Update> updates) {
    this.units = units;
    this.start = start;
    this.pairWeights = pairWeights;
    this.updates = updates;
  }

  /**
   * The same for units that each have an estimate of every coefficient, and start from it. A unit's
   * loss is its weight times half its squared distance from that, so the update takes one
   * coefficient at a time, and only the pairs tie them together.
   */
  public static Admm ofEstimates(
      double[] weights, double[][] estimates, double[][] pairWeights, double stepWeight) {
    List<Units> each = Arrays.stream(estimates).map(one -> Units.of(weights, one)).toList();
    return new Admm(
        each.get(0),
        estimates,
        pairWeights,
        each.stream().map(one -> new Update(one, stepWeight)).toList());
  }

  /** The coefficients under the penalty {@code ridge / 2} times each pair's squared distance. */
  public static double[][] ridgeFusion(Units units, double ridge) {
    double[][] coefficients = new double[units.own().length][units.size()];
    double[][] noPull = new double[units.own().length][units.size()];
    new Update(units, ridge).start().apply(coefficients, noPull);
    return coefficients;
  }

  /** The bytes that one call of {@link #solve} holds. */
  public static double bytes(int units, int ownTerms) {
    return 0.5 * units * units * (Double.BYTES * ownTerms + 0.125) + 200.0 * units * ownTerms;
  }

  /**
   * Iterates until the root mean squares of the primal residual, over the pairs of rows, and of the
   * coefficients' last move, over the rows, are both within the tolerance.
   */
  public Result solve(Penalty penalty, double tolerance, int maxIterations, Job job) {
    int terms = start.length;
    double[][] coefficients = new double[terms][];
    for (int c = 0; c < terms; c++) {
      coefficients[c] = start[c].clone();
    }
    double[][] sums = new double[terms][units.size()];
    double[][] earlierSums = new double[terms][units.size()];
    double[][] change = new double[terms][units.size()];
    double[] squares = new double[units.size()];
    PairLoop pairs = new PairLoop(penalty, units.weights(), start, pairWeights);
    List<Update.Run> steps = updates.stream().map(Update::start).toList();
    double rows = units.rows();
    double allowed = tolerance * tolerance * rows;
    boolean feasible = false;
    for (int iteration = 1; ; iteration++) {
      pull(sums, earlierSums, penalty.stepWeight(), change);
      apply(steps, coefficients, change);
      boolean still = squaredLength(change, squares) <= allowed;
      if ((still && feasible) || iteration >= maxIterations) {
        Components components = new Components(units.size());
        pairs.link(coefficients, components, job);
        double[] common = steps.get(0).common(coefficients);
        return new Result(coefficients, common, components.labels(), iteration, still && feasible);
      }
      double[][] spare = earlierSums;
      earlierSums = sums;
      sums = spare;
      // The primal residual costs a second pass, so it is measured only when it can matter.
      double residual = pairs.sweep(coefficients, sums, still, job);
      feasible = still && residual <= allowed * (rows - 1) / 2;
    }
  }

  private static void apply(List<Update.Run> steps, double[][] coefficients, double[][] change) {
    if (steps.size() == 1) {
      steps.get(0).apply(coefficients, change);
      return;
    }
    for (int c = 0; c < coefficients.length; c++) {
      steps.get(c).apply(new double[][] {coefficients[c]}, new double[][] {change[c]});
    }
  }

  /**
   * The pairs' part in the update. Since {@code eta - u = difference + earlier u - 2u}, it needs
   * only each unit's last two sums of duals.
   */
  private static void pull(double[][] sums, double[][] earlier, double weight, double[][] pull) {
    for (int c = 0; c < sums.length; c++) {
      Arrays.fill(pull[c], 0);
      Vectors.addScaled(weight, earlier[c], pull[c], pull[c].length);
      Vectors.addScaled(-2 * weight, sums[c], pull[c], pull[c].length);
    }
  }

  private double squaredLength(double[][] vector, double[] squares) {
    double sum = 0;
    for (double[] values : vector) {
      for (int unit = 0; unit < values.length; unit++) {
        squares[unit] = values[unit] * values[unit];
      }
      sum += Vectors.dot(units.weights(), squares, squares.length);
    }
    return sum;
  }
}
