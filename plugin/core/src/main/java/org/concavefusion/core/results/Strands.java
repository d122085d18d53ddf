package org.concavefusion.core.results;

import java.util.List;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.model.Choice;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.PathPoint;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.model.SolutionPath;

/** Tells to which group of a solution each strand of a path belongs, without the rows at hand. */
final class Strands {
  private Strands() {}

  /**
   * The path with its strands coloured by another solution. Where the path does not record them, a
   * strand follows its group at the point that led to the solution, or else at the path's finest
   * point, to the nearest final group.
   */
  static SolutionPath recolour(Model model, int pathIndex, Choice choice) {
    SolutionPath path = model.findings().paths().get(pathIndex);
    if (path.course().isPresent()) {
      List<Integer> recorded = path.course().get().groups().get(choice.solution());
      return new SolutionPath(path.start(), path.binned(), path.points(), recorded, path.course());
    }
    Solution solution = model.findings().solutions().get(choice.solution());
    PathPoint guide = path.points().get(0);
    for (int at = 0; at < path.points().size(); at++) {
      PathPoint point = path.points().get(at);
      if (point.solution().orElse(-1) == choice.solution()) {
        guide = point;
        if (pathIndex != choice.path() || at >= choice.point()) {
          break;
        }
      }
    }
    boolean sameGroups =
        solution.fused().isPresent()
            && guide.solution().orElse(-1) == choice.solution()
            && guide.groups() == solution.groups().size();
    List<Integer> finalGroups = guide.strandGroups();
    if (!sameGroups) {
      int[] nearest = nearestGroups(model.encoding(), guide, solution);
      finalGroups = finalGroups.stream().map(group -> nearest[group]).toList();
    }
    return new SolutionPath(path.start(), path.binned(), path.points(), finalGroups);
  }

  private static int[] nearestGroups(Encoding encoding, PathPoint point, Solution solution) {
    double shift = encoding.interceptDiffers() ? interceptShift(encoding, point, solution) : 0;
    List<double[]> lines =
        solution.groups().stream().map(group -> Estimate.values(group.own())).toList();
    int[] nearest = new int[point.groups()];
    for (int from = 0; from < nearest.length; from++) {
      double[] line = point.coefficients().get(from).stream().mapToDouble(value -> value).toArray();
      line[0] += shift;
      for (int to = 1; to < lines.size(); to++) {
        if (encoding.distance(line, lines.get(to))
            < encoding.distance(line, lines.get(nearest[from]))) {
          nearest[from] = to;
        }
      }
    }
    return nearest;
  }

  /** The two fits have different common slopes, which moves all intercepts alike. */
  private static double interceptShift(Encoding encoding, PathPoint point, Solution solution) {
    double pointRows = point.sizes().stream().mapToDouble(size -> size).sum();
    double solutionRows = solution.groups().stream().mapToDouble(Group::size).sum();
    double shift = 0;
    for (int own = 0; own < encoding.ownCount(); own++) {
      for (Group group : solution.groups()) {
        shift += mean(encoding, own) * group.own().get(own).value() * group.size() / solutionRows;
      }
      for (int group = 0; group < point.groups(); group++) {
        shift -=
            mean(encoding, own)
                * point.coefficients().get(group).get(own)
                * point.sizes().get(group)
                / pointRows;
      }
    }
    return shift;
  }

  private static double mean(Encoding encoding, int own) {
    int term = encoding.ownTerm(own);
    return term < 0 ? 1 : encoding.terms().get(term).mean();
  }
}
