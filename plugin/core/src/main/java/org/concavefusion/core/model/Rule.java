package org.concavefusion.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.design.Quoted;
import org.concavefusion.core.message.Words;

/**
 * A short description of a group, with figures from rows that did not shape it.
 *
 * @param term the term in whose effect the group differs; absent for a hidden group
 * @param group the index of the hidden group, or of the variation's
 * @param share of all rows that it picks
 * @param accuracy the share of those that are in the hidden group; or, for an effect's group, that
 *     a rule found without them places alike
 * @param effects among the rows that it picks
 */
public record Rule(
    OptionalInt term, int group, Region where, double share, Range accuracy, List<Effect> effects) {
  /** An estimate with its confidence interval. */
  public record Range(double value, double lower, double upper) {}

  /**
   * A term's effect in the response's units, or on any other scale as the ratio less one.
   *
   * @param chance what it adds to the chance of a yes, on average; NaN for other responses
   */
  public record Effect(int term, EffectScale scale, Range size, double chance) {
    /** Whether the size is a ratio less one. */
    public boolean relative() {
      return scale.relative();
    }

    /** As it stands in a sentence: "1.02 (0.8 to 1.24)". */
    public String words() {
      String range = " (" + words(size.lower()) + " to " + words(size.upper()) + ")";
      String points =
          Double.isNaN(chance)
              ? ""
              : ", or about " + Words.signed(100 * chance) + " percentage points";
      return words(size.value()) + range + points;
    }

    private String words(double value) {
      return relative() ? Words.signed(100 * value) + "%" : Words.number(value);
    }
  }

  /** Copies the list. */
  public Rule {
    effects = List.copyOf(effects);
  }

  /** The name of its group: that of the Subgroup column, or "Effect group 2". */
  public String name() {
    return term.isPresent() ? "Effect group " + (group + 1) : Group.name(group);
  }

  /** The rule with its figures, for the analyst. */
  public String sentence(Encoding encoding) {
    String opening =
        Demand.words(where, encoding) + " (" + Words.percent(share) + " of the rows): ";
    List<String> sizes = new ArrayList<>();
    for (Effect effect : effects) {
      sizes.add(
          "the effect of "
              + Quoted.name(encoding.name(effect.term()))
              + effect.scale().on()
              + " is "
              + effect.words());
    }
    if (term.isPresent()) {
      return opening
          + (sizes.isEmpty() ? "too few rows confirm an effect of their own" : Words.list(sizes))
          + ". Rules found on the other rows agree for "
          + Words.percent(accuracy.value())
          + " of these.";
    }
    return opening
        + Words.percent(accuracy.value())
        + " ("
        + Words.percent(accuracy.lower())
        + " to "
        + Words.percent(accuracy.upper())
        + ") are in "
        + name()
        + (sizes.isEmpty() ? "" : "; among the rows picked " + Words.list(sizes))
        + ".";
  }

  boolean fits(Encoding encoding, int groups) {
    return where.fits(encoding)
        && group >= 0
        && (term.isPresent() || group < groups)
        && term.stream().allMatch(at -> at >= 0 && at < encoding.differing())
        && effects.stream().allMatch(one -> one.term() >= 0 && one.term() < encoding.differing());
  }
}
