package org.concavefusion.core.path;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import org.concavefusion.core.admm.Admm;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.penalty.Penalty;
import org.concavefusion.core.settings.FusionSettings;
import org.concavefusion.core.settings.PenaltyKind;
import org.concavefusion.core.settings.Solver;

/** Solves the fusion along rising lambda, each lambda afresh from the same start. */
public final class FusionPath {
  /** The automatic solver is exact up to here, where a path takes about a second. */
  static final int EXACT_ROWS = 1000;

  private static final int DEFAULT_BINS = 256;

  /**
   * L1 is convex, so theta changes only how fast ADMM gets to its answer. It gets there fastest
   * where n times theta is about this; at theta 1 it needs several iterations for each row.
   */
  private static final double L1_STIFFNESS = 5;

  /** Where groups or estimates rest on ADMM's last digits, it goes on to this share. */
  private static final double TIGHTENING = 0.01;

  /** The first moves are a fraction of the cap; a looser tolerance would stop before any fusing. */
  private static final double LOOSEST = 0.01;

  private final Layout layout;
  private final FusionSettings settings;
  private final Memory memory;
  private final double stepWeight;
  private final Admm admm;

  private FusionPath(Layout layout, FusionSettings settings, Job job) {
    this.layout = layout;
    this.settings = settings;
    memory = Memory.of(layout.coordinates().design(), layout.units().size(), weighted(settings));
    boolean convex = settings.penalty() == PenaltyKind.L1;
    stepWeight =
        settings.stepWeight() * (convex ? Math.min(1, L1_STIFFNESS / layout.units().rows()) : 1);
    double[][] pairWeights =
        weighted(settings)
            ? GaussianWeights.of(layout, settings.weightDecay(), job)
            : Admm.UNWEIGHTED;
    admm = layout.solver(pairWeights, stepWeight);
  }

  /**
   * The path up to the first lambda that fuses all rows, or the one lambda of the settings. The
   * slopes model is always exact on the rows that it is given.
   */
  public static Trace trace(Design design, Start start, FusionSettings settings, Job job) {
    return trace(design, row -> 1, start, settings, job);
  }

  /**
   * The path of units that each have one estimate and its precision. A unit of twice the precision
   * counts as two, in the fit and in its pairs.
   */
  public static Trace ofEstimates(
      String name, double[] estimates, double[] precisions, FusionSettings settings, Job job) {
    Design units =
        new Design(new Encoding(name, List.of(), List.of(), 0, true), estimates, new double[0][]);
    return trace(
        units, unit -> precisions[unit], Start.ofSlopes(name, new double[0]), settings, job);
  }

  /**
   * The same for one estimate or several, by coefficient and unit. Several are fused together, and
   * always exactly.
   */
  public static Trace ofEstimates(
      String name, double[][] estimates, double[] precisions, FusionSettings settings, Job job) {
    if (estimates.length == 1) {
      return ofEstimates(name, estimates[0], precisions, settings, job);
    }
    Layout layout = Layout.ofEstimates(name, estimates, precisions, job);
    requireMemory(layout.coordinates().design(), settings);
    return solved(name, false, layout, settings, job);
  }

  private static Trace trace(
      Design design, IntToDoubleFunction precision, Start start, FusionSettings settings, Job job) {
    boolean slopesDiffer = design.encoding().differing() > 0;
    boolean binned =
        !slopesDiffer
            && (settings.solver() == Solver.BINNED
                || (settings.solver() == Solver.AUTO && design.rows() > EXACT_ROWS));
    if (!binned) {
      requireMemory(design, settings);
    }
    int bins = binned ? settings.bins().orElse(DEFAULT_BINS) : 0;
    Layout layout =
        slopesDiffer
            ? Layout.ofSlopes(design, start, job)
            : Layout.ofIntercepts(design, precision, start, bins, job);
    return solved(start.name(), binned, layout, settings, job);
  }

  private static void requireMemory(Design design, FusionSettings settings) {
    Memory.of(design, design.rows(), weighted(settings))
        .require(design, Runtime.getRuntime().maxMemory());
  }

  private static Trace solved(
      String name, boolean binned, Layout layout, FusionSettings settings, Job job) {
    FusionPath path = new FusionPath(layout, settings, job);
    List<Point> points = path.solveUntilFused(LambdaGrid.of(settings, layout), job);
    return new Trace(name, binned, path, points);
  }

  private static boolean weighted(FusionSettings settings) {
    return settings.penalty() == PenaltyKind.L1 && settings.weightDecay() > 0;
  }

  Layout layout() {
    return layout;
  }

  Penalty penalty(double lambda) {
    double truncation = settings.truncation().orElse(layout.scale());
    return Penalty.of(settings.penalty(), lambda, settings.concavity(), stepWeight, truncation);
  }

  Point solve(double lambda, Job job) {
    if (layout.scale() == 0) {
      // Nothing tells the rows apart, so one update gives the regression without subgroups.
      Admm.Result pooled = admm.solve(penalty(lambda), 0, 1, job);
      int[] oneGroup = new int[layout.units().size()];
      return Point.of(
          lambda,
          new Admm.Result(pooled.coefficients(), pooled.common(), oneGroup, 1, true),
          layout);
    }
    Penalty penalty = penalty(lambda);
    double tolerance = Math.min(settings.tolerance() * layout.scale(), LOOSEST * penalty.cap());
    // Rows with their own slopes can creep for thousands of iterations; one lambda can wait.
    boolean patient =
        settings.lambda().isPresent() && layout.coordinates().design().encoding().differing() > 0;
    tolerance *= patient || settings.penalty() == PenaltyKind.L1 ? TIGHTENING : 1;
    return Point.of(lambda, admm.solve(penalty, tolerance, settings.maxIterations(), job), layout);
  }

  /** A thread may solve a lambda beyond the first that fuses; it is dropped, as if never begun. */
  private List<Point> solveUntilFused(double[] lambdas, Job job) {
    Runtime runtime = Runtime.getRuntime();
    int lanes = memory.lanes(runtime.maxMemory(), runtime.totalMemory() - runtime.freeMemory());
    Point[] points = new Point[lambdas.length];
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    job.map(
        Math.min(lanes, lambdas.length),
        lane -> {
          for (int i = next.getAndIncrement(); i < lambdas.length; i = next.getAndIncrement()) {
            points[i] = solve(lambdas[i], job);
            if (points[i].sizes().length == 1) {
              next.set(lambdas.length);
            }
            synchronized (done) {
              job.progress((double) done.incrementAndGet() / lambdas.length, "Fusing rows");
            }
          }
          return lane;
        });
    List<Point> path = new ArrayList<>();
    for (Point point : points) {
      path.add(point);
      if (point.sizes().length == 1) {
        break;
      }
    }
    return path;
  }
}
