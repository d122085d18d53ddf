package org.concavefusion.core.model;

import java.util.List;

/**
 * One subgroup of a solution.
 *
 * @param size the rows assigned to it, among those that the solution was fitted to
 * @param own its own coefficients, ordered as the encoding says
 * @param scale the scale of its errors
 * @param membership its log odds before the response is seen, up to a constant shared by all
 *     groups: one number where the covariates tell nothing, else a constant and then a weight for
 *     each term
 */
public record Group(int size, List<Estimate> own, double scale, List<Double> membership) {
  /** Copies the lists. */
  public Group {
    own = List.copyOf(own);
    membership = List.copyOf(membership);
  }

  /** The name of the group at an index. */
  public static String name(int index) {
    return "Group " + (index + 1);
  }
}
