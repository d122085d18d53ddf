package org.concavefusion.core.model;

import java.util.List;

/**
 * How many subjects a solution's groups hold, and how they differ within a group.
 *
 * @param sizes by group
 * @param terms those whose effect each subject has of its own, in rising order after -1 for the
 *     intercept
 * @param deviations the standard deviation of each of these effects, on the model's own scale
 * @param correlations between each of them and each before it
 */
public record SubjectSpread(
    List<Integer> sizes,
    List<Integer> terms,
    List<Estimate> deviations,
    List<Estimate> correlations) {
  /** Copies the lists. */
  public SubjectSpread {
    sizes = List.copyOf(sizes);
    terms = List.copyOf(terms);
    deviations = List.copyOf(deviations);
    correlations = List.copyOf(correlations);
  }

  /** The subjects of all groups. */
  public int count() {
    return sizes.stream().mapToInt(Integer::intValue).sum();
  }
}
