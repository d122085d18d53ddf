package org.concavefusion.core.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.mixture.Em;
import org.concavefusion.core.mixture.Fit;
import org.concavefusion.core.mixture.Form;
import org.concavefusion.core.mixture.Mixture;
import org.concavefusion.core.settings.Errors;

/** Takes the most promising starts for each number of groups to their maximum, and judges them. */
final class Contest {
  /** So many trials with each number of groups are refined, if they are close to the best. */
  private static final int REFINED = 2;

  /** A trial this far behind, in the criterion, does not catch up. */
  private static final double HOPELESS = 25;

  /** Numbers of groups this far past the leader's are always tried. */
  private static final int LOOK_AHEAD = 2;

  private final Ground ground;
  private final Errors errors;
  private final Job job;
  private final Refiner refiner;
  private final Mixture oneGroup;
  private final List<Partition> proposed = new ArrayList<>();
  private final List<Fit> trials = new ArrayList<>();
  private final List<Candidate> candidates = new ArrayList<>();

  Contest(Ground ground, Errors errors, Job job) {
    this.ground = ground;
    this.errors = errors;
    this.job = job;
    refiner = new Refiner(ground, errors, job);
    oneGroup = ground.oneGroup(job);
  }

  /** Least squares on the rows that are not plainly wild. */
  Mixture oneGroup() {
    return oneGroup;
  }

  List<Candidate> candidates() {
    return candidates;
  }

  /** Notes partitions, to be tried when their number of groups has its turn. */
  void propose(List<Partition> partitions) {
    proposed.addAll(partitions);
  }

  /**
   * Tries the proposals with so many groups that a glance does not put behind the given criterion.
   */
  private void enterProposed(int groups, double bar) {
    List<Partition> due =
        proposed.stream().filter(partition -> partition.groups() == groups).toList();
    List<Boolean> promising =
        job.map(
            due.size(), index -> Double.isInfinite(bar) || refiner.glance(due.get(index)) < bar);
    enterPartitions(
        IntStream.range(0, due.size()).filter(promising::get).mapToObj(due::get).toList());
  }

  /** Tries partitions. Those whose arithmetic fails drop out. */
  private void enterPartitions(List<Partition> partitions) {
    List<Partition> split =
        partitions.stream().filter(partition -> partition.groups() > 1).toList();
    keep(job.map(split.size(), index -> refiner.trial(split.get(index))));
  }

  /** Tries mixtures. Those whose arithmetic fails drop out. */
  void enter(List<Mixture> starts) {
    keep(job.map(starts.size(), index -> refiner.trial(starts.get(index))));
  }

  private void keep(List<Fit> fits) {
    for (Fit fit : fits) {
      if (!fit.failed()) {
        trials.add(fit);
      }
    }
  }

  /** The trials with so many groups that are not yet refined, best first. */
  List<Fit> waiting(int groups) {
    List<Fit> waiting = new ArrayList<>();
    for (Fit trial : trials) {
      if (trial.form().groups() == groups) {
        waiting.add(trial);
      }
    }
    waiting.sort(Comparator.comparingDouble(refiner::criterion));
    return waiting;
  }

  /** Refines what has been entered, and nothing else. */
  void settle(int mostGroups) {
    for (int groups = 2; groups <= mostGroups; groups++) {
      enterProposed(groups, Double.POSITIVE_INFINITY);
      refine(groups, Double.POSITIVE_INFINITY);
    }
  }

  /**
   * Refines what has been entered, growing each leader by a group, and then shrinking it again.
   *
   * @param wanted a number of groups that is fitted in full whatever its criterion; else 0
   */
  void explore(int mostGroups, int wanted, OneGroup single) {
    int leading = 1;
    double admitted = single.criterion();
    double lowest = single.criterion();
    boolean improving = true;
    for (int groups = 2; groups <= mostGroups; groups++) {
      job.progress((groups - 2.0) / mostGroups, "Trying " + groups + " subgroups");
      boolean near =
          groups <= Math.max(wanted, leading + LOOK_AHEAD)
              || improving
              || (single.flat() && leading == 1);
      enterProposed(groups, near ? Double.POSITIVE_INFINITY : lowest + 2 * HOPELESS);
      if (near) {
        grow(groups, groups <= wanted);
      }
      List<Fit> waiting = waiting(groups);
      if (!waiting.isEmpty() && (near || refiner.criterion(waiting.get(0)) < lowest + HOPELESS)) {
        refine(
            groups,
            groups == wanted || (single.flat() && leading == 1)
                ? Double.POSITIVE_INFINITY
                : admitted);
      }
      improving = false;
      for (Candidate candidate : candidates) {
        improving |= candidate.criterion() < lowest;
        lowest = Math.min(lowest, candidate.criterion());
        if (candidate.flaw().isEmpty() && candidate.criterion() < admitted) {
          admitted = candidate.criterion();
          leading = candidate.groups();
        }
      }
    }
    trials.clear();
    for (int groups = mostGroups; groups >= 2; groups--) {
      shrink(groups, lowest, wanted);
    }
  }

  private void grow(int groups, boolean thorough) {
    Mixture smaller = oneGroup;
    for (int fewer = 2; fewer < groups; fewer++) {
      smaller = leader(fewer).map(Candidate::mixture).orElse(smaller);
    }
    Moves moves = new Moves(ground, smaller, job);
    if (smaller.groups() == groups - 1 && smaller.form().frame() == ground.frame()) {
      enter(moves.grown());
    }
    if (thorough || ground.frame().differing() == 0) {
      enterPartitions(
          thorough
              ? List.of(moves.cut(groups, false), moves.cut(groups, true))
              : List.of(moves.cut(groups, false)));
    }
  }

  /** A fit with a group too many often holds the right ones, where a direct start missed them. */
  private void shrink(int groups, double lowest, int wanted) {
    leader(groups)
        .filter(leader -> leader.criterion() < lowest + HOPELESS || groups == wanted + 1)
        .ifPresent(
            leader -> {
              Moves moves = new Moves(ground, leader.mixture(), job);
              enterPartitions(moves.realigned());
              if (groups > 2) {
                enter(moves.shrunk());
              }
            });
    for (int size = groups + 1; size >= Math.max(2, groups - 1); size--) {
      double standing = leader(size).map(Candidate::criterion).orElse(lowest + HOPELESS);
      int count = size;
      trials.removeIf(
          trial -> trial.form().groups() == count && refiner.criterion(trial) > standing + 2);
      refine(size, standing);
    }
  }

  /** The candidate with so many groups to grow or shrink, in the search's own frame. */
  private Optional<Candidate> leader(int groups) {
    return candidates.stream()
        .filter(
            candidate ->
                candidate.groups() == groups && candidate.fit().form().frame() == ground.frame())
        .min(Comparator.comparingDouble(Candidate::criterion));
  }

  private void refine(int groups, double rival) {
    List<Fit> waiting = waiting(groups);
    trials.removeIf(trial -> trial.form().groups() == groups);
    List<Fit> picked = new ArrayList<>();
    for (Fit trial : waiting) {
      double behind = refiner.criterion(trial) - refiner.criterion(waiting.get(0));
      // Trials that are level with the last one picked are on their way to the same maximum.
      boolean other =
          picked.isEmpty()
              || refiner.criterion(trial) > refiner.criterion(picked.get(picked.size() - 1)) + 1;
      if (picked.size() < REFINED && other && behind < HOPELESS) {
        picked.add(trial);
      }
    }
    for (List<Candidate> judged :
        job.map(picked.size(), index -> judge(refiner.refine(picked.get(index), rival)))) {
      candidates.addAll(judged);
    }
  }

  private List<Candidate> judge(List<Fit> fits) {
    List<Candidate> judged = new ArrayList<>();
    for (Fit fit : fits) {
      if (!fit.failed()) {
        judged.add(Candidate.judge(fit, ground, errors, job));
      }
    }
    return judged;
  }

  /** Adds the rows cut into so many equal groups, unrefined: there EM cannot have emptied one. */
  void enterAsCut(int groups) {
    Partition cut = new Moves(ground, oneGroup, job).cut(groups, true);
    if (cut.groups() == groups) {
      Em em = new Em(ground.sample(), Form.plain(ground.frame(), groups), job);
      candidates.addAll(judge(List.of(em.improve(em.fromLabels(cut.labels()), 0))));
    }
  }
}
