package org.concavefusion.core.model;

import java.util.ArrayList;
import java.util.List;
import org.concavefusion.core.design.Encoding;

/**
 * A question about one known column: is the sum of some of its terms above a cut? A number has one
 * term. For categories the terms indicate some of them, and the cut is a half.
 *
 * @param plausible places that the cut is equally likely to have, rising; empty where it is taken
 *     as sure
 */
public record Condition(List<Integer> terms, double cut, boolean above, List<Double> plausible) {
  /** Copies the lists. */
  public Condition {
    terms = List.copyOf(terms);
    plausible = List.copyOf(plausible);
    if (terms.isEmpty() || !Double.isFinite(cut)) {
      throw new IllegalArgumentException("A condition needs a term and a finite cut: " + cut);
    }
  }

  /** One whose cut is sure. */
  public Condition(List<Integer> terms, double cut, boolean above) {
    this(terms, cut, above, List.of());
  }

  /** Whether it holds for a row's terms. */
  public boolean holds(double[] row) {
    return holds(row, -1);
  }

  /** The same with the cut at one of its plausible places, or for -1 at its own. */
  boolean holds(double[] row, int place) {
    double bound = place >= 0 && place < plausible.size() ? plausible.get(place) : cut;
    return (sum(row) > bound) == above;
  }

  /** The number of plausible places that have to be tried for a row; 1 where all agree. */
  int places(double[] row) {
    int count = plausible.size();
    return count > 0 && sum(row) > plausible.get(0) && sum(row) <= plausible.get(count - 1)
        ? count
        : 1;
  }

  private double sum(double[] row) {
    double sum = 0;
    for (int at = 0; at < terms.size(); at++) {
      sum += row[terms.get(at)];
    }
    return sum;
  }

  /** The condition that holds where this one does not. */
  public Condition opposite() {
    return new Condition(terms, cut, !above, plausible);
  }

  /** The index of its column among the encoding's covariates. */
  public int covariate(Encoding encoding) {
    return encoding.terms().get(terms.get(0)).covariate();
  }

  /** The categories for which it holds; empty for a column that has none. */
  public List<String> levels(Encoding encoding) {
    List<String> named =
        terms.stream().flatMap(term -> encoding.terms().get(term).level().stream()).toList();
    List<String> levels = new ArrayList<>(encoding.covariates().get(covariate(encoding)).levels());
    levels.removeIf(level -> named.contains(level) != above);
    return levels;
  }
}
