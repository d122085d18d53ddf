package org.concavefusion.core.inference;

import java.util.List;
import java.util.Optional;
import org.concavefusion.core.table.Row;

/** One column's running summary in each subgroup. Its memory does not grow with the rows. */
interface Tally {
  /** In place of a subgroup, for a row that has none. */
  int NO_GROUP = -1;

  /** Why a column has no profile. */
  enum Omission {
    OWN_OUTPUT("added by the Learner or Predictor"),
    DIFFERING_EFFECT(
        "its effect differs, but the model found that it tells nothing of who is in which subgroup"),
    IDENTIFIER("an ID or free text"),
    NO_VARIATION("too few different values to compare"),
    DATES("dates or times"),
    OTHER_TYPE("neither numbers, true/false values nor text");

    private final String reason;

    Omission(String reason) {
      this.reason = reason;
    }

    String reason() {
      return reason;
    }
  }

  /** A profile without its name and its adjusted p-value. */
  record Summary(double effectSize, double pValue, List<Long> rows, List<Profile.Line> lines) {}

  /** Takes a row whose cell is not missing. */
  void add(Row row, int group, double weight);

  /** Why the rows so far give no profile, if they do not. */
  Optional<Omission> omission();

  /** The profile, where there is no omission. */
  Summary summary();

  /**
   * The effect size that numbers and categories share: Pillai's trace between the column and the
   * subgroups, scaled so that chance gives 0 and the most that is possible gives 1.
   *
   * @param dimensions 1 for a number, else one less than the categories
   */
  static double effectSize(double trace, int dimensions, int groups, long rows) {
    double chance = dimensions * (groups - 1.0) / (rows - 1);
    double most = Math.min(dimensions, groups - 1);
    return most > chance ? Math.max(0, Math.min(1, (trace - chance) / (most - chance))) : 0;
  }
}
