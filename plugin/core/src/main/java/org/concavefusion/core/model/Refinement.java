package org.concavefusion.core.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What the refined method knows of a solution, beyond its coefficients in the response's units.
 *
 * @param fitted the figures on the rows behind the estimates
 * @param compared the figures on the rows on which all solutions were compared
 * @param separation the log likelihood that the rows lose when the valleys between the groups are
 *     filled in; the Group Test's statistic
 * @param reservation why evidence that would be clear is tentative, as a clause for the analyst
 */
public record Refinement(
    Equation equation,
    Effects effects,
    Figures fitted,
    Figures compared,
    double separation,
    Evidence evidence,
    Origin origin,
    Optional<SubjectSpread> subjects,
    Optional<String> reservation) {
  /** The same, with evidence that is tentative for a reason. */
  Refinement withReservation(String reason) {
    return new Refinement(
        equation,
        effects,
        fitted,
        compared,
        separation,
        Evidence.TENTATIVE,
        origin,
        subjects,
        Optional.of(reason));
  }

  /**
   * Each group in the response's own units. On a curve or a log scale an effect is the average over
   * the group's rows, and the intercept is that of the straight line with these effects.
   *
   * @param differing the terms whose effect differs between the groups, whether named or found
   * @param lines by group, the intercept and then the effect of each term
   * @param covariance as a solution's, for the intercept where it differs and the differing terms
   * @param levels by group, its expected response averaged over the covariates of all rows
   * @param shares by group, its expected share of the rows
   * @param sigmas by group, the standard deviation of its errors
   * @param shareErrors the shares' standard errors; none for one group
   */
  public record Effects(
      List<Integer> differing,
      List<List<Estimate>> lines,
      List<Double> covariance,
      List<Estimate> levels,
      List<Double> shares,
      List<Double> sigmas,
      List<Double> shareErrors) {

    /** Copies the lists. */
    public Effects {
      differing = List.copyOf(differing);
      lines = lines.stream().map(List::copyOf).toList();
      covariance = List.copyOf(covariance);
      levels = List.copyOf(levels);
      shares = List.copyOf(shares);
      sigmas = List.copyOf(sigmas);
      shareErrors = List.copyOf(shareErrors);
    }

    /** Effects whose shares have no standard errors. */
    public Effects(
        List<Integer> differing,
        List<List<Estimate>> lines,
        List<Double> covariance,
        List<Estimate> levels,
        List<Double> shares,
        List<Double> sigmas) {
      this(differing, lines, covariance, levels, shares, sigmas, List.of());
    }

    /** A group's share, whose standard error is NaN where it is not known. */
    public Estimate share(int group) {
      return new Estimate(
          shares.get(group), group < shareErrors.size() ? shareErrors.get(group) : Double.NaN);
    }
  }

  /**
   * The figures that a mixture model is reported with.
   *
   * @param logLikelihood of the response in its own units, on whichever scale it was modelled
   * @param entropy 1 where every row's group is certain, 0 where it is a toss; NaN for one group
   * @param smallest the rows in the smallest group, or its subjects
   * @param subjects where rows are kept together; they then count in place of the rows
   */
  public record Figures(
      int rows,
      double logLikelihood,
      int parameters,
      double entropy,
      int smallest,
      OptionalInt subjects) {
    /** The figures of independent rows. */
    public Figures(int rows, double logLikelihood, int parameters, double entropy, int smallest) {
      this(rows, logLikelihood, parameters, entropy, smallest, OptionalInt.empty());
    }

    /** Akaike's criterion. */
    public double aic() {
      return -2 * logLikelihood + 2 * parameters;
    }

    /** Schwarz's criterion. */
    public double bic() {
      return -2 * logLikelihood + parameters * Math.log(subjects.orElse(rows));
    }
  }

  /**
   * Where a solution's groups were first proposed.
   *
   * @param path with {@code point}, the point of the fusion that proposed them, or the fit that
   *     they were made from
   */
  public record Origin(Source source, int path, int point) {}

  /** What can propose groups. */
  public enum Source {
    /** A point of a fusion path. */
    FUSION,
    /** A fit with one group fewer, of which one group was split in two. */
    SPLIT,
    /** A fit in which the rows of some categories were moved up or down by a group. */
    SHIFT,
    /** The rows cut into equal parts, because that number of groups was asked for. */
    CUT
  }
}
