package org.concavefusion.core.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;

/** The outcome of a contest: the number of groups that wins, and the best candidate for each. */
final class Ranking {
  /**
   * A difference in the criterion below this is not strong evidence, by the usual scale for BIC.
   */
  static final double CLOSE = 6;

  /** Among fits with the same number of groups, a flawed one must lead by this much. */
  private static final double FLAW_MARGIN = 10;

  /** Once there are subgroups, each further one must gain this much: small tables favour splits. */
  static final double FURTHER_GROUP = 1.5;

  /** A group of one row is a wild value; it stands only where nothing else has that many groups. */
  private static final double LAST_RESORT = 1e6;

  private final OneGroup oneGroup;
  private final double oneGroupCriterion;
  private final TreeMap<Integer, Candidate> best = new TreeMap<>();
  private final int winner;

  Ranking(OneGroup oneGroup, List<Candidate> candidates) {
    this.oneGroup = oneGroup;
    double single = oneGroup.criterion();
    for (Candidate candidate : candidates) {
      if (candidate.smallest() > 0) {
        best.merge(
            candidate.groups(),
            candidate,
            (held, other) -> standing(other) < standing(held) ? other : held);
      }
      // Two components under one peak are one more shape that a single group's errors can have.
      if (candidate.groups() == 2
          && candidate.flaw().isPresent()
          && candidate.valleys().dip() >= Valleys.SHALLOW) {
        single = Math.min(single, candidate.criterion());
      }
    }
    oneGroupCriterion = single;
    Optional<Candidate> admitted =
        candidates.stream()
            .filter(
                candidate ->
                    candidate.flaw().isEmpty() && candidate.criterion() < oneGroupCriterion)
            .min(Comparator.comparingDouble(Ranking::frugal));
    admitted.ifPresent(candidate -> best.put(candidate.groups(), candidate));
    winner = admitted.map(Candidate::groups).orElse(1);
  }

  private static double frugal(Candidate candidate) {
    return candidate.criterion() + FURTHER_GROUP * candidate.groups();
  }

  private static double standing(Candidate candidate) {
    double margin = candidate.flaw().isPresent() ? FLAW_MARGIN : 0;
    return candidate.criterion() + margin + (candidate.smallest() < 2 ? LAST_RESORT : 0);
  }

  OneGroup oneGroup() {
    return oneGroup;
  }

  /** The number of groups that the criterion chooses among the candidates without a flaw. */
  int winner() {
    return winner;
  }

  /** The best candidate for each number of groups from two up, by rising number. */
  List<Candidate> leaders() {
    return new ArrayList<>(best.values());
  }

  Optional<Candidate> leader(int groups) {
    return Optional.ofNullable(best.get(groups));
  }

  double criterion(int groups) {
    return groups == 1 ? oneGroupCriterion : best.get(groups).criterion();
  }

  /**
   * Whether more rows could change the winner: a rival is close, or lacks only rows or evidence.
   */
  boolean doubtful() {
    if (winner > 1 && oneGroupCriterion < criterion(winner) + 3 * CLOSE) {
      return true;
    }
    for (Candidate rival : best.values()) {
      if (rival.groups() != winner
          && rival.valleys().dip() < Valleys.SHALLOW
          && rival.criterion() < criterion(winner) + CLOSE) {
        return true;
      }
    }
    return winner > 1 && best.get(winner).valleys().evidence() < Candidate.CERTAIN;
  }

  /** Another number of groups that the analyst should hear of, given the one that was chosen. */
  OptionalInt runnerUp(int chosen) {
    if (chosen != winner) {
      return OptionalInt.of(winner);
    }
    OptionalInt runnerUp = OptionalInt.empty();
    double nearest = criterion(chosen) + CLOSE;
    if (chosen > 1 && oneGroupCriterion < nearest) {
      nearest = oneGroupCriterion;
      runnerUp = OptionalInt.of(1);
    }
    // With normal errors assumed, no valley is needed, and one group has no other shape to show.
    // Many more groups would then win wherever the errors are not normal, which is no news.
    double unguarded = chosen == 1 ? oneGroup.normalCriterion() : criterion(chosen);
    double lowest = Double.POSITIVE_INFINITY;
    for (Candidate rival : leaders()) {
      boolean close = rival.flaw().isEmpty() && rival.criterion() < nearest;
      boolean winsUnguarded =
          rival.flaw().orElse(Candidate.Flaw.NO_VALLEY) == Candidate.Flaw.NO_VALLEY
              && rival.groups() <= Math.max(3, chosen + 1)
              && rival.valleys().dip() < Valleys.SHALLOW
              && rival.criterion() + (chosen == 1 ? 0 : FURTHER_GROUP) < unguarded;
      if (rival.groups() != chosen && (close || winsUnguarded) && frugal(rival) < lowest) {
        lowest = frugal(rival);
        runnerUp = OptionalInt.of(rival.groups());
      }
    }
    return runnerUp;
  }
}
