package org.concavefusion.core.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.RowSample;
import org.concavefusion.core.mixture.Estimates;
import org.concavefusion.core.mixture.Fit;
import org.concavefusion.core.mixture.Mixture;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.settings.Errors;

/**
 * A search cheap enough to repeat hundreds of times, for tests that resample. It has the refined
 * method's cluster starts and moves, but no fusion path, and only normal errors of one scale.
 * Membership depends on the covariates where that pays.
 */
public final class QuickSearch {

  private static final int RANDOM_STARTS = 4;

  private final Ground ground;
  private final Refiner refiner;
  private final long seed;
  private final Job job;

  private QuickSearch(Design design, long seed, Job job) {
    this.job = job;
    this.seed = seed;
    ground =
        new Ground(
            design.select(RowSample.rows(design, design.rows(), seed, job)), design.rows(), job);
    refiner = new Refiner(ground, Errors.NORMAL, job);
  }

  /**
   * The likeliest fits with 1, 2 and so on up to the given number of groups, valley or none; the
   * list ends early where the arithmetic fails. Their criterion is the refined method's, and they
   * have no sizes or standard errors.
   */
  public static List<Solution> fitUpTo(Design design, int mostGroups, long seed, Job job) {
    QuickSearch search = new QuickSearch(design, seed, job);
    Ground ground = search.ground;
    Mixture oneGroup = ground.oneGroup(search.job);
    List<Solution> solutions = new ArrayList<>();
    Fit fit = search.refiner.trial(oneGroup);
    for (int groups = 1; groups <= mostGroups && !fit.failed(); groups++) {
      double criterion =
          search.refiner.criterion(fit)
              + 2 * ground.rows() * Math.log(ground.frame().responseUnit());
      solutions.add(
          Estimates.of(fit.mixture(), design.encoding(), design.rows())
              .solution(criterion, Optional.empty()));
      if (groups < mostGroups) {
        fit = search.best(search.trials(fit.mixture(), oneGroup));
      }
    }
    return solutions;
  }

  private List<Fit> trials(Mixture smaller, Mixture oneGroup) {
    int groups = smaller.groups() + 1;
    Moves moves = new Moves(ground, smaller, job);
    List<Mixture> starts = new ArrayList<>(moves.grown());
    List<Partition> partitions = new ArrayList<>();
    if (ground.frame().differing() > 0) {
      starts.addAll(new RandomLines(ground, oneGroup, seed, job).draw(groups, RANDOM_STARTS));
    } else {
      partitions.add(moves.cut(groups, false));
    }
    if (ground.sample().terms() > 0) {
      int[] rows = ground.thinned(Starts.ROWS);
      int[] labels = Clusters.of(ground.sample().select(rows), groups, new SplitMix64(seed));
      partitions.add(new Partition(ground.spreadLabels(rows, labels)));
    }
    if (groups == 2) {
      partitions.addAll(Starts.ends(ground, 1));
    }
    List<Fit> trials = new ArrayList<>();
    for (Mixture start : starts) {
      trials.add(refiner.trial(start));
    }
    for (Partition partition : partitions) {
      if (partition.groups() == groups) {
        trials.add(refiner.trial(partition));
      }
    }
    return trials;
  }

  private Fit best(List<Fit> trials) {
    return refiner.refineGate(
        Collections.min(trials, Comparator.comparingDouble(refiner::criterion)));
  }
}
