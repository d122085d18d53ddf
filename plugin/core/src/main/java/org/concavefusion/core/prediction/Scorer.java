package org.concavefusion.core.prediction;

import java.util.Arrays;
import java.util.Optional;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.model.Equation;
import org.concavefusion.core.model.FusedGroups;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.model.Solution;

/** A solution's arithmetic on rows that are already numbers. It serves one thread. */
public final class Scorer {
  private final Encoding encoding;
  private final int groups;
  private final Formula formula;
  private final Optional<FusedGroups> fused;

  /** A row is wild beyond a distance, or else beyond so many of the widest spread at its terms. */
  private final double wildDistance;

  private final double reach;
  private final double wildReach;
  private final double[] responses;
  private final Result result;

  /** Takes over where rows are kept together. */
  private final Optional<SubjectPrediction> subjects;

  private Scorer(
      Encoding encoding, Equation equation, Optional<FusedGroups> fused, double wildDistance) {
    this.encoding = encoding;
    this.groups = equation.corrections().size();
    this.formula = new Formula(equation);
    this.fused = fused;
    boolean absolute = Double.isInfinite(wildDistance) || equation.evenSpread();
    this.wildDistance = absolute ? wildDistance : Double.NaN;
    this.reach = equation.reach();
    this.wildReach = Double.isInfinite(wildDistance) ? wildDistance : reach;
    this.responses = new double[groups];
    this.result = new Result();
    this.subjects =
        equation.factors().isEmpty()
            ? Optional.empty()
            : Optional.of(new SubjectPrediction(encoding, equation, fused, wildReach));
  }

  /** A scorer for which no row is wild. */
  public static Scorer of(Encoding encoding, Solution solution) {
    return of(encoding, solution, Double.POSITIVE_INFINITY);
  }

  /**
   * A scorer for which a row is wild beyond this distance from the nearest line. On a log scale, or
   * with a spread that changes, any finite distance stands for the solution's own reach.
   */
  public static Scorer of(Encoding encoding, Solution solution, double wildDistance) {
    Equation equation =
        solution
            .refinement()
            .map(Refinement::equation)
            .orElseGet(() -> Formula.equationOf(encoding, solution));
    return new Scorer(encoding, equation, solution.fused(), wildDistance);
  }

  /** A scorer for an equation, with its own reach. */
  public static Scorer of(Encoding encoding, Equation equation) {
    return of(encoding, equation, Optional.empty());
  }

  /** The same, which repeats the groups that the fusion gave. */
  public static Scorer of(Encoding encoding, Equation equation, Optional<FusedGroups> fused) {
    return new Scorer(encoding, equation, fused, equation.wildDistance());
  }

  /** The scorer of a model's chosen solution, with the effects that vary with known columns. */
  static Scorer of(Model model) {
    Scorer scorer = of(model.encoding(), model.solution(), model.findings().wildDistance());
    scorer.formula.follow(model.encoding(), model.variations());
    scorer.subjects.ifPresent(subjects -> subjects.follow(model.variations()));
    return scorer;
  }

  /** The group of every row of a design. */
  public int[] groups(Design design) {
    int[] labels = new int[design.rows()];
    double[] terms = new double[design.terms()];
    for (int row = 0; row < labels.length; row++) {
      labels[row] = score(design, row, terms).group();
    }
    return labels;
  }

  /** Scores a row of a design together with its subject's other rows, and overwrites the terms. */
  public Prediction score(Design design, int row, double[] terms) {
    design.loadRow(row, terms);
    know(design.known(row));
    return subjects.isPresent() && design.panel().isPresent()
        ? subjects.get().at(design, row, terms)
        : score(design.response()[row], terms);
  }

  Optional<SubjectPrediction> subjects() {
    return subjects;
  }

  /**
   * Scores a row with finite terms, and a response that is NaN where there is none. Where the model
   * has subjects, it is a new one.
   */
  public Prediction score(double response, double[] terms) {
    if (subjects.isPresent()) {
      return subjects.get().at(subjects.get().placer().place(response, terms), response, terms);
    }
    result.usable = true;
    result.response = response;
    result.terms = terms;
    result.wild = false;
    formula.evaluate(terms);
    if (Double.isNaN(response)) {
      result.group = normalise(formula.logOdds, result.probabilities, 0);
    } else {
      place(response, terms);
    }
    return result;
  }

  /** Sets what is known of the rows to come, as {@link Design#known(int)} has it; at first, 1. */
  public void know(double known) {
    formula.know(known);
    result.known = known;
    if (subjects.isPresent()) {
      subjects.get().know(known);
    }
  }

  /** The rows so far of which a number was too large to be written. */
  long overflows() {
    return result.overflows + subjects.map(scored -> scored.overflows).orElse(0L);
  }

  /** Sets the weight of the rows to come. */
  void weigh(double weight) {
    result.weight = weight;
  }

  /** The prediction for a row that cannot be scored. */
  Prediction unusable() {
    result.usable = false;
    result.response = Double.NaN;
    result.wild = false;
    return result;
  }

  private void place(double response, double[] terms) {
    double[] weights = result.probabilities;
    double prepared = formula.family.prepare(response);
    if (!formula.family.direct()) {
      placeByDensity(prepared);
      return;
    }
    double[] locations = formula.at[Family.LOCATION];
    int nearest = 0;
    for (int group = 0; group < groups; group++) {
      responses[group] = prepared;
      // A response that the scale cannot hold, as zero on a log scale, lies below every group.
      boolean nearer =
          Double.isFinite(prepared)
              ? Math.abs(prepared - locations[group]) < Math.abs(prepared - locations[nearest])
              : locations[group] < locations[nearest];
      nearest = nearer ? group : nearest;
    }
    formula.family.logDensity(responses, formula.at, groups, weights);
    Vectors.addScaled(1, formula.logOdds, weights, groups);
    int likeliest = normalise(weights, weights, nearest);
    double limit = wildDistance;
    if (Double.isNaN(limit)) {
      limit = reach * Math.exp(Arrays.stream(formula.at[Family.SPREAD]).max().orElseThrow());
    }
    result.wild =
        (Double.isFinite(prepared)
                ? Math.abs(prepared - locations[nearest])
                : Double.POSITIVE_INFINITY)
            > limit;
    if (fused.isPresent()) {
      result.group = fused.get().groupOf(response, terms, nearest);
    } else {
      result.group = result.wild ? nearest : likeliest;
    }
  }

  /** A response that the family rules out says nothing of its group. */
  private void placeByDensity(double prepared) {
    double[] weights = result.probabilities;
    Arrays.fill(responses, prepared);
    formula.family.logDensity(responses, formula.at, groups, weights);
    int nearest = 0;
    for (int group = 1; group < groups; group++) {
      nearest = weights[group] > weights[nearest] ? group : nearest;
    }
    boolean possible = Double.isFinite(prepared) && Double.isFinite(weights[nearest]);
    result.wild =
        Double.isFinite(wildReach)
            && (!possible
                || formula.absurd()
                || formula.deviation(prepared, nearest, 0) > wildReach);
    for (int group = 0; group < groups; group++) {
      weights[group] = formula.logOdds[group] + (possible ? weights[group] : 0);
    }
    result.group = normalise(weights, weights, nearest);
  }

  /**
   * Overwrites {@code shares} with the probabilities behind log weights, and returns the likeliest
   * group. Where the weights say nothing, as with a scale of zero, the fallback gets everything; it
   * also wins a tie, which is what a response so far out that all lines round alike gives.
   */
  static int normalise(double[] logWeights, double[] shares, int fallback) {
    int best = fallback;
    boolean defined = true;
    for (int group = 0; group < shares.length; group++) {
      defined &= !Double.isNaN(logWeights[group]);
      if (logWeights[group] > logWeights[best]) {
        best = group;
      }
    }
    double top = logWeights[best];
    if (!defined || Double.isInfinite(top)) {
      Arrays.fill(shares, 0);
      shares[fallback] = 1;
      return fallback;
    }
    double total = 0;
    for (int group = 0; group < shares.length; group++) {
      shares[group] = group == best ? 1 : Math.exp(logWeights[group] - top);
      total += shares[group];
    }
    for (int group = 0; group < shares.length; group++) {
      shares[group] /= total;
    }
    return best;
  }

  private final class Result extends Scored {
    private final double[] priors = new double[groups];
    private final double[] probabilities = new double[groups];
    private double[] terms = new double[0];
    private double response;
    private int group;
    private boolean usable;
    private boolean wild;
    private double weight = 1;
    private double known = 1;

    @Override
    public double known() {
      return known;
    }

    @Override
    public double weight() {
      return weight;
    }

    @Override
    public boolean usable() {
      return usable;
    }

    @Override
    public boolean hasResponse() {
      return !Double.isNaN(response);
    }

    @Override
    public int group() {
      return group;
    }

    @Override
    public double probability(int index) {
      return probabilities[index];
    }

    @Override
    public double fitted() {
      return formula.expected(group);
    }

    @Override
    public double residual() {
      return response - fitted();
    }

    @Override
    public boolean wild() {
      return wild;
    }

    @Override
    public double response() {
      return response;
    }

    @Override
    public double[] terms() {
      return terms;
    }

    @Override
    public double expected() {
      normalise(formula.logOdds, priors, 0);
      return formula.expected(priors);
    }

    @Override
    public double predictionUnder(int index) {
      return formula.expected(index);
    }

    @Override
    public double expectedEffect(int coefficient) {
      return formula.effect(encoding, terms, encoding.ownTerm(coefficient), probabilities);
    }
  }
}
