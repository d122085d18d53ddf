package org.concavefusion.core.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.settings.FitSettings;

/** How many rows a fit needs. */
final class RowDemand {
  /** Two subgroups of five rows, the least in which the method looks for any by itself. */
  private static final int LEAST_TO_SEARCH = 10;

  /** With fewer rows a coefficient than this, the covariates absorb much of any subgroup. */
  private static final int COMFORTABLE = 4;

  private final FitSettings settings;
  private final int terms;
  private final int differing;
  private final int groups;
  private final int coefficients;

  RowDemand(FitSettings settings, int terms, int differing) {
    this.settings = settings;
    this.terms = terms;
    this.differing = differing;
    this.groups = settings.groups().orElse(2);
    int own = differing + (settings.interceptDiffers() ? 1 : 0);
    this.coefficients = groups * own + terms + 1 - own;
  }

  /** Refuses a table with too few rows for the coefficients and the errors around them. */
  void check(RawTable table) {
    int needed = coefficients + groups + 1;
    if (settings.groups().isEmpty()) {
      needed = Math.max(needed, LEAST_TO_SEARCH);
    }
    int used = table.used();
    if (used >= needed) {
      return;
    }
    List<String> remedies = new ArrayList<>(List.of("Use more rows"));
    boolean modelTooLarge = used >= LEAST_TO_SEARCH || settings.groups().isPresent();
    if (terms > differing && (modelTooLarge || terms >= used)) {
      remedies.add("fewer covariates");
    }
    if (differing > 0 && modelTooLarge) {
      remedies.add("fewer effects that differ");
    }
    if (settings.groups().orElse(1) > 1) {
      remedies.add("fewer subgroups");
    }
    String task =
        settings.groups().isEmpty()
            ? "Looking for subgroups"
            : "Fitting " + Words.count(groups, "group");
    throw new InputException(
        (terms >= used && used > 0
                ? "There are too many covariates for the rows. "
                : "There are too few rows. ")
            + task
            + " in "
            + table.response().quoted()
            + (terms == 0 ? "" : " with " + Words.count(coefficients, "coefficient"))
            + " takes at least "
            + Words.count(needed, "row")
            + ", but the table has "
            + Words.count(used, used < table.rows() ? "usable row" : "row")
            + ". "
            + String.join(" or ", remedies)
            + "."
            + table.incompleteRows().map(sentence -> " " + sentence).orElse(""));
  }

  /** A warning where the rows are enough, but barely. */
  Optional<String> warning(int used) {
    if (groups == 1 || terms == 0 || used >= COMFORTABLE * coefficients) {
      return Optional.empty();
    }
    return Optional.of(
        Words.count(used, "row")
            + " are few for "
            + Words.count(coefficients, "coefficient")
            + ", so subgroups may be missed or may be chance. Use more rows or fewer covariates.");
  }
}
