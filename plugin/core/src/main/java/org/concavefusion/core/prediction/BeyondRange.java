package org.concavefusion.core.prediction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.design.Quoted;
import org.concavefusion.core.design.Term;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Equation;

/** Counts the rows that lie beyond what the model has seen of a column whose effect is curved. */
final class BeyondRange {
  private final Encoding encoding;
  private final int[] curved;
  private final List<Equation.Span> spans;
  private final boolean[] exceeded;
  private long rows;

  BeyondRange(Encoding encoding, Optional<Equation> equation) {
    this.encoding = encoding;
    curved =
        equation.map(Equation::curvedTerms).orElse(List.of()).stream()
            .mapToInt(Integer::intValue)
            .toArray();
    spans = equation.map(Equation::spans).orElse(List.of());
    exceeded = new boolean[spans.size()];
  }

  void add(double[] terms) {
    boolean beyond = false;
    for (int term : curved) {
      if (terms[term] < spans.get(term).low() || terms[term] > spans.get(term).high()) {
        exceeded[term] = true;
        beyond = true;
      }
    }
    rows += beyond ? 1 : 0;
  }

  long rows() {
    return rows;
  }

  /** The columns concerned, each with its range, unless that is a count from some date. */
  String columns() {
    List<String> columns = new ArrayList<>();
    for (int index : curved) {
      Term term = encoding.terms().get(index);
      Equation.Span span = spans.get(index);
      String range = " (" + Words.number(span.low()) + " to " + Words.number(span.high()) + ")";
      boolean dates = encoding.covariates().get(term.covariate()).dates().isPresent();
      if (exceeded[index]) {
        columns.add(Quoted.name(term.name()) + (dates ? "" : range));
      }
    }
    return String.join(" or ", columns);
  }
}
