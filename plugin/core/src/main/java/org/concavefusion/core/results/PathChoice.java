package org.concavefusion.core.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.concavefusion.core.design.Quoted;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Choice;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.Findings;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.PathPoint;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.model.Rules;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.model.SolutionPath;
import org.concavefusion.core.model.Variations;
import org.concavefusion.core.search.RefinedMethod;

/** Picks another of a model's solutions. The result is a whole model, ready to predict and test. */
public final class PathChoice {
  /** A lambda read off a page has three digits, so it may miss the path's end by this share. */
  private static final double LAMBDA_SLACK = 0.01;

  /** The estimates of a group with fewer rows mean little. */
  private static final int TINY_GROUP = 5;

  private static final int NAMED_COLUMNS = 6;

  /** Begins every warning on a point, which goes when the same solution is picked at another. */
  private static final String AT_LAMBDA = "At lambda ";

  private PathChoice() {}

  /**
   * The model at its best solution with this many groups.
   *
   * @throws InputException if it has none, naming the numbers that it has
   */
  public static Model byGroups(Model model, int groups) {
    if (model.solution().groups().size() == groups) {
      return model;
    }
    Findings findings = model.findings();
    int best = findings.runnerUp().orElse(-1);
    if (best < 0 || groups(findings, best) != groups) {
      best = -1;
      for (int index = 0; index < findings.solutions().size(); index++) {
        if (groups(findings, index) == groups && (best < 0 || isBetter(findings, index, best))) {
          best = index;
        }
      }
    }
    if (best < 0) {
      List<String> present =
          findings.solutions().stream()
              .map(solution -> solution.groups().size())
              .distinct()
              .sorted()
              .map(String::valueOf)
              .toList();
      throw new InputException(
          "The model has no solution with "
              + Words.count(groups, "subgroup")
              + ", only with "
              + Words.list(present)
              + ". Pick from these, or learn the model again with the number of subgroups set to "
              + groups
              + ".");
    }
    return pick(model, pointFor(findings, best), List.of());
  }

  /**
   * The model at the point of a path that is nearest to a lambda and leads to a solution.
   *
   * @throws InputException if lambda is not a positive number, or the path leads to no solution
   */
  public static Model byLambda(Model model, double lambda, int pathIndex) {
    if (!(lambda > 0 && Double.isFinite(lambda))) {
      throw new InputException("Lambda must be a number above 0, but it is " + lambda + ".");
    }
    SolutionPath path = model.findings().paths().get(pathIndex);
    List<PathPoint> points = path.points();
    int nearest = nearestPoint(points, lambda, false);
    int usable = nearestPoint(points, lambda, true);
    if (usable < 0) {
      throw new InputException(
          "The path from the start '"
              + path.start()
              + "' leads to no solution. Pick another start, or pick by the number of subgroups.");
    }
    List<String> notes = new ArrayList<>();
    double first = points.get(0).lambda();
    double last = points.get(points.size() - 1).lambda();
    String taken = Words.number(points.get(usable).lambda());
    if (lambda < first * (1 - LAMBDA_SLACK) || lambda > last * (1 + LAMBDA_SLACK)) {
      notes.add(
          atLambda(lambda)
              + " there is no path: it "
              + (points.size() == 1
                  ? "has one point"
                  : "runs from " + Words.number(first) + " to " + Words.number(last))
              + ", so the nearest lambda with a solution, "
              + taken
              + ", was taken.");
    } else if (usable != nearest) {
      notes.add(
          atLambda(lambda)
              + " the path has "
              + Words.count(points.get(nearest).groups(), "group")
              + " and leads to no solution, so the nearest lambda that does, "
              + taken
              + ", was taken.");
    }
    return pick(
        model, new Choice(points.get(usable).solution().orElseThrow(), pathIndex, usable), notes);
  }

  /**
   * The index of the path from a start; a blank name means the path of the model's answer.
   *
   * @throws InputException if there is no such start, naming those that there are
   */
  public static int pathNamed(Model model, String start) {
    if (start.isBlank()) {
      return model.findings().choice().path();
    }
    List<String> starts = new ArrayList<>();
    for (SolutionPath path : model.findings().paths()) {
      if (path.start().equalsIgnoreCase(start.strip())) {
        return starts.size();
      }
      starts.add("'" + path.start() + "'");
    }
    throw new InputException(
        "The model has no path from the start '"
            + start
            + "'. Pick from "
            + Words.list(starts)
            + ".");
  }

  private static int groups(Findings findings, int solution) {
    return findings.solutions().get(solution).groups().size();
  }

  /** One that the method would accept comes first, then the lower criterion. */
  private static boolean isBetter(Findings findings, int index, int other) {
    Solution one = findings.solutions().get(index);
    Solution two = findings.solutions().get(other);
    if (one.rejection().isEmpty() != two.rejection().isEmpty()) {
      return one.rejection().isEmpty();
    }
    return (one.refinement().isPresent() && one.fused().isEmpty())
        ? RefinedMethod.prefers(one, two)
        : Double.compare(one.criterion(), two.criterion()) < 0;
  }

  /** -1 where no point qualifies. Lambdas are spaced, and so compared, by their ratios. */
  private static int nearestPoint(List<PathPoint> points, double lambda, boolean needsSolution) {
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at < points.size(); at++) {
      double distance = Math.abs(Math.log(points.get(at).lambda()) - Math.log(lambda));
      if ((nearest < 0 || distance < least)
          && (!needsSolution || points.get(at).solution().isPresent())) {
        nearest = at;
        least = distance;
      }
    }
    return nearest;
  }

  /**
   * The point that a solution came from. Where that is not recorded, the one that stands best for
   * it; among equals, the first on the current path.
   */
  private static Choice pointFor(Findings findings, int solution) {
    Optional<Refinement> refinement = findings.solutions().get(solution).refinement();
    if (refinement.isPresent()) {
      Refinement.Origin origin = refinement.get().origin();
      return new Choice(solution, origin.path(), origin.point());
    }
    Choice best = null;
    int[] bestRank = null;
    for (int path = 0; path < findings.paths().size(); path++) {
      List<PathPoint> points = findings.paths().get(path).points();
      for (int at = 0; at < points.size(); at++) {
        PathPoint point = points.get(at);
        int[] rank = {
          point.solution().orElse(-1) == solution ? 0 : 1,
          Math.abs(point.groups() - groups(findings, solution)),
          point.converged() ? 0 : 1,
          path == findings.choice().path() ? 0 : 1
        };
        if (best == null || Arrays.compare(rank, bestRank) < 0) {
          best = new Choice(solution, path, at);
          bestRank = rank;
        }
      }
    }
    return best;
  }

  private static Model pick(Model model, Choice choice, List<String> notes) {
    Findings old = model.findings();
    boolean same = choice.solution() == old.choice().solution();
    List<SolutionPath> paths = new ArrayList<>(old.paths());
    for (int path = 0; !same && path < paths.size(); path++) {
      paths.set(path, Strands.recolour(model, path, choice));
    }
    Solution solution = old.solutions().get(choice.solution());
    if (solution.refinement().isPresent()) {
      paths.set(choice.path(), linked(paths.get(choice.path()), choice, solution));
    }
    List<String> warnings = new ArrayList<>(notes);
    PathPoint point = paths.get(choice.path()).points().get(choice.point());
    if (!point.converged()) {
      warnings.add(
          atLambda(point.lambda())
              + " the fusion did not converge within "
              + Words.count(point.iterations(), "iteration")
              + ". Raise the iteration limit and learn the model again.");
    }
    if (same) {
      old.choice().warnings().stream()
          .filter(warning -> !warning.startsWith(AT_LAMBDA))
          .forEach(warnings::add);
    } else {
      warnings.addAll(caveats(model, solution));
    }
    Findings findings =
        new Findings(
            old.solutions(),
            paths,
            new Choice(choice.solution(), choice.path(), choice.point(), warnings),
            same ? old.runnerUp() : runnerUp(old, choice.solution()),
            old.wildRows(),
            same ? old.wildDistance() : wildDistance(model, solution),
            old.baseline(),
            old.warnings());
    return new Model(
        model.version(),
        model.settings(),
        model.encoding(),
        model.rows(),
        model.rowsUsed(),
        model.tableWarnings(),
        findings,
        same ? model.variations() : Variations.NONE,
        same ? model.rules() : Rules.NONE);
  }

  /** The path with its chosen point leading to the solution, though others came from there too. */
  private static SolutionPath linked(SolutionPath path, Choice choice, Solution solution) {
    List<PathPoint> points = new ArrayList<>(path.points());
    PathPoint point = points.get(choice.point());
    points.set(
        choice.point(),
        new PathPoint(
            point.lambda(),
            point.iterations(),
            point.converged(),
            solution.criterion(),
            OptionalInt.of(choice.solution()),
            point.sizes(),
            point.coefficients(),
            point.strandGroups()));
    return new SolutionPath(path.start(), path.binned(), points, path.finalGroups(), path.course());
  }

  /** A refined solution has its own reach, and may be on another scale than the one it replaces. */
  private static double wildDistance(Model model, Solution solution) {
    if (solution.refinement().isPresent()) {
      Equation equation = solution.refinement().get().equation();
      return equation.evenSpread() ? equation.wildDistance() : equation.reach() * solution.sigma();
    }
    double widening = solution.sigma() / model.solution().sigma();
    return model.findings().wildDistance()
        * (widening > 0 && Double.isFinite(widening) ? widening : 1);
  }

  /** The solution that the method would rather have, where it has another number of groups. */
  private static OptionalInt runnerUp(Findings findings, int picked) {
    int best = picked;
    for (int index = 0; index < findings.solutions().size(); index++) {
      if (isBetter(findings, index, best)) {
        best = index;
      }
    }
    return groups(findings, best) == groups(findings, picked)
        ? OptionalInt.empty()
        : OptionalInt.of(best);
  }

  private static String atLambda(double lambda) {
    return AT_LAMBDA + Words.number(lambda);
  }

  private static List<String> caveats(Model model, Solution solution) {
    List<String> warnings = new ArrayList<>();
    int groups = solution.groups().size();
    if (solution.rejection().isPresent()) {
      warnings.add(
          "The method would not choose this solution with "
              + Words.count(groups, "subgroup")
              + ", because "
              + solution.rejection().get()
              + ".");
    }
    if (solution.rowsFitted() < model.rowsUsed() - model.findings().wildRows()) {
      warnings.add(
          "This solution was fitted to a sample of "
              + Words.whole(solution.rowsFitted())
              + " of the "
              + Words.count(model.rowsUsed(), "row")
              + ", and its sizes and standard errors are the sample's. To fit it to all rows, learn the model again with the number of subgroups set to "
              + groups
              + ".");
    }
    long tiny = solution.groups().stream().filter(group -> group.size() < TINY_GROUP).count();
    if (tiny > 0 && groups > 1) {
      warnings.add(
          tiny
              + " of the "
              + groups
              + " subgroups "
              + (tiny == 1 ? "has" : "have")
              + " fewer than "
              + TINY_GROUP
              + " rows, too few to trust. They may be stray values.");
    }
    if (groups > 1
        && solution.groups().stream()
            .flatMap(group -> group.own().stream())
            .anyMatch(estimate -> Double.isNaN(estimate.standardError()))) {
      warnings.add(
          "Some subgroup's rows do not determine its coefficients, as when a treatment does not vary within it. Do not rely on those without a standard error.");
    }
    if (model.variations().any()) {
      warnings.add(
          "In the Learner's solution an effect varies with "
              + Quoted.names(model.variations().columns(model.encoding()), NAMED_COLUMNS)
              + ". This solution and its predictions leave that out. To look for it here too, learn the model again with the number of subgroups set to "
              + groups
              + ".");
    }
    warnings.addAll(solution.doubts());
    return warnings;
  }
}
