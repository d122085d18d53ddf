package org.concavefusion.core.report;

import java.util.Optional;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Basis;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.Estimate;

/**
 * An effect that is not so much per unit, in the terms in which it is the same for every row.
 *
 * @param step the change in the term: "1% more 'price'"
 * @param per the same for a table, after the amount: " per 1% more"
 * @param change in the response, or in its logarithm if {@code relative}
 * @param clear whether its interval leaves out zero
 * @param of what the change is of, unless that is the response: " in its odds"
 */
record Reading(String step, String per, double change, boolean relative, boolean clear, String of) {
  /** A term must span this ratio for a doubling of it to be an everyday step. */
  private static final double DOUBLING_SPAN = 4;

  /**
   * Of a log or a log odds in one step, however far a wild value has stretched the term's spread.
   */
  private static final double LARGEST_CHANGE = 20;

  /**
   * Absent for a straight line in the response's own units, for a spline, and for the two halves of
   * an amount.
   */
  static Optional<Reading> of(
      Encoding encoding, Lines lines, Margins margins, int group, int term) {
    if (term < 0
        || lines.straight(term)
        || lines.kind(term) == Basis.Kind.SPLINE
        || lines.surface().orElseThrow().family().follows(Family.SHAPE)) {
      return Optional.empty();
    }
    Equation.Span span = lines.surface().orElseThrow().equation().spans().get(term);
    String name = Phrases.quoted(encoding.name(term));
    Step step;
    if (lines.kind(term) != Basis.Kind.LOG) {
      step =
          Step.everyday(
              encoding, lines, term, LARGEST_CHANGE / Math.abs(lines.onScale(group, term).value()));
    } else if (lines.link() == Family.Link.LOG) {
      step = new Step("1% more " + name, " per 1% more", Math.log(1.01));
    } else if (span.high() >= DOUBLING_SPAN * span.low()) {
      step = new Step("each doubling of " + name, " per doubling", Math.log(2));
    } else {
      step = new Step("10% more " + name, " per 10% more", Math.log(1.1));
    }
    Estimate slope = lines.onScale(group, term);
    return Optional.of(
        new Reading(
            step.words(),
            step.per(),
            slope.value() * step.size(),
            lines.link() != Family.Link.IDENTITY,
            !(Math.abs(slope.value()) <= margins.grouped(slope)),
            lines.link() == Family.Link.LOGIT ? " in its odds" : ""));
  }

  /** The size of the change, without its sign: "2%", or "3.4". */
  String amount() {
    return relative
        ? Phrases.rough(100 * Math.abs(Math.expm1(change))) + "%" + of
        : Words.number(Math.abs(change));
  }

  /** "+2%", or "-3.4". */
  String signed() {
    return (change < 0 ? "-" : change > 0 ? "+" : "") + amount();
  }

  /** "1% more 'price' goes with 2% less 'units'". */
  String clause(String response) {
    String outcome =
        relative && change >= Math.log(2)
            ? Phrases.rough(Math.exp(change)) + " times as much "
            : amount() + (change < 0 ? " less " : " more ");
    return step + " goes with " + (clear ? outcome : "no clear change in ") + response;
  }
}
