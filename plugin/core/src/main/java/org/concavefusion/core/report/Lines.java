package org.concavefusion.core.report;

import java.util.stream.IntStream;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Solution;

/**
 * The chosen solution's lines, by term and anchored at the covariates' means. An intercept is the
 * response where every covariate is zero, which is often far outside the data.
 */
final class Lines {
  private final Model model;
  private final Encoding encoding;
  private final Solution solution;

  Lines(Model model) {
    this.model = model;
    this.encoding = model.encoding();
    this.solution = model.solution();
  }

  int groups() {
    return solution.groups().size();
  }

  /** Whether a term, or the intercept for -1, has a coefficient for each group. */
  boolean differs(int term) {
    return term < 0 ? encoding.interceptDiffers() : term < encoding.differing();
  }

  /** A group's coefficient of a term, or its intercept for -1. */
  Estimate coefficient(int group, int term) {
    if (differs(term)) {
      return solution.groups().get(group).own().get(encoding.interceptDiffers() ? term + 1 : term);
    }
    int first = encoding.interceptDiffers() ? 0 : 1;
    return solution.common().get(term < 0 ? 0 : first + term - encoding.differing());
  }

  /** Whether all groups have the very same intercept, as where they meet without a treatment. */
  boolean shareIntercept() {
    return IntStream.range(1, groups())
        .allMatch(group -> coefficient(group, -1).value() == coefficient(0, -1).value());
  }

  /** Ordinary regression's coefficient of a term, or its intercept for -1. */
  Estimate ordinary(int term) {
    return model.findings().baseline().coefficients().get(term + 1);
  }

  /** A group's fitted response where every term is at its mean. */
  double centre(int group) {
    double centre = coefficient(group, -1).value();
    for (int term = 0; term < encoding.terms().size(); term++) {
      centre += coefficient(group, term).value() * encoding.terms().get(term).mean();
    }
    return centre;
  }

  /** Ordinary regression's fitted response where every term is at its mean. */
  double ordinaryCentre() {
    double centre = ordinary(-1).value();
    for (int term = 0; term < encoding.terms().size(); term++) {
      centre += ordinary(term).value() * encoding.terms().get(term).mean();
    }
    return centre;
  }

  /** The standard deviation of a group's errors. */
  double deviation(int group) {
    return solution.groups().get(group).scale() * solution.errors().deviation();
  }

  /** A group's share of the rows. */
  double share(int group) {
    return solution.groups().get(group).size() / (double) solution.rowsFitted();
  }

  /** The most that one standard deviation of a term moves the response, in any of the lines. */
  double reach(int term) {
    double largest = Math.abs(ordinary(term).value());
    for (int group = 0; group < (differs(term) ? groups() : 1); group++) {
      largest = Math.max(largest, Math.abs(coefficient(group, term).value()));
    }
    return largest * encoding.terms().get(term).spread();
  }
}
