package org.concavefusion.core.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.mixture.Estimates;
import org.concavefusion.core.mixture.Fit;
import org.concavefusion.core.mixture.Placement;
import org.concavefusion.core.path.FusionPath;
import org.concavefusion.core.path.Start;
import org.concavefusion.core.path.Trace;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.FusionSettings;
import org.concavefusion.core.settings.Solver;

/** The fusion paths of a search, and the partitions that they propose. */
final class Proposals {
  /** A path only proposes, and EM moves every row afterwards, so coarse bins lose nothing. */
  private static final int BINS = 48;

  /** For the same reason its tolerance is so many times the setting. */
  private static final double LOOSENING = 100;

  /** Up to here the exact path costs little more than a binned one. */
  private static final int EXACT_ROWS = 60;

  /** Rows with their own slopes cannot be binned, so their path runs on so many. */
  private static final int SLOPES_ROWS = 60;

  /** A smaller group on a path is a fragment of its neighbour, unless it lies far from it. */
  private static final double FRAGMENT = 0.04;

  /** Far, in spreads of the one-group residuals. */
  private static final double FAR = 2.5;

  private final Ground ground;
  private final FusionSettings given;
  private final int[] rows;
  private final Design design;
  private final List<Trace> traces = new ArrayList<>();

  Proposals(Ground ground, FitSettings settings) {
    this.ground = ground;
    boolean sampled = ground.frame().differing() > 0 && settings.fusion().solver() != Solver.EXACT;
    rows =
        sampled
            ? ground.thinned(Math.max(SLOPES_ROWS, 4 * ground.frame().features()))
            : ground.bulk().rows();
    design = ground.sample().select(rows);
    given = settings.fusion();
  }

  /** The first path is the one that analysts look at; the others make do with half its steps. */
  private FusionSettings fusion() {
    Solver automatic = rows.length <= EXACT_ROWS ? Solver.EXACT : Solver.BINNED;
    return new FusionSettings(
        given.penalty(),
        given.concavity(),
        given.stepWeight(),
        given.truncation(),
        given.weightDecay(),
        given.lambda(),
        traces.isEmpty() ? given.steps() : Math.max(2, given.steps() / 2),
        LOOSENING * given.tolerance(),
        given.maxIterations(),
        given.solver() == Solver.AUTO ? automatic : given.solver(),
        OptionalInt.of(given.bins().orElse(BINS)));
  }

  /** The rows of the search that the paths run on. */
  int[] rows() {
    return rows;
  }

  Design design() {
    return design;
  }

  /** The paths so far; that from least squares comes first. */
  List<Trace> traces() {
    return traces;
  }

  /**
   * Traces a path from each start, and returns partitions on them that differ: for each number of
   * groups, the most fused two of the first path and one of each other.
   */
  List<Partition> trace(List<Start> starts, int mostGroups, Job job) {
    List<Partition> partitions = new ArrayList<>();
    for (int index = 0; index < starts.size(); index++) {
      Trace trace =
          FusionPath.trace(
              design,
              starts.get(index),
              fusion(),
              job.part((double) index / starts.size(), (index + 1.0) / starts.size()));
      traces.add(trace);
      int[] taken = new int[mostGroups + 1];
      for (int point = trace.size() - 1; point >= 0; point--) {
        int groups = groups(trace, point);
        if (groups > 1
            && groups <= mostGroups
            && taken[groups] < (index == 0 ? 2 : 1)
            && (point == trace.size() - 1 || !trace.sameGroups(point, point + 1))) {
          Partition partition = new Partition(ground.spreadLabels(rows, absorbed(trace, point)));
          if (partitions.stream().noneMatch(partition::resembles)) {
            partitions.add(partition);
            taken[groups]++;
          }
        }
      }
    }
    return partitions;
  }

  /**
   * A start for the slopes model: each row's line is its group's, moved the least way to meet it.
   */
  Start startAt(String name, Fit fit, Job job) {
    Placement placement = new Placement(design, fit.mixture(), job);
    int own = design.encoding().ownCount();
    double[][] lines = new double[rows.length][own];
    Estimates estimates = Estimates.of(fit.mixture(), design.encoding(), rows.length);
    for (int row = 0; row < rows.length; row++) {
      int group = Math.max(0, placement.labels()[row]);
      for (int index = 0; index < own; index++) {
        lines[row][index] = estimates.value(group, design.encoding().ownTerm(index));
      }
      if (design.encoding().interceptDiffers()) {
        lines[row][0] += placement.residuals(group)[row] * ground.frame().responseUnit();
      }
    }
    return Start.ofRows(name, lines);
  }

  /** The number of a point's groups that are more than fragments. */
  int groups(Trace trace, int point) {
    return Math.max(1, substantial(trace, point).size());
  }

  private List<Integer> substantial(Trace trace, int point) {
    int[] sizes = trace.sizes(point);
    List<Integer> large = new ArrayList<>();
    for (int group = 0; group < sizes.length; group++) {
      if (sizes[group] >= Math.max(2, FRAGMENT * rows.length)) {
        large.add(group);
      }
    }
    List<Integer> kept = new ArrayList<>(large);
    for (int group = 0; !large.isEmpty() && group < sizes.length; group++) {
      if (sizes[group] >= ground.leastGroup()
          && !large.contains(group)
          && distance(trace, point, group, nearest(trace, point, group, kept))
              > FAR * ground.frame().responseUnit()) {
        kept.add(group);
      }
    }
    return kept;
  }

  /** The labels of the path's rows at a point, with fragments given to the nearest real group. */
  int[] absorbed(Trace trace, int point) {
    List<Integer> kept = substantial(trace, point);
    int[] target = new int[trace.groups(point)];
    for (int group = 0; !kept.isEmpty() && group < target.length; group++) {
      target[group] = kept.indexOf(nearest(trace, point, group, kept));
    }
    int[] labels = trace.labels(point);
    for (int row = 0; row < labels.length; row++) {
      labels[row] = target[labels[row]];
    }
    return labels;
  }

  private int nearest(Trace trace, int point, int group, List<Integer> others) {
    int nearest = others.get(0);
    for (int other : others) {
      nearest =
          distance(trace, point, group, other) < distance(trace, point, group, nearest)
              ? other
              : nearest;
    }
    return nearest;
  }

  private double distance(Trace trace, int point, int group, int other) {
    return design
        .encoding()
        .distance(trace.coefficients(point)[group], trace.coefficients(point)[other]);
  }

  /** Whether most rows at a point are in real groups rather than in fragments. */
  boolean mostlyFused(Trace trace, int point) {
    int fused = 0;
    for (int group : substantial(trace, point)) {
      fused += trace.sizes(point)[group];
    }
    return 2 * fused > rows.length;
  }

  /** A warning on the lambdas that ran into the iteration limit. */
  Optional<String> unconverged() {
    int points = 0;
    int stopped = 0;
    for (Trace trace : traces) {
      for (int point = 0; point < trace.size(); point++) {
        points++;
        stopped += trace.converged(point) ? 0 : 1;
      }
    }
    return stopped == 0
        ? Optional.empty()
        : Optional.of(
            stopped
                + " of the "
                + points
                + " lambdas tried did not converge within "
                + Words.count(given.maxIterations(), "iteration")
                + "; the path marks them. They only proposed groups, so the estimates are not affected. Raise the iteration limit to solve them fully.");
  }
}
