package org.concavefusion.core.inference;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A comparison of subgroups, which assumes that they are real. A number that cannot be had is
 * absent, never NaN.
 *
 * @param name such as "Group 2 - Group 1"
 * @param term the coefficient that is compared, or the name of several that are compared jointly
 * @param estimate the weighted sum of the coefficients; absent for a joint comparison
 * @param spread its standard error and interval; absent for a joint comparison
 * @param statistic t for one difference, F for a joint comparison
 * @param adjustedPValue by Holm's method, among the contrasts of the same kind and term
 */
public record Contrast(
    Kind kind,
    String name,
    String term,
    OptionalDouble estimate,
    Optional<Spread> spread,
    OptionalDouble statistic,
    OptionalDouble pValue,
    OptionalDouble adjustedPValue) {

  /** The label that belongs beside every contrast. */
  public static final String ASSUMPTION = "Assumes that the subgroups are real";

  /** The same at length, for a page or a terminal. */
  public static final String CAVEAT =
      "These comparisons assume that the subgroups are real. They measure how far apart the"
          + " subgroups lie, and cannot show that they exist: groups made from the same responses"
          + " nearly always differ.";

  /** What is compared. */
  public enum Kind {
    /** Whether all groups share a coefficient. */
    ALL_GROUPS("All groups"),
    /** One group against another. */
    PAIR("Pair"),
    /** The largest group against the mean of the others. */
    LARGEST_AGAINST_REST("Largest against the rest"),
    /** Weights that the user typed. */
    TYPED("Own weights");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    /** The name in tables and pages. */
    public String label() {
      return label;
    }
  }

  /** The uncertainty of an estimate, at the settings' confidence level. */
  public record Spread(double standardError, double lower, double upper) {}
}
