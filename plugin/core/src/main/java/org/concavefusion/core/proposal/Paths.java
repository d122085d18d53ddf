package org.concavefusion.core.proposal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.form.Ground;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.model.SolutionPath;
import org.concavefusion.core.prediction.Scorer;
import org.concavefusion.core.settings.FusionSettings;

/** The fusion paths of a search; that from least squares comes first. */
public final class Paths {
  /** Up to so many groups, a proposal need not show its valleys before it is fitted. */
  private static final int FEW_GROUPS = 3;

  private final List<Fusion> fusions = new ArrayList<>();
  private final FusionSettings settings;

  /** Solves each pilot's path. Only one that analysts will look at needs all its steps. */
  public Paths(List<Pilot> pilots, FusionSettings settings, boolean shown, Job job) {
    this.settings = settings;
    for (Pilot pilot : pilots) {
      Job part =
          job.part((double) fusions.size() / pilots.size(), (fusions.size() + 1.0) / pilots.size());
      fusions.add(new Fusion(pilot, settings, !(shown && fusions.isEmpty()), part));
    }
  }

  /**
   * What all paths propose, up to a number of groups; {@code wanted} is one that was asked for, or
   * 0.
   *
   * @param flat whether one group has a flat top, as many even groups do. Their slopes are then too
   *     uncertain for valleys to show before they are fitted.
   */
  public List<Proposal> proposals(int wanted, int mostGroups, boolean flat) {
    return SubjectPilots.withCrossed(
        IntStream.range(0, fusions.size())
            .boxed()
            .flatMap(
                at ->
                    Stream.concat(
                        fusions
                            .get(at)
                            .proposals(
                                at, flat ? mostGroups : Math.max(wanted, FEW_GROUPS), mostGroups)
                            .stream(),
                        fusions.get(at).halves(at).stream()))
            .toList(),
        mostGroups);
  }

  /** For each ground, the end of its first path, where all rows are one group. */
  public List<Proposal> roots() {
    List<Proposal> roots = new ArrayList<>();
    for (int at = 0; at < fusions.size(); at++) {
      Ground ground = fusions.get(at).ground();
      if (at == 0 || ground != fusions.get(at - 1).ground()) {
        Refinement.Origin origin =
            new Refinement.Origin(Refinement.Source.FUSION, at, fusions.get(at).trace().size() - 1);
        roots.add(
            new Proposal(ground, ground.line().form(), new int[ground.rows().count()], origin));
      }
    }
    return roots;
  }

  /**
   * The paths as a model keeps them. The point that proposed a solution leads to it, and any other
   * to the solution with as many groups as it has.
   */
  public List<SolutionPath> stored(List<Solution> solutions, int chosen) {
    Design sample = fusions.get(0).ground().recorded();
    List<int[]> groups =
        solutions.stream().map(one -> Scorer.of(sample.encoding(), one).groups(sample)).toList();
    return IntStream.range(0, fusions.size())
        .mapToObj(
            path ->
                fusions
                    .get(path)
                    .stored(
                        point -> link(solutions, chosen, path, point), solutions, groups, chosen))
        .toList();
  }

  private OptionalInt link(List<Solution> solutions, int chosen, int path, int point) {
    Refinement.Origin origin = solutions.get(chosen).refinement().orElseThrow().origin();
    int groups = fusions.get(path).groups(point);
    return origin.path() == path && origin.point() == point
        ? OptionalInt.of(chosen)
        : IntStream.range(0, solutions.size())
            .filter(at -> solutions.get(at).groups().size() == groups)
            .findFirst();
  }

  /** A warning on the lambdas that ran into the iteration limit. */
  public Optional<String> unconverged() {
    int points = 0;
    int stopped = 0;
    for (Fusion fusion : fusions) {
      for (int point = 0; point < fusion.trace().size(); point++) {
        points++;
        stopped += fusion.trace().converged(point) ? 0 : 1;
      }
    }
    return stopped == 0
        ? Optional.empty()
        : Optional.of(
            stopped
                + " of the "
                + points
                + " lambdas tried did not converge within "
                + Words.count(settings.maxIterations(), "iteration")
                + "; the path marks them. They only proposed groups, so the estimates are not affected. Raise the iteration limit to solve them fully.");
  }
}
