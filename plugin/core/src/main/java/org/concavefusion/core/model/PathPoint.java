package org.concavefusion.core.model;

import java.util.List;
import java.util.OptionalInt;

/**
 * The fusion at one lambda.
 *
 * @param criterion that of the solution that this point leads to; NaN where there is none
 * @param solution the index of that solution in the model. Under the refined method it can have
 *     fewer groups than the point, whose tiny groups were absorbed, and a point of many fragments
 *     leads to none.
 * @param sizes the rows in each of the point's groups
 * @param coefficients each of these groups' own coefficients
 * @param strandGroups the group of each of the path's strands
 */
public record PathPoint(
    double lambda,
    int iterations,
    boolean converged,
    double criterion,
    OptionalInt solution,
    List<Integer> sizes,
    List<List<Double>> coefficients,
    List<Integer> strandGroups) {

  /** Copies the lists. */
  public PathPoint {
    sizes = List.copyOf(sizes);
    coefficients = coefficients.stream().map(List::copyOf).toList();
    strandGroups = List.copyOf(strandGroups);
  }

  /** The number of groups. */
  public int groups() {
    return sizes.size();
  }
}
