package org.concavefusion.core.inference;

import java.util.ArrayList;
import java.util.List;
import org.concavefusion.core.message.Words;

/** The overall test in an analyst's words. */
final class Verdict {
  private Verdict() {}

  /**
   * A headline, then the sentences that support it.
   *
   * @param groups the model's
   * @param rows the usable rows of the table
   * @param unit what these count: a row or a subject
   */
  static List<String> of(AnySubgroups.Outcome outcome, int groups, int rows, String unit) {
    if (!outcome.sought()) {
      return List.of(
          "This table cannot be tested for hidden subgroups, and there is nothing to compare or profile.");
    }
    OverallTest test = outcome.test();
    int sampled = outcome.sampled();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        (test.significant()
                ? "The table shows subgroups"
                : "There is no clear evidence of subgroups")
            + " (p = "
            + Words.number(test.pValue())
            + ").");
    if (!test.simulated().isEmpty() || test.statistic() == 0) {
      sentences.add(comparison(test));
    }
    sentences.add(consequence(test.significant(), groups, unit));
    if (rows > sampled) {
      String sample = "sample of " + Words.whole(sampled) + " of the " + Words.count(rows, unit);
      sentences.add(
          test.significant()
              ? "A " + sample + " was enough to show this."
              : "The test searched a "
                  + sample
                  + "; searching more can reveal very small or overlapping subgroups.");
    }
    return sentences;
  }

  private static String comparison(OverallTest test) {
    if (test.statistic() == 0) {
      return "The search found no split with a real valley between its groups.";
    }
    if (OverallTest.leastPValue(test.statistic()) > test.significance()) {
      return "The best split that the search found has only a faint valley between its groups.";
    }
    return "Of "
        + Words.count(test.simulated().size(), "similar table")
        + " simulated without subgroups, "
        + (test.asClear() == 0 ? "none" : Words.whole(test.asClear()))
        + " split as clearly as this one.";
  }

  private static String consequence(boolean significant, int groups, String unit) {
    if (groups == 1) {
      return significant
          ? "The model has only one group, so there is nothing to compare or profile. Learn it again with two or more subgroups to see the split."
          : "The model has one group too, so there is nothing to compare or profile.";
    }
    return significant
        ? "That speaks for more than one group; it does not test whether there are exactly "
            + groups
            + "."
        : "The model's "
            + Words.count(groups, "subgroup")
            + " may be mere cuts through one group, or may overlap too much to show in this many "
            + unit
            + "s, so treat their contrasts and profiles with caution.";
  }
}
