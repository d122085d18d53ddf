package org.concavefusion.core.prediction;

import java.util.Arrays;
import java.util.Optional;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.model.ErrorShape;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.FusedGroups;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Solution;

/** A solution's arithmetic on rows that are already numbers. It serves one thread. */
public final class Scorer {
  private final int groups;
  private final int differing;
  private final double[][] own;
  private final int firstOwnSlope;
  private final double[] intercepts;
  private final double[] commonSlopes;
  private final double[][] membership;
  private final double[] scales;
  private final double[] logScales;
  private final ErrorShape errors;
  private final Optional<FusedGroups> fused;
  private final double wildDistance;
  private final Result result;

  private Scorer(Encoding encoding, Solution solution, double wildDistance) {
    this.groups = solution.groups().size();
    this.differing = encoding.differing();
    this.firstOwnSlope = encoding.interceptDiffers() ? 1 : 0;
    this.errors = solution.errors();
    this.fused = solution.fused();
    this.wildDistance = wildDistance;
    this.own = new double[groups][];
    this.intercepts = new double[groups];
    this.membership = new double[groups][];
    this.scales = new double[groups];
    this.logScales = new double[groups];
    double[] common = Estimate.values(solution.common());
    this.commonSlopes = Arrays.copyOfRange(common, 1 - firstOwnSlope, common.length);
    for (int index = 0; index < groups; index++) {
      Group group = solution.groups().get(index);
      own[index] = Estimate.values(group.own());
      intercepts[index] = encoding.interceptDiffers() ? own[index][0] : common[0];
      membership[index] = new double[group.membership().size()];
      for (int at = 0; at < membership[index].length; at++) {
        membership[index][at] = group.membership().get(at);
      }
      scales[index] = group.scale();
      logScales[index] = Math.log(group.scale());
    }
    this.result = new Result();
  }

  /** A scorer for which no row is wild. */
  public static Scorer of(Encoding encoding, Solution solution) {
    return of(encoding, solution, Double.POSITIVE_INFINITY);
  }

  /** A scorer for which a row is wild beyond this distance from the nearest line. */
  public static Scorer of(Encoding encoding, Solution solution, double wildDistance) {
    return new Scorer(encoding, solution, wildDistance);
  }

  /** The group of every row of a design. */
  public int[] groups(Design design) {
    int[] labels = new int[design.rows()];
    double[] terms = new double[design.terms()];
    for (int row = 0; row < labels.length; row++) {
      design.loadRow(row, terms);
      labels[row] = score(design.response()[row], terms).group();
    }
    return labels;
  }

  /** Scores a row with finite terms, and a response that is NaN where there is none. */
  public Prediction score(double response, double[] terms) {
    result.usable = true;
    result.response = response;
    result.terms = terms;
    result.wild = false;
    double shared = 0;
    for (int at = 0; at < commonSlopes.length; at++) {
      shared += commonSlopes[at] * terms[differing + at];
    }
    for (int group = 0; group < groups; group++) {
      double line = intercepts[group] + shared;
      for (int term = 0; term < differing; term++) {
        line += own[group][firstOwnSlope + term] * terms[term];
      }
      result.lines[group] = line;
      double logOdds = membership[group][0];
      for (int at = 1; at < membership[group].length; at++) {
        logOdds += membership[group][at] * terms[at - 1];
      }
      result.logPriors[group] = logOdds;
    }
    if (Double.isNaN(response)) {
      result.group = normalise(result.logPriors, result.probabilities, 0);
    } else {
      place(response, terms);
    }
    return result;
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
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int group = 0; group < groups; group++) {
      double distance = Math.abs(response - result.lines[group]);
      if (distance < least) {
        least = distance;
        nearest = group;
      }
      weights[group] =
          result.logPriors[group] - logScales[group] + errors.logDensity(distance / scales[group]);
    }
    int likeliest = normalise(weights, weights, nearest);
    result.wild = least > wildDistance;
    if (fused.isPresent()) {
      result.group = fused.get().groupOf(response, terms, nearest);
    } else {
      result.group = result.wild ? nearest : likeliest;
    }
  }

  /**
   * Overwrites {@code shares} with the probabilities behind log weights, and returns the likeliest
   * group. Where the weights say nothing, as with a scale of zero, the fallback gets everything; it
   * also wins a tie, which is what a response so far out that all lines round alike gives.
   */
  private static int normalise(double[] logWeights, double[] shares, int fallback) {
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

  private final class Result implements Prediction {
    private final double[] lines = new double[groups];
    private final double[] logPriors = new double[groups];
    private final double[] priors = new double[groups];
    private final double[] probabilities = new double[groups];
    private double[] terms = new double[0];
    private double response;
    private int group;
    private boolean usable;
    private boolean wild;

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
      return lines[group];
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
      normalise(logPriors, priors, 0);
      double sum = 0;
      for (int index = 0; index < groups; index++) {
        sum += priors[index] * lines[index];
      }
      return sum;
    }

    @Override
    public double predictionUnder(int index) {
      return lines[index];
    }

    @Override
    public double expectedEffect(int coefficient) {
      double sum = 0;
      for (int index = 0; index < groups; index++) {
        sum += probabilities[index] * own[index][coefficient];
      }
      return sum;
    }
  }
}
