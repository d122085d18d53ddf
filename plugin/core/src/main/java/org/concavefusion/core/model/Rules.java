package org.concavefusion.core.model;

import java.util.ArrayList;
import java.util.List;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.message.Words;

/**
 * Who is who in one solution.
 *
 * @param rules those of the hidden groups, then those of each effect's groups
 * @param untold the hidden groups that no short rule describes
 */
public record Rules(List<Rule> rules, List<Integer> untold) {
  /** There is nothing to describe. */
  public static final Rules NONE = new Rules(List.of(), List.of());

  /** Copies the lists. */
  public Rules {
    rules = List.copyOf(rules);
    untold = List.copyOf(untold);
  }

  /** A sentence for each rule, and one for the groups without. */
  public List<String> sentences(Encoding encoding) {
    List<String> sentences = new ArrayList<>();
    rules.forEach(rule -> sentences.add(rule.sentence(encoding)));
    if (!untold.isEmpty()) {
      sentences.add(
          "The known columns do not tell, by any short rule, who is in "
              + Words.list(untold.stream().map(Group::name).toList())
              + ".");
    }
    return sentences;
  }

  /** Whether it can describe a solution with so many groups, as a stored one must. */
  public boolean fits(Encoding encoding, int groups) {
    return rules.stream().allMatch(rule -> rule.fits(encoding, groups))
        && untold.stream().allMatch(group -> group >= 0 && group < groups);
  }
}
