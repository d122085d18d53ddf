package org.concavefusion.core.report;

import java.util.Optional;
import org.concavefusion.core.design.Covariate;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.design.Term;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.table.ColumnType;

/**
 * The change in a term that an effect is told for.
 *
 * @param words as in a sentence: "one more unit of 'dose'"
 * @param per the same for a table, after the amount: " per unit"
 * @param size in the term's units
 */
record Step(String words, String per, double size) {
  /** The step that the term's coefficient is the effect of. */
  static Step unit(Encoding encoding, Lines lines, int index) {
    Term term = encoding.terms().get(index);
    Covariate covariate = encoding.covariates().get(term.covariate());
    String name = Phrases.quoted(covariate.name());
    if (term.level().isPresent()) {
      return between(name, term.level().get(), covariate.levels().get(0));
    }
    if (covariate.dates().isPresent()) {
      String unit = covariate.dates().get().unit().word();
      return new Step("one more " + unit + " in " + name, " per " + unit, 1);
    }
    if (covariate.type() == ColumnType.FLAG) {
      return between(name, "true", "false");
    }
    return lines
        .surface()
        .map(surface -> surface.equation().spans().get(index))
        .filter(span -> span.twoValued() && span.high() - span.low() == 1)
        .map(span -> between(name, Words.number(span.high()), Words.number(span.low())))
        .orElseGet(() -> new Step("one more unit of " + name, " per unit", 1));
  }

  private static Step between(String name, String value, String base) {
    return new Step(name + " being " + value + " rather than " + base, "", 1);
  }

  /** A power of ten near the term's spread, so that a ratio is neither next to 1 nor huge. */
  static Step everyday(Encoding encoding, Lines lines, int index, double most) {
    Step one = unit(encoding, lines, index);
    Term term = encoding.terms().get(index);
    Optional<String> unit =
        encoding.covariates().get(term.covariate()).dates().map(dates -> dates.unit().word());
    double size = Math.pow(10, Math.floor(Math.log10(Math.min(most, 2 * term.spread()))));
    if (one.isSwitch()
        || size == 1
        || (size == 10 && term.spread() < 20)
        || (size < 1 && unit.isPresent())) {
      return one;
    }
    String amount = Words.number(size) + unit.map(word -> " " + word + "s").orElse("");
    return new Step(
        "each further " + amount + " in " + Phrases.quoted(term.name()), " per " + amount, size);
  }

  /** Whether it leads from one of two values to the other. */
  boolean isSwitch() {
    return per.isEmpty();
  }
}
