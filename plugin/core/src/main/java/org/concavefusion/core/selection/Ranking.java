package org.concavefusion.core.selection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.engine.Fit;
import org.concavefusion.core.engine.Maximum;
import org.concavefusion.core.form.Criterion;
import org.concavefusion.core.form.Freedom;
import org.concavefusion.core.form.Ground;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Solution;

/** The outcome of a contest: the number of groups that wins, and the best candidate for each. */
public final class Ranking {
  /** Once there are subgroups, each further one must gain this much: small tables favour splits. */
  private static final double FURTHER_GROUP = 0.75;

  /** Fits that differ by less are one maximum, which the first proposal to reach it has found. */
  static final double LEVEL = 0.5;

  /** Among fits with the same number of groups, a flawed one must lead by this much. */
  private static final double FLAW_MARGIN = 10;

  private final OneGroup oneGroup;
  private final double oneGroupCriterion;
  private final TreeMap<Integer, Candidate> best = new TreeMap<>();
  private final int winner;

  /** Ranks the candidates against the best of the one-group fits. */
  public Ranking(List<OneGroup> singles, List<Candidate> judged) {
    List<Candidate> candidates = judged.stream().map(one -> one.among(judged)).toList();
    oneGroup = Collections.min(singles, Comparator.comparingDouble(OneGroup::criterion));
    double single = oneGroup.criterion();
    for (Candidate candidate : candidates) {
      if (candidate.smallest() > 0) {
        best.merge(
            candidate.groups(),
            candidate,
            (held, other) -> standing(other) < standing(held) ? other : held);
      }
      // Two components under one peak are one more form that a single group can have.
      if (candidate.groups() == 2 && candidate.flaw().isPresent() && candidate.onePeak()) {
        single = Math.min(single, candidate.criterion() + Criterion.CLOSE);
      }
    }
    oneGroupCriterion = single;
    Optional<Candidate> admitted = leading(candidates, single);
    admitted.ifPresent(candidate -> best.put(candidate.groups(), candidate));
    winner = admitted.map(Candidate::groups).orElse(1);
  }

  /** The best candidate without a flaw, if it beats the criterion of one group. */
  static Optional<Candidate> leading(List<Candidate> candidates, double bar) {
    return candidates.stream()
        .filter(candidate -> candidate.flaw().isEmpty() && candidate.criterion() < bar)
        .reduce(
            (held, other) ->
                frugal(other) < frugal(held) - (other.groups() == held.groups() ? LEVEL : 0)
                    ? other
                    : held);
  }

  /**
   * What each further subgroup had to gain when a solution was ranked; 1.0.0 asked twice as much.
   */
  public static double furtherGroup(Solution solution) {
    return (solution.refinement().isPresent() ? 1 : 2) * FURTHER_GROUP;
  }

  private static double frugal(Candidate candidate) {
    return candidate.criterion() + FURTHER_GROUP * candidate.groups();
  }

  /** A group of one row is a wild value; it stands only where nothing else has that many groups. */
  private static double standing(Candidate candidate) {
    return candidate.criterion()
        + (candidate.flaw().isPresent() ? FLAW_MARGIN : 0)
        + (candidate.smallest() < 2 ? 1e6 : 0);
  }

  public OneGroup oneGroup() {
    return oneGroup;
  }

  /** The number of groups that the criterion chooses among the candidates without a flaw. */
  public int winner() {
    return winner;
  }

  /** The best candidate for each number of groups from two up, by rising number. */
  public List<Candidate> leaders() {
    return new ArrayList<>(best.values());
  }

  /** The best candidate with so many groups. */
  public Optional<Candidate> leader(int groups) {
    return Optional.ofNullable(best.get(groups));
  }

  /** The criterion of the best fit with so many groups. */
  public double criterion(int groups) {
    return groups == 1 ? oneGroupCriterion : best.get(groups).criterion();
  }

  /**
   * Whether more rows could change the winner: a rival is close, or lacks only rows or evidence.
   */
  public boolean doubtful() {
    return best.values().stream().anyMatch(this::threatens)
        || (winner > 1
            && (oneGroupCriterion < criterion(winner) + 3 * Criterion.CLOSE
                || best.get(winner).separation().weakest() < 2 * Criterion.CLOSE));
  }

  private boolean threatens(Candidate rival) {
    return rival.groups() != winner
        && !rival.onePeak()
        && rival.criterion() < criterion(winner) + Criterion.CLOSE;
  }

  /** The leaders ranked again on more rows of the same table. */
  public Ranking widened(Design more, Freedom freedom, Job job) {
    Map<Ground, Ground> wider = new HashMap<>();
    UnaryOperator<Ground> widen =
        ground -> wider.computeIfAbsent(ground, absent -> absent.widened(more, job));
    Map<Boolean, List<Candidate>> byThreat =
        leaders().stream().collect(Collectors.partitioningBy(one -> winner > 1 || threatens(one)));
    List<Candidate> again = refitted(byThreat.get(true), widen, freedom, job);
    // The rest is most of the work, and one group has won already if every threat is flawed.
    if (winner == 1 && again.stream().allMatch(rival -> rival.flaw().isPresent())) {
      return this;
    }
    return new Ranking(
        List.of(OneGroup.of(widen.apply(oneGroup.ground()), freedom, job)),
        Stream.concat(again.stream(), refitted(byThreat.get(false), widen, freedom, job).stream())
            .sorted(Comparator.comparingInt(Candidate::groups))
            .toList());
  }

  private static List<Candidate> refitted(
      List<Candidate> leaders, UnaryOperator<Ground> widen, Freedom freedom, Job job) {
    List<Ground> grounds = leaders.stream().map(Candidate::ground).map(widen).toList();
    return job.map(
        leaders.size(),
        index -> {
          Candidate leader = leaders.get(index);
          Ground ground = grounds.get(index);
          Fit fit = Maximum.of(ground.rows(), leader.mixture(), 3, job).fit();
          return Candidate.judge(leader.proposal(), ground, fit, freedom.errors());
        });
  }

  /** Another number of groups that the analyst should hear of, given the one that was chosen. */
  public OptionalInt runnerUp(int chosen) {
    if (chosen != winner) {
      return OptionalInt.of(winner);
    }
    OptionalInt runnerUp = OptionalInt.empty();
    double nearest = criterion(chosen) + Criterion.CLOSE;
    if (chosen > 1 && oneGroupCriterion < nearest) {
      nearest = oneGroupCriterion;
      runnerUp = OptionalInt.of(1);
    }
    // With normal errors assumed, no valley is needed, and one group has no other shape to show.
    // Many more groups would then win wherever the errors are not normal, which is no news.
    double unguarded = chosen == 1 ? oneGroup.normalCriterion() : criterion(chosen) - FURTHER_GROUP;
    double lowest = Double.POSITIVE_INFINITY;
    for (Candidate rival : leaders()) {
      boolean close = rival.flaw().isEmpty() && rival.criterion() < nearest;
      boolean winsUnguarded =
          rival.flaw().orElse(Candidate.Flaw.NO_VALLEY) == Candidate.Flaw.NO_VALLEY
              && rival.groups() <= Math.max(3, chosen + 1)
              && !rival.onePeak()
              && rival.criterion() < unguarded;
      if (rival.groups() != chosen && (close || winsUnguarded) && frugal(rival) < lowest) {
        lowest = frugal(rival);
        runnerUp = OptionalInt.of(rival.groups());
      }
    }
    return runnerUp;
  }
}
