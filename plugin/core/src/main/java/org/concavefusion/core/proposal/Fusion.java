package org.concavefusion.core.proposal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.concavefusion.core.engine.Labels;
import org.concavefusion.core.engine.Slot;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.form.Ground;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.model.PathPoint;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.model.SolutionPath;
import org.concavefusion.core.path.FusionPath;
import org.concavefusion.core.path.Trace;
import org.concavefusion.core.settings.FusionSettings;
import org.concavefusion.core.settings.Solver;

/** The fusion path of one pilot, and the groups that its points propose. */
public final class Fusion {
  /** A path only proposes, and EM moves every row afterwards, so coarse bins lose nothing. */
  private static final int BINS = 32;

  /** For the same reason its tolerance is so many times the setting. */
  private static final double LOOSENING = 100;

  /** A row of less precision than this says next to nothing of its group, and is left to EM. */
  static final double LEAST_PRECISION = 0.2;

  /** A smaller group on a path is a fragment of its neighbour, unless it lies far from it. */
  private static final double FRAGMENT = 0.04;

  /** Far, in spreads of the one-group residuals. */
  private static final double FAR = 4;

  /** The most proposals that a path makes for one number of groups. */
  private static final int EACH = 2;

  private final Pilot pilot;
  private final int[] rows;
  private final double[] sorted;
  private final Trace trace;

  /** Solves a pilot's path; a brief one has half the steps of the settings. */
  public Fusion(Pilot pilot, FusionSettings given, boolean brief, Job job) {
    this.pilot = pilot;
    double[][] evidence = pilot.evidence();
    double[] residuals = evidence[0];
    double[] along = evidence[1];
    int[] telling =
        IntStream.range(0, along.length)
            .filter(row -> along[row] * along[row] >= LEAST_PRECISION)
            .toArray();
    rows = telling.length > 0 ? telling : new int[1];
    double[] estimates =
        Arrays.stream(rows)
            .mapToDouble(row -> along[row] == 0 ? 0 : residuals[row] / along[row])
            .toArray();
    double[] precisions =
        Arrays.stream(rows)
            .mapToDouble(
                row ->
                    Math.max(
                        LEAST_PRECISION, Math.min(1 / LEAST_PRECISION, along[row] * along[row])))
            .toArray();
    sorted = Quantiles.sorted(estimates);
    Solver automatic = rows.length <= BINS ? Solver.EXACT : Solver.BINNED;
    FusionSettings settings =
        new FusionSettings(
            given.penalty(),
            given.concavity(),
            given.stepWeight(),
            given.truncation(),
            given.weightDecay(),
            given.lambda(),
            brief ? Math.max(2, given.steps() / 2) : given.steps(),
            LOOSENING * given.tolerance(),
            given.maxIterations(),
            given.solver() == Solver.AUTO ? automatic : given.solver(),
            OptionalInt.of(given.bins().orElse(BINS)));
    trace = FusionPath.ofEstimates(pilot.name(), estimates, precisions, settings, job);
  }

  public Trace trace() {
    return trace;
  }

  public Ground ground() {
    return pilot.ground();
  }

  /**
   * For each number of groups, the most fused partitions that differ; this is path {@code index}.
   * Past {@code always} groups, only those with valleys between them.
   */
  public List<Proposal> proposals(int index, int always, int mostGroups) {
    List<Proposal> proposals = new ArrayList<>();
    int[] taken = new int[mostGroups + 1];
    for (int point = trace.size() - 1; point >= 0; point--) {
      int[] targets = targets(point);
      int groups = Arrays.stream(targets).max().orElseThrow() + 1;
      if (groups > 1
          && groups <= mostGroups
          && taken[groups] < EACH
          && (groups <= always || parted(point))
          && (point == trace.size() - 1 || !trace.sameGroups(point, point + 1))) {
        int[] labels = new int[ground().rows().count()];
        Arrays.fill(labels, Labels.NONE);
        for (int unit = 0; unit < rows.length; unit++) {
          labels[rows[unit]] = targets[trace.groupOf(point, unit)];
        }
        Refinement.Origin origin = new Refinement.Origin(Refinement.Source.FUSION, index, point);
        Proposal proposal = Proposal.of(pilot.ground(), pilot.form(), labels, origin);
        if (proposals.stream().noneMatch(proposal::resembles)) {
          proposals.add(proposal);
          taken[groups]++;
        }
      }
    }
    return proposals;
  }

  /**
   * Where membership follows a term, the estimates split at their median. Such groups may overlap
   * too much for any point of the path, which then only parts a tail from the rest.
   */
  Optional<Proposal> halves(int index) {
    if (pilot.form().slopes(Slot.MEMBERSHIP).isEmpty()) {
      return Optional.empty();
    }
    double median = Quantiles.at(sorted, 0.5);
    int[] labels =
        Arrays.stream(pilot.residuals()).mapToInt(residual -> residual > median ? 1 : 0).toArray();
    Refinement.Origin origin =
        new Refinement.Origin(Refinement.Source.SPLIT, index, trace.size() - 1);
    return Optional.of(Proposal.of(ground(), pilot.form(), labels, origin));
  }

  /**
   * Whether the estimates thin out between every two large groups, as chance seldom makes many do.
   */
  private boolean parted(int point) {
    int[] sizes = trace.sizes(point);
    double[] levels =
        IntStream.range(0, sizes.length)
            .filter(group -> large(sizes[group]))
            .mapToDouble(group -> trace.coefficients(point)[group][0])
            .toArray();
    for (int at = 1; at < levels.length; at++) {
      double gap = levels[at] - levels[at - 1];
      double low = levels[at - 1];
      int[] counts =
          IntStream.range(0, 3)
              .map(
                  step ->
                      Quantiles.below(sorted, low + gap * (step / 2.0 + 1.0 / 6))
                          - Quantiles.below(sorted, low + gap * (step / 2.0 - 1.0 / 6)))
              .toArray();
      if (counts[1] >= Math.min(counts[0], counts[2])) {
        return false;
      }
    }
    return true;
  }

  private boolean large(int size) {
    return size >= Math.max(2, FRAGMENT * rows.length);
  }

  /**
   * The real group of each of a point's groups. A fragment joins the nearest large group unless
   * that is far. Far fragments are a group where enough lie together, since so few rows are slow to
   * fuse.
   */
  private int[] targets(int point) {
    int[] sizes = trace.sizes(point);
    double[] levels =
        Arrays.stream(trace.coefficients(point))
            .mapToDouble(level -> level[0] / ground().rows().unit())
            .toArray();
    int[] large = IntStream.range(0, sizes.length).filter(group -> large(sizes[group])).toArray();
    int[] targets = new int[sizes.length];
    Arrays.fill(targets, Labels.NONE);
    for (int group = 0; group < sizes.length; group++) {
      double least = FAR;
      for (int at = 0; at < large.length; at++) {
        double distance = Math.abs(levels[group] - levels[large[at]]);
        targets[group] = distance < least ? at : targets[group];
        least = Math.min(least, distance);
      }
    }
    int count = large.length;
    for (int from = 0, to = 1; large.length > 0 && from < sizes.length; from = to++) {
      while (to < sizes.length
          && targets[from] < 0
          && targets[to] < 0
          && levels[to] - levels[to - 1] < FAR / 2) {
        to++;
      }
      if (targets[from] < 0 && Arrays.stream(sizes, from, to).sum() >= ground().leastGroup()) {
        Arrays.fill(targets, from, to, count++);
      }
    }
    return targets;
  }

  /** The number of real groups at a point; 0 where most rows are still in fragments. */
  public int groups(int point) {
    int fused = Arrays.stream(trace.sizes(point)).filter(this::large).sum();
    return 2 * fused > rows.length ? Arrays.stream(targets(point)).max().orElseThrow() + 1 : 0;
  }

  /**
   * The path as a model keeps it.
   *
   * @param links the solution that each point leads to
   * @param groups by solution, those of the ground's rows
   */
  public SolutionPath stored(
      IntFunction<OptionalInt> links, List<Solution> solutions, List<int[]> groups, int chosen) {
    SolutionPath path =
        trace.toPath(
            links,
            point ->
                links.apply(point).stream()
                    .mapToDouble(at -> solutions.get(at).criterion())
                    .findAny()
                    .orElse(Double.NaN),
            unit -> groups.get(chosen)[rows[unit]]);
    List<Double> base = pilot.coefficients(0);
    List<Double> next = pilot.coefficients(1);
    List<PathPoint> points = new ArrayList<>();
    for (PathPoint point : path.points()) {
      List<List<Double>> lines = new ArrayList<>();
      for (List<Double> distance : point.coefficients()) {
        List<Double> line = new ArrayList<>();
        for (int own = 0; own < base.size(); own++) {
          line.add(base.get(own) + distance.get(0) * (next.get(own) - base.get(own)));
        }
        lines.add(line);
      }
      points.add(
          new PathPoint(
              point.lambda(),
              point.iterations(),
              point.converged(),
              point.criterion(),
              point.solution(),
              point.sizes(),
              lines,
              point.strandGroups()));
    }
    int[] strands = trace.strandRows();
    SolutionPath.Course course =
        new SolutionPath.Course(
            ground().family().link() != Family.Link.IDENTITY,
            !pilot.named(),
            groups.stream()
                .map(ofRow -> Arrays.stream(strands).mapToObj(unit -> ofRow[rows[unit]]).toList())
                .toList(),
            ground().recorded().panel().stream()
                .flatMap(
                    panel ->
                        Arrays.stream(strands).mapToObj(unit -> panel.name(panel.of(rows[unit]))))
                .toList());
    return new SolutionPath(
        path.start(), path.binned(), points, path.finalGroups(), Optional.of(course));
  }
}
