package org.concavefusion.core.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.LeastSquares;
import org.concavefusion.core.linear.RowSample;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.model.Baseline;
import org.concavefusion.core.model.Choice;
import org.concavefusion.core.model.Findings;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.model.SolutionPath;
import org.concavefusion.core.path.FusionPath;
import org.concavefusion.core.path.Start;
import org.concavefusion.core.path.Trace;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.Solver;

/** The method as published: one path from least squares, and the modified BIC picks its point. */
public final class PaperMethod {
  /** The slopes model has no bins, and converges slowly: this many rows take a few seconds. */
  private static final int SLOPES_SAMPLE = 300;

  /** A point with more groups keeps its solution only if it is chosen, which bounds the model. */
  private static final int STORED_GROUPS = 400;

  /** A runner-up is close within this gap of n times the criterion, the usual scale of a BIC. */
  static final double CLOSE = 6;

  private final Trace trace;
  private final int[] fitOfPoint;
  private final List<Estimator.Fit> fits;

  private PaperMethod(Trace trace, double bicConstant, Job job) {
    this.trace = trace;
    fitOfPoint = new int[trace.size()];
    List<Integer> distinct = new ArrayList<>();
    for (int point = 0; point < trace.size(); point++) {
      if (point == 0 || !repeats(point)) {
        distinct.add(point);
      }
      fitOfPoint[point] = distinct.size() - 1;
    }
    job.progress(0, "Comparing the points of the path");
    Estimator estimator = new Estimator(trace.coordinates(), bicConstant);
    fits = job.map(distinct.size(), index -> estimator.at(trace, distinct.get(index), job));
  }

  /** Fits either model. Throws {@link InputException} if no point has the groups asked for. */
  public static Findings fit(Design design, FitSettings settings, Job job) {
    if (design.panel().isPresent()) {
      return SubjectMethod.fit(design, settings, job);
    }
    boolean sampled =
        design.encoding().differing() > 0
            && design.rows() > SLOPES_SAMPLE
            && settings.fusion().solver() != Solver.EXACT;
    int[] sample =
        sampled ? RowSample.rows(design, SLOPES_SAMPLE, settings.seed(), job.quiet()) : new int[0];
    Trace trace = trace(sampled ? design.select(sample) : design, settings, job.part(0, 0.8));
    PaperMethod method = new PaperMethod(trace, settings.bicConstant(), job.part(0.8, 0.9));
    OptionalInt asked = settings.groups();
    int point = method.best(i -> asked.isEmpty() || trace.groups(i) == asked.getAsInt());
    Estimator.Fit answer = method.fits.get(method.fitOfPoint[point]);
    if (sampled) {
      answer = Completion.of(design, answer.solution(), settings.bicConstant(), job.part(0.9, 1));
    }
    IntUnaryOperator groupOfRow = answer.groupOfRow();
    IntUnaryOperator groupOfTraced = sampled ? groupOfRow.compose(i -> sample[i]) : groupOfRow;
    return method.findings(design, settings, point, answer.solution(), groupOfTraced, job);
  }

  private static Trace trace(Design design, FitSettings settings, Job job) {
    // A typed lambda is in the table's units, and means what it does in other implementations.
    boolean typed = settings.fusion().lambda().isPresent();
    Start start = typed ? Start.leastSquares().inTableUnits() : Start.leastSquares();
    Trace trace = FusionPath.trace(design, start, settings.fusion(), job);
    OptionalInt asked = settings.groups();
    if (!typed) {
      trace = LambdaSearch.toOneGroup(trace, job);
      return asked.isPresent() ? LambdaSearch.toGroups(trace, asked.getAsInt(), job) : trace;
    }
    if (asked.isPresent() && asked.getAsInt() != trace.groups(0)) {
      throw LambdaSearch.notAtLambda(trace.lambda(0), trace.groups(0), asked.getAsInt());
    }
    return trace;
  }

  private boolean repeats(int point) {
    return trace.sameGroups(point, point - 1)
        && Estimator.unshrunk(trace, point)
        && Estimator.unshrunk(trace, point - 1);
  }

  private Solution solutionAt(int point) {
    return fits.get(fitOfPoint[point]).solution();
  }

  /** The eligible point with the lowest criterion, or -1. An exact fit wins only by default. */
  private int best(IntPredicate eligible) {
    int best = -1;
    for (int point = 0; point < trace.size(); point++) {
      if (eligible.test(point) && (best < 0 || beats(point, best))) {
        best = point;
      }
    }
    return best;
  }

  private boolean beats(int point, int other) {
    Solution one = solutionAt(point);
    Solution rival = solutionAt(other);
    if (one.rejection().isPresent() != rival.rejection().isPresent()) {
      return rival.rejection().isPresent();
    }
    if (fitOfPoint[point] == fitOfPoint[other]) {
      return trace.converged(point) && !trace.converged(other);
    }
    return one.criterion() < rival.criterion();
  }

  /** The best point with other groups that comes close, or would win but for fitting exactly. */
  private int runnerUp(int chosen) {
    Solution answer = solutionAt(chosen);
    double bound = answer.criterion() + CLOSE / answer.rowsFitted();
    return best(
        point ->
            trace.groups(point) != trace.groups(chosen)
                && trace.groups(point) <= FitSettings.GROUP_LIMIT
                && 2 * trace.groups(point) <= answer.rowsFitted()
                && solutionAt(point).criterion() < bound);
  }

  private Findings findings(
      Design design,
      FitSettings settings,
      int chosen,
      Solution answer,
      IntUnaryOperator groupOfTraced,
      Job job) {
    List<Solution> solutions = new ArrayList<>();
    OptionalInt[] stored = new OptionalInt[fits.size()];
    for (int fit = 0; fit < stored.length; fit++) {
      Solution solution = fit == fitOfPoint[chosen] ? answer : fits.get(fit).solution();
      boolean kept = fit == fitOfPoint[chosen] || solution.groups().size() <= STORED_GROUPS;
      stored[fit] = kept ? OptionalInt.of(solutions.size()) : OptionalInt.empty();
      if (kept) {
        solutions.add(solution);
      }
    }
    SolutionPath path =
        trace.toPath(i -> stored[fitOfPoint[i]], i -> solutionAt(i).criterion(), groupOfTraced);
    int runnerUp = settings.groups().isPresent() ? -1 : runnerUp(chosen);
    Baseline baseline = LeastSquares.fit(design, job.quiet()).baseline();
    return new Findings(
        solutions,
        List.of(path),
        new Choice(
            stored[fitOfPoint[chosen]].getAsInt(),
            0,
            chosen,
            Cautions.onAnswer(design.encoding(), trace, chosen, answer)),
        runnerUp < 0 ? OptionalInt.empty() : stored[fitOfPoint[runnerUp]],
        0,
        Double.POSITIVE_INFINITY,
        baseline,
        Cautions.onPath(design, baseline, trace, settings.fusion().maxIterations()));
  }
}
