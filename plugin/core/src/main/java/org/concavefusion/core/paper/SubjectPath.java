package org.concavefusion.core.paper;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.concavefusion.core.design.Panel;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.PathPoint;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.model.SolutionPath;
import org.concavefusion.core.path.FusionPath;
import org.concavefusion.core.path.Trace;
import org.concavefusion.core.proposal.OwnEffects;
import org.concavefusion.core.settings.FitSettings;

/** The fusion of the subjects' own effects; its units are the subjects. */
record SubjectPath(OwnEffects effects, Trace trace) {
  /** The path up to one group, with the number of groups that was asked for if it has that. */
  static SubjectPath of(OwnEffects effects, FitSettings settings, Job job) {
    Trace trace =
        FusionPath.ofEstimates(
            effects.name(), effects.estimates(), effects.precisions(), settings.fusion(), job);
    if (settings.fusion().lambda().isEmpty()) {
      trace = LambdaSearch.toOneGroup(trace, job);
      if (settings.groups().isPresent()) {
        trace = LambdaSearch.towards(trace, settings.groups().getAsInt(), job);
      }
    }
    return new SubjectPath(effects, trace);
  }

  /**
   * The path as a model keeps it.
   *
   * @param links the solution that each point leads to
   * @param groups by solution, each of the panel's subjects' group
   */
  SolutionPath stored(
      Panel panel,
      IntFunction<OptionalInt> links,
      List<Solution> solutions,
      List<IntUnaryOperator> groups,
      int chosen) {
    SolutionPath path =
        trace.toPath(
            links,
            point ->
                links.apply(point).isPresent()
                    ? solutions.get(links.apply(point).getAsInt()).criterion()
                    : Double.NaN,
            groups.get(chosen));
    int[] strands = trace.strandRows();
    SolutionPath.Course course =
        new SolutionPath.Course(
            false,
            !effects.named(),
            groups.stream()
                .map(group -> Arrays.stream(strands).map(group).boxed().toList())
                .toList(),
            Arrays.stream(strands).mapToObj(panel::name).toList());
    return new SolutionPath(
        path.start(),
        path.binned(),
        path.points().stream().map(this::asLines).toList(),
        path.finalGroups(),
        Optional.of(course));
  }

  private PathPoint asLines(PathPoint point) {
    return new PathPoint(
        point.lambda(),
        point.iterations(),
        point.converged(),
        point.criterion(),
        point.solution(),
        point.sizes(),
        point.coefficients().stream().map(effects::coefficients).toList(),
        point.strandGroups());
  }
}
