package org.concavefusion.core.model;

import java.util.List;
import java.util.Optional;

/**
 * The fusion from one start, along rising lambda. It is drawn by its strands: a bounded number of
 * rows that stand for all.
 *
 * @param start the start's name for the analyst; "Least squares" is always the first path
 * @param binned whether the binned solver computed it
 * @param finalGroups each strand's group in the model's chosen solution
 * @param course absent under the paper's method and in model format 1
 */
public record SolutionPath(
    String start,
    boolean binned,
    List<PathPoint> points,
    List<Integer> finalGroups,
    Optional<Course> course) {
  /** Copies the lists. */
  public SolutionPath {
    points = List.copyOf(points);
    finalGroups = List.copyOf(finalGroups);
  }

  /** A path whose coefficients are in the response's own units. */
  public SolutionPath(
      String start, boolean binned, List<PathPoint> points, List<Integer> finalGroups) {
    this(start, binned, points, finalGroups, Optional.empty());
  }

  /**
   * How to read a path of the refined method.
   *
   * @param logScale whether its coefficients and lambda are on the log scale of the response
   * @param unnamedEffect whether its rows differ in an effect that the encoding has in common. The
   *     intercept then stands for their position along that effect.
   * @param groups by solution, each strand's group in it
   * @param names each strand's subject; empty where the strands are rows
   */
  public record Course(
      boolean logScale, boolean unnamedEffect, List<List<Integer>> groups, List<String> names) {
    /** Copies the lists. */
    public Course {
      groups = groups.stream().map(List::copyOf).toList();
      names = List.copyOf(names);
    }

    /** That of a path of rows. */
    public Course(boolean logScale, boolean unnamedEffect, List<List<Integer>> groups) {
      this(logScale, unnamedEffect, groups, List.of());
    }
  }

  /** Each strand's subject; empty where the strands are rows. */
  public List<String> strandNames() {
    return course.map(Course::names).orElse(List.of());
  }
}
