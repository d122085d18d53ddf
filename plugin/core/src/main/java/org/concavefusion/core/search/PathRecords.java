package org.concavefusion.core.search;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.concavefusion.core.model.Choice;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.model.SolutionPath;
import org.concavefusion.core.path.Trace;
import org.concavefusion.core.prediction.Scorer;

/** Links the traced paths to the solutions, and finds the point that proposed the answer. */
final class PathRecords {
  /** A later start takes the credit only if it places this share of the rows better. */
  private static final double CLEARLY_BETTER = 0.05;

  private final Proposals proposals;
  private final List<Solution> solutions;
  private final int chosen;
  private final int[] finalGroups;
  private int path;
  private int point;

  PathRecords(Proposals proposals, List<Solution> solutions, int chosen) {
    this.proposals = proposals;
    this.solutions = solutions;
    this.chosen = chosen;
    finalGroups =
        Scorer.of(proposals.design().encoding(), solutions.get(chosen)).groups(proposals.design());
    double best = Double.NEGATIVE_INFINITY;
    for (int index = 0; index < proposals.traces().size(); index++) {
      Trace trace = proposals.traces().get(index);
      for (int at = 0; at < trace.size(); at++) {
        double likeness = likeness(trace, at) - (index > 0 ? CLEARLY_BETTER : 0);
        if (likeness > best + 1e-9) {
          best = likeness;
          path = index;
          point = at;
        }
      }
    }
  }

  /**
   * The share of rows in their group's best match, less a little for each group too many or few.
   */
  private double likeness(Trace trace, int at) {
    int groups = solutions.get(chosen).groups().size();
    int proposed = proposals.groups(trace, at);
    double fragments = 0.01 * Math.min(10, Math.abs(trace.groups(at) - groups));
    if (Math.abs(proposed - groups) > 2) {
      return -Math.abs(proposed - groups) - fragments;
    }
    int[] labels = proposals.absorbed(trace, at);
    int[][] counts = new int[groups][proposed];
    int[] largest = new int[proposed];
    for (int row = 0; row < labels.length; row++) {
      largest[labels[row]] =
          Math.max(largest[labels[row]], ++counts[finalGroups[row]][labels[row]]);
    }
    double matched = 0;
    for (int count : largest) {
      matched += count;
    }
    double scattered = proposals.mostlyFused(trace, at) ? 0 : 0.5;
    return matched / labels.length - 0.3 * Math.abs(proposed - groups) - fragments - scattered;
  }

  Choice choice(List<String> warnings) {
    return new Choice(chosen, path, point, warnings);
  }

  List<SolutionPath> paths() {
    List<SolutionPath> paths = new ArrayList<>();
    for (int index = 0; index < proposals.traces().size(); index++) {
      Trace trace = proposals.traces().get(index);
      List<OptionalInt> links = new ArrayList<>();
      for (int at = 0; at < trace.size(); at++) {
        links.add(index == path && at == point ? OptionalInt.of(chosen) : solutionOf(trace, at));
      }
      paths.add(
          trace.toPath(
              links::get,
              at ->
                  links.get(at).isPresent()
                      ? solutions.get(links.get(at).getAsInt()).criterion()
                      : Double.NaN,
              row -> finalGroups[row]));
    }
    return paths;
  }

  private OptionalInt solutionOf(Trace trace, int at) {
    return proposals.mostlyFused(trace, at)
        ? Conclusion.indexOf(proposals.groups(trace, at), solutions)
        : OptionalInt.empty();
  }
}
