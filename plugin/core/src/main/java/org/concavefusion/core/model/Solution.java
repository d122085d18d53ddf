package org.concavefusion.core.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Encoding;

/**
 * A fitted regression with a certain number of subgroups.
 *
 * @param groups by rising first own coefficient
 * @param common the coefficients that all groups share, ordered as the encoding says
 * @param covariance of the groups' own coefficients, group by group and within that coefficient by
 *     coefficient, as a square in row order; empty beyond {@link #COVARIANCE_LIMIT} of them
 * @param degreesOfFreedom of the t distribution behind intervals and p-values
 * @param sigma the standard deviation of the errors, pooled over the groups
 * @param criterion what the method minimised; comparable within one model
 * @param rowsFitted the rows behind the estimates; fewer than the model's where only a sample was
 * @param daviesBouldin NaN for one group
 * @param rejection why the method would not choose this solution whatever its criterion, as a
 *     clause for the analyst, such as "there is no valley between its groups"
 * @param fused how the fusion itself assigned rows; where absent, a row goes to its likeliest group
 * @param doubts warnings of what the rows left open, which go with the solution when it is picked
 * @param refinement absent under the paper's method and in model format 1, whose solutions are just
 *     their coefficients. Where it has a curve or a log scale, those are average effects.
 */
public record Solution(
    List<Group> groups,
    List<Estimate> common,
    ErrorShape errors,
    List<Double> covariance,
    double degreesOfFreedom,
    double sigma,
    double criterion,
    int rowsFitted,
    double rSquared,
    double daviesBouldin,
    Optional<String> rejection,
    Optional<FusedGroups> fused,
    List<String> doubts,
    Optional<Refinement> refinement) {

  /** Keeps the model file small where a path has solutions with very many groups. */
  public static final int COVARIANCE_LIMIT = 60;

  /** Copies the lists. */
  public Solution {
    groups = List.copyOf(groups);
    common = List.copyOf(common);
    covariance = List.copyOf(covariance);
    doubts = List.copyOf(doubts);
  }

  /** A solution that is just its coefficients. */
  public Solution(
      List<Group> groups,
      List<Estimate> common,
      ErrorShape errors,
      List<Double> covariance,
      double degreesOfFreedom,
      double sigma,
      double criterion,
      int rowsFitted,
      double rSquared,
      double daviesBouldin,
      Optional<String> rejection,
      Optional<FusedGroups> fused,
      List<String> doubts) {
    this(
        groups,
        common,
        errors,
        covariance,
        degreesOfFreedom,
        sigma,
        criterion,
        rowsFitted,
        rSquared,
        daviesBouldin,
        rejection,
        fused,
        doubts,
        Optional.empty());
  }

  /** A solution without doubts. */
  public Solution(
      List<Group> groups,
      List<Estimate> common,
      ErrorShape errors,
      List<Double> covariance,
      double degreesOfFreedom,
      double sigma,
      double criterion,
      int rowsFitted,
      double rSquared,
      double daviesBouldin,
      Optional<String> rejection,
      Optional<FusedGroups> fused) {
    this(
        groups,
        common,
        errors,
        covariance,
        degreesOfFreedom,
        sigma,
        criterion,
        rowsFitted,
        rSquared,
        daviesBouldin,
        rejection,
        fused,
        List.of());
  }

  /** This solution with those doubts in place of its own. */
  public Solution withDoubts(List<String> others) {
    return with(others, refinement);
  }

  /** This solution with evidence that is tentative for a reason. */
  Solution withReservation(String reason) {
    return with(doubts, refinement.map(present -> present.withReservation(reason)));
  }

  private Solution with(List<String> others, Optional<Refinement> refined) {
    return new Solution(
        groups,
        common,
        errors,
        covariance,
        degreesOfFreedom,
        sigma,
        criterion,
        rowsFitted,
        rSquared,
        daviesBouldin,
        rejection,
        fused,
        others,
        refined);
  }

  /** Why evidence that would be clear is tentative, as a clause for the analyst. */
  public Optional<String> reservation() {
    return refinement.flatMap(Refinement::reservation);
  }

  /** The grade of its evidence. Subgroups whose evidence was never weighed are tentative. */
  public Evidence evidence() {
    return refinement
        .map(Refinement::evidence)
        .orElse(groups.size() > 1 ? Evidence.TENTATIVE : Evidence.NONE);
  }

  /** The terms whose effect differs between the groups: those named, then those found to. */
  public List<Integer> differingTerms(Encoding encoding) {
    return refinement
        .filter(present -> groups.size() > 1)
        .map(present -> present.effects().differing())
        .orElseGet(() -> IntStream.range(0, encoding.differing()).boxed().toList());
  }

  /** Its subjects, where rows are kept together. */
  public Optional<SubjectSpread> subjects() {
    return refinement.flatMap(Refinement::subjects);
  }

  /** Whether the covariates tell anything about a row's group. */
  public boolean membershipFollowsCovariates() {
    return groups.get(0).membership().size() > 1;
  }
}
