package org.concavefusion.core.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.mixture.Fit;
import org.concavefusion.core.mixture.Mixture;
import org.concavefusion.core.settings.Errors;

/**
 * Lets the groups be alike in one arm of a treatment, where that fits nearly as well.
 *
 * <p>The rows of such an arm cannot show their group. A chance difference between the groups'
 * levels or scales would hand every one of them a confident probability that is no better than a
 * guess, so here it is not enough for a difference to pay for its parameters.
 */
final class Meeting {
  /** What a scale for each group must gain: as much as heavy tails, which it imitates. */
  private static final double OWN_SCALES = Criterion.HEAVY_TAILS;

  private final Ground ground;
  private final Errors errors;
  private final Job job;
  private final Refiner refiner;

  Meeting(Ground ground, Errors errors, Job job) {
    this.ground = ground;
    this.errors = errors;
    this.job = job;
    refiner = new Refiner(ground, errors, job);
  }

  /**
   * The candidate with its lines meeting in an arm, if that is the better guess.
   *
   * <p>The gap in that arm is d as fitted, -d under the next best {@link Matching}, or 0. Weighted
   * by {@code exp(-criterion / 2)}, their mean is nearer to 0 than to d unless the gap gains more
   * than {@code -2 log(1 - 3 exp(-lead / 2))}. A gap with strong evidence stays in any case.
   *
   * @param lead of the candidate's matching over the next best
   */
  Optional<Candidate> oneLevel(Candidate candidate, List<double[]> arms, double lead) {
    double odds = Math.max(0, 1 - 3 * Math.exp(-lead / 2));
    double margin = Math.min(Ranking.CLOSE, -2 * Math.log(odds));
    return arms.stream()
        .flatMap(arm -> instead(candidate, candidate.mixture().meetingAt(arm), margin).stream())
        .min(Comparator.comparingDouble(Candidate::criterion));
  }

  /** The candidate with one scale for all groups, unless its own gain enough. */
  Optional<Candidate> oneScale(Candidate candidate) {
    Mixture mixture = candidate.mixture();
    return mixture.form().scaleAnchor() > 0
        ? instead(candidate, mixture.as(mixture.form().withOwnScales(0)), OWN_SCALES)
        : Optional.empty();
  }

  private Optional<Candidate> instead(Candidate candidate, Mixture start, double margin) {
    double bar = candidate.criterion() + margin;
    Fit fit = refiner.improve(start, bar);
    return Optional.of(fit)
        .filter(plainer -> refiner.criterion(plainer) < bar)
        .map(plainer -> Candidate.judge(plainer, ground, errors, job))
        .filter(plainer -> plainer.flaw().isEmpty());
  }
}
