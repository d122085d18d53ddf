package org.concavefusion.core.model;

import java.util.List;

/**
 * The fusion from one start, along rising lambda. It is drawn by its strands: a bounded number of
 * rows that stand for all.
 *
 * @param start the start's name for the analyst; "Least squares" is always the first path
 * @param binned whether the binned solver computed it
 * @param finalGroups each strand's group in the model's chosen solution
 */
public record SolutionPath(
    String start, boolean binned, List<PathPoint> points, List<Integer> finalGroups) {
  /** Copies the lists. */
  public SolutionPath {
    points = List.copyOf(points);
    finalGroups = List.copyOf(finalGroups);
  }
}
