package org.concavefusion.core.model;

import java.util.List;
import org.concavefusion.core.design.Encoding;

/**
 * How the effects that may differ vary with the known columns, as an addition to one solution.
 *
 * @param effects one for each term whose effect may differ, in order; empty if none was looked at
 * @param adjustments what the other columns' effects change by, once the variations are fitted
 */
public record Variations(List<Variation> effects, List<Addend> adjustments) {
  /** Nothing was looked at. */
  public static final Variations NONE = new Variations(List.of(), List.of());

  /** Copies the lists. */
  public Variations {
    effects = List.copyOf(effects);
    adjustments = List.copyOf(adjustments);
  }

  /** Whether any effect follows known columns. */
  public boolean any() {
    return effects.stream().anyMatch(Variation::varies);
  }

  /** What a row adds to the location of every group, on the model's own scale. */
  public double shift(Encoding encoding, double[] terms) {
    double shift = Addend.sum(adjustments, terms);
    for (Variation variation : effects) {
      int term = variation.term();
      shift += (terms[term] - encoding.terms().get(term).mean()) * variation.departure(terms);
    }
    return shift;
  }

  /** What a row adds to a term's effect in every group, on that scale; 0 for most terms. */
  public double departure(int term, double[] terms) {
    return term >= 0 && term < effects.size() ? effects.get(term).departure(terms) : 0;
  }

  /** The names of the known columns that change an effect. */
  public List<String> columns(Encoding encoding) {
    return effects.stream().flatMap(one -> one.columns(encoding).stream()).distinct().toList();
  }

  /** A sentence for each effect. */
  public List<String> sentences(Encoding encoding) {
    return effects.stream().map(one -> one.sentence(encoding)).toList();
  }

  /** Whether it can be applied to the rows of an encoding, as a stored one must. */
  public boolean fits(Encoding encoding) {
    for (int at = 0; at < effects.size(); at++) {
      if (effects.get(at).term() != at || !effects.get(at).fits(encoding)) {
        return false;
      }
    }
    return adjustments.stream().allMatch(addend -> addend.fits(encoding));
  }
}
