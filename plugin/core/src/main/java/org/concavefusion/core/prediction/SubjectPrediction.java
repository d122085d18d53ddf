package org.concavefusion.core.prediction;

import java.util.Optional;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.design.Panel;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.linear.Factors;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.FusedGroups;
import org.concavefusion.core.model.Variations;

/** What a model says of a row, given its subject's standing. It serves one thread. */
final class SubjectPrediction extends Scored {
  private final Encoding encoding;
  private final Formula formula;
  private final Optional<FusedGroups> fused;
  private final double logSpread;
  private Placer placer;
  private double known = 1;
  private final double variance;
  private final double reach;
  private Standing standing;
  private double response;
  private double[] terms;

  /** The subject whose rows are being scored. */
  private Design design;

  private int from;
  private int to;
  private Standing current;

  SubjectPrediction(
      Encoding encoding, Equation equation, Optional<FusedGroups> fused, double reach) {
    this.encoding = encoding;
    this.reach = reach;
    formula = new Formula(equation);
    this.fused = fused;
    logSpread =
        !formula.family.direct()
            ? Double.NEGATIVE_INFINITY
            : equation.predictors().get(Family.SPREAD).pieces().get(0).in(0).value();
    variance = Math.exp(2 * logSpread);
    placer = newPlacer(false);
  }

  private Placer newPlacer(boolean varied) {
    return formula.family.direct()
        ? new SubjectPlacer(formula, fused, logSpread, reach, varied)
        : new LevelPlacer(formula, reach, varied);
  }

  void follow(Variations variations) {
    formula.follow(encoding, variations);
    placer = variations.any() ? new VariedPlacer(placer, newPlacer(true)) : placer;
  }

  void know(double ofRows) {
    known = ofRows;
    formula.know(known);
  }

  @Override
  public double known() {
    return known;
  }

  Placer placer() {
    return placer;
  }

  /** Turns to a row of a design, whose terms are loaded. It is quickest in the design's order. */
  Prediction at(Design rows, int row, double[] rowTerms) {
    if (rows != design || row < from || row >= to) {
      Panel panel = rows.panel().orElseThrow();
      int subject = panel.of(row);
      design = rows;
      from = panel.from(subject);
      to = panel.to(subject);
      current = placer.place(rows, subject);
    }
    return at(current, rows.response()[row], rowTerms);
  }

  /** Turns to a row of a subject. */
  SubjectPrediction at(Standing subject, double rowResponse, double[] rowTerms) {
    standing = subject;
    response = rowResponse;
    terms = rowTerms;
    formula.know(known);
    formula.evaluate(terms);
    return this;
  }

  @Override
  public boolean usable() {
    return true;
  }

  @Override
  public boolean hasResponse() {
    return !Double.isNaN(response);
  }

  @Override
  public int group() {
    return standing.group();
  }

  @Override
  public double probability(int group) {
    return standing.probabilities()[group];
  }

  private double spread() {
    return Math.sqrt(variance + standing.variance(formula.factors));
  }

  /** The subject's own line, were it in a group. */
  private double own(int group) {
    double distance = Factors.dot(standing.own()[group], formula.factors);
    if (!formula.family.direct()) {
      return formula.expected(group, distance, spread());
    }
    double level = formula.at[Family.LOCATION][group] + distance + formula.shift();
    return formula.family.logScale()
        ? formula.family.expected(new double[] {level, Math.log(spread())})
        : level;
  }

  @Override
  public double fitted() {
    return own(group());
  }

  /** A term's effect on the subject's own line, at this row. */
  double ownEffect(int term) {
    return formula.slope(encoding, terms, term, this::fitted);
  }

  @Override
  public double residual() {
    return response - fitted();
  }

  @Override
  public boolean wild() {
    return hasResponse()
        && Double.isFinite(reach)
        && (standing.wild() || formula.absurd() || !(deviation() <= reach));
  }

  private double deviation() {
    double prepared = formula.family.prepare(response);
    double distance = standing.shift(group(), formula.factors);
    return formula.family.direct()
        ? Math.abs(prepared - (formula.at[Family.LOCATION][group()] + distance)) / spread()
        : formula.deviation(prepared, group(), distance);
  }

  @Override
  public double response() {
    return response;
  }

  @Override
  public double[] terms() {
    return terms;
  }

  /**
   * A response never has a say in its own forecast, so only a row without one gets its subject's.
   */
  @Override
  public double expected() {
    double[] shares = standing.probabilities().clone();
    if (hasResponse()) {
      Scorer.normalise(formula.logOdds, shares, 0);
    }
    double sum = 0;
    for (int group = 0; group < shares.length; group++) {
      sum += shares[group] * (hasResponse() ? formula.expected(group) : own(group));
    }
    return sum;
  }

  @Override
  public double predictionUnder(int group) {
    return formula.expected(group);
  }

  @Override
  public double expectedEffect(int coefficient) {
    return formula.effect(encoding, terms, encoding.ownTerm(coefficient), standing.probabilities());
  }
}
