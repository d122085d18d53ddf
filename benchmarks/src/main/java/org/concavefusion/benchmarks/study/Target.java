package org.concavefusion.benchmarks.study;

import java.util.function.Predicate;
import org.concavefusion.benchmarks.results.Cells;

/**
 * What a case's results must show.
 *
 * @param success what one sample must show
 * @param share of the samples that must show it
 * @param accuracy what the Rand index must reach
 */
record Target(String words, Predicate<Trial> success, double share, Predicate<Tally> accuracy) {
  /** For a case that is only reported. */
  static final Target NONE = new Target("", Trial::rightGroups, 0, tally -> true);

  private static Target of(String what, Predicate<Trial> success, double share) {
    return new Target(what + " in " + Cells.percent(share), success, share, tally -> true);
  }

  static Target rightGroups(double share) {
    return of("K", Trial::rightGroups, share);
  }

  static Target rightGroupsAndSign(double share) {
    return of("K and sign", trial -> trial.rightGroups() && trial.rightSign(), share);
  }

  static Target rightGroupsAndFlags(double share) {
    return of("K and flags", trial -> trial.rightGroups() && trial.rightFlags(), share);
  }

  /** One group, or a warning that holds the word for the cause. */
  static Target oneGroupOrWarning(double share, String cause) {
    return of("K or a warning", trial -> trial.rightGroups() || trial.warnsOf(cause), share);
  }

  /** The right groups with their true effects, or a warning that holds the words for the doubt. */
  static Target rightEffectsOrWarning(double share, String doubt) {
    return of(
        "K, and effects or a warning,",
        trial -> trial.rightGroups() && (trial.rightEffects() || trial.warnsOf(doubt)),
        share);
  }

  Target andRand(double least) {
    return new Target(words + ", Rand " + least, success, share, tally -> tally.rand() >= least);
  }

  Target andRandWithin(double gap) {
    return new Target(
        words + ", Rand within " + gap,
        success,
        share,
        tally -> tally.rand() >= tally.bestRand() - gap);
  }

  boolean isMet(Tally tally) {
    return tally.share(success) >= share && accuracy.test(tally);
  }

  /** Met or missed, with the share of successes where that is not the share of right K. */
  String verdict(Tally tally) {
    if (words.isEmpty()) {
      return "";
    }
    double reached = tally.share(success);
    return Cells.verdict(isMet(tally))
        + (reached == tally.share(Trial::rightGroups) ? "" : " (" + Cells.percent(reached) + ")");
  }
}
