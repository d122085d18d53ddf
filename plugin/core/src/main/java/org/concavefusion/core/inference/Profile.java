package org.concavefusion.core.inference;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How one column differs between the subgroups. Every number is finite.
 *
 * @param inModel whether the model uses the column, so that it helped to form the subgroups
 * @param effectSize from 0 (no more related to the subgroups than chance would make it) to 1 (tells
 *     them apart fully): epsilon squared for numbers, the corrected square of Cramer's V for
 *     categories
 * @param adjustedPValue by Holm's method, among all profiles
 * @param rows for each subgroup, its rows that have a value in this column
 * @param lines one for a numeric column; else one for each category, the most telling first
 */
public record Profile(
    String column,
    boolean inModel,
    double effectSize,
    double pValue,
    double adjustedPValue,
    List<Long> rows,
    List<Line> lines) {

  /** Copies the lists. */
  public Profile {
    rows = List.copyOf(rows);
    lines = List.copyOf(lines);
  }

  /** Whether the lines hold means, and not shares of categories. */
  public boolean numeric() {
    return lines.get(0).category().isEmpty();
  }

  /**
   * A column's mean, or one category's share from 0 to 1.
   *
   * @param category absent for a mean
   * @param overall in all subgroups together
   * @param byGroup absent for a subgroup without values
   * @param deviations each subgroup's standard deviation; absent for a share or under two values
   */
  public record Line(
      Optional<String> category,
      double overall,
      List<OptionalDouble> byGroup,
      List<OptionalDouble> deviations) {

    /** Copies the lists. */
    public Line {
      byGroup = List.copyOf(byGroup);
      deviations = List.copyOf(deviations);
    }
  }
}
