package org.concavefusion.core.model;

import java.util.List;
import java.util.OptionalInt;

/**
 * What a method found.
 *
 * @param runnerUp a solution with another number of groups that the analyst should know of: it came
 *     close, or it would have won but for its {@link Solution#rejection}, or with normal errors
 * @param wildRows how many rows lie so far from every group that they were kept out of the
 *     estimates
 * @param wildDistance a row is wild beyond this absolute residual; infinite where no row can be
 */
public record Findings(
    List<Solution> solutions,
    List<SolutionPath> paths,
    Choice choice,
    OptionalInt runnerUp,
    int wildRows,
    double wildDistance,
    Baseline baseline,
    List<String> warnings) {

  /** Copies the lists. */
  public Findings {
    solutions = List.copyOf(solutions);
    paths = List.copyOf(paths);
    warnings = List.copyOf(warnings);
  }

  Findings withSolutions(List<Solution> others) {
    return new Findings(
        others, paths, choice, runnerUp, wildRows, wildDistance, baseline, warnings);
  }
}
