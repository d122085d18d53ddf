package org.concavefusion.core.inference;

import java.util.List;

/**
 * What the Group Test found.
 *
 * @param verdict the answer in an analyst's words: a headline, then sentences that support it
 * @param contrasts empty for a model with one group
 * @param profiles by falling effect size; empty for a model with one group
 * @param groupSizes the tested table's rows in each of the model's subgroups
 * @param rows the rows of the tested table; those in no subgroup could not be used
 * @param notes how to read the profiles, and which columns have none; no cause for alarm
 */
public record TestResult(
    TestSettings settings,
    OverallTest overall,
    List<String> verdict,
    List<Contrast> contrasts,
    List<Profile> profiles,
    List<Long> groupSizes,
    long rows,
    List<String> warnings,
    List<String> notes) {

  /** Copies the lists. */
  public TestResult {
    verdict = List.copyOf(verdict);
    contrasts = List.copyOf(contrasts);
    profiles = List.copyOf(profiles);
    groupSizes = List.copyOf(groupSizes);
    warnings = List.copyOf(warnings);
    notes = List.copyOf(notes);
  }

  /** The rows that have the response and every covariate. */
  public long rowsUsed() {
    return groupSizes.stream().mapToLong(Long::longValue).sum();
  }
}
