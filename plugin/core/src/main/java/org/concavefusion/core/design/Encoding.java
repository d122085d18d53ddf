package org.concavefusion.core.design;

import java.util.List;
import java.util.Optional;
import org.concavefusion.core.table.ColumnType;

/**
 * How a table's columns become a design matrix. The intercept is not among the terms.
 *
 * <p>A model has two lists of coefficients. Each group's <em>own</em> coefficients are the
 * intercept where it differs, then the first {@code differing} terms. The <em>common</em>
 * coefficients are the intercept where it does not differ, then the remaining terms.
 *
 * @param differing how many terms, from the front, have an effect that differs between subgroups
 * @param responseCodes the values of the response that stand for "unknown"
 * @param outcome how the response is read
 */
public record Encoding(
    String response,
    List<Covariate> covariates,
    List<Term> terms,
    int differing,
    boolean interceptDiffers,
    List<Double> responseCodes,
    Outcome outcome) {

  /** The name of the intercept in tables and pages. */
  static final String INTERCEPT = "Intercept";

  /** Copies the lists. */
  public Encoding {
    covariates = List.copyOf(covariates);
    terms = List.copyOf(terms);
    responseCodes = List.copyOf(responseCodes);
  }

  /** An encoding whose response is plain numbers. */
  public Encoding(
      String response,
      List<Covariate> covariates,
      List<Term> terms,
      int differing,
      boolean interceptDiffers,
      List<Double> responseCodes) {
    this(response, covariates, terms, differing, interceptDiffers, responseCodes, Outcome.NUMBERS);
  }

  /** An encoding whose response has no codes. */
  public Encoding(
      String response,
      List<Covariate> covariates,
      List<Term> terms,
      int differing,
      boolean interceptDiffers) {
    this(response, covariates, terms, differing, interceptDiffers, List.of(), Outcome.NUMBERS);
  }

  Encoding withTerms(List<Term> others) {
    return new Encoding(
        response, covariates, others, differing, interceptDiffers, responseCodes, outcome);
  }

  Encoding withOutcome(Outcome other) {
    return new Encoding(
        response, covariates, terms, differing, interceptDiffers, responseCodes, other);
  }

  /** The response, described as a covariate is. */
  Covariate responseColumn() {
    return new Covariate(response, ColumnType.NUMBER, List.of(), Optional.empty(), responseCodes);
  }

  /** The number of each group's own coefficients, the paper's q. */
  public int ownCount() {
    return differing + (interceptDiffers ? 1 : 0);
  }

  /** The number of coefficients common to all groups. */
  public int commonCount() {
    return terms.size() + 1 - ownCount();
  }

  /** The term behind an own coefficient, or -1 for the intercept. */
  public int ownTerm(int index) {
    return interceptDiffers ? index - 1 : index;
  }

  /** The term behind a common coefficient, or -1 for the intercept. */
  public int commonTerm(int index) {
    if (interceptDiffers) {
      return differing + index;
    }
    return index == 0 ? -1 : differing + index - 1;
  }

  /** The name of a term, or of the intercept for -1. */
  public String name(int term) {
    return term < 0 ? INTERCEPT : terms.get(term).name();
  }

  /** The name of the column that a term comes from. */
  public String columnOf(int term) {
    return covariates.get(terms.get(term).covariate()).name();
  }

  /** Whether a term may have an effect on the response, rather than only tell membership. */
  public boolean hasEffect(int term) {
    return term < 0 || role(term) != Covariate.Role.MEMBERSHIP;
  }

  /** Whether a term was named as one that tells who is in which subgroup. */
  public boolean tellsMembership(int term) {
    return term >= 0 && role(term) != Covariate.Role.EFFECT;
  }

  private Covariate.Role role(int term) {
    return covariates.get(terms.get(term).covariate()).role();
  }

  /** How many terms have an effect. Those that only tell membership come after them. */
  public int effects() {
    int count = terms.size();
    while (!hasEffect(count - 1)) {
      count--;
    }
    return count;
  }

  /** The typical distance between two groups' lines, given their own coefficients. */
  public double distance(double[] own, double[] other) {
    double atMean = 0;
    double around = 0;
    for (int index = 0; index < own.length; index++) {
      double difference = own[index] - other[index];
      int term = ownTerm(index);
      atMean += difference * (term < 0 ? 1 : terms.get(term).mean());
      double swing = term < 0 ? 0 : difference * terms.get(term).spread();
      around += swing * swing;
    }
    return Math.sqrt(atMean * atMean + around);
  }
}
