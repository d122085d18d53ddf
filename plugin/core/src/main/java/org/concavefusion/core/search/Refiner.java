package org.concavefusion.core.search;

import java.util.ArrayList;
import java.util.List;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.mixture.Component;
import org.concavefusion.core.mixture.Em;
import org.concavefusion.core.mixture.Fit;
import org.concavefusion.core.mixture.Form;
import org.concavefusion.core.mixture.Mixture;
import org.concavefusion.core.mixture.Placement;
import org.concavefusion.core.model.ErrorShape;
import org.concavefusion.core.settings.Errors;

/** Runs EM on a start: briefly to rank it, then fully and in each form that might suit the data. */
final class Refiner {
  /** Enough to tell a promising start from a hopeless one. */
  private static final int TRIAL_ITERATIONS = 3;

  private static final int ITERATIONS = 60;

  /** The most terms in a gate, whose cost grows with their square; a trial gets the strongest. */
  private static final int WIDEST_GATE = 10;

  private static final int TRIAL_GATE = 2;

  /** Fits this far behind the best so far need not be taken to their maximum. */
  private static final double MARGIN = 8;

  private final Ground ground;
  private final Errors errors;
  private final Job job;
  private final GateTerms gateTerms;
  private final List<double[]> arms;

  Refiner(Ground ground, Errors errors, Job job) {
    this.ground = ground;
    this.errors = errors;
    this.job = job;
    gateTerms = new GateTerms(ground);
    arms = Arms.of(ground.sample());
  }

  double criterion(Fit fit) {
    return Criterion.of(fit, ground.rows());
  }

  /** The criterion of a partition's plainest mixture, without any iteration. */
  double glance(Partition partition) {
    Em em = em(Form.plain(ground.frame(), partition.groups()));
    return criterion(em.improve(em.fromLabels(partition.labels()), 0));
  }

  /** The mixture of a partition, after a few iterations. */
  Fit trial(Partition partition) {
    List<Integer> gate = gateTerms.select(partition.labels(), partition.groups(), TRIAL_GATE);
    Em em = em(Form.plain(ground.frame(), partition.groups()).withGate(gate));
    return em.improve(em.fromLabels(partition.labels()), TRIAL_ITERATIONS);
  }

  /** A start after a few iterations. */
  Fit trial(Mixture start) {
    return em(start.form()).improve(start, TRIAL_ITERATIONS + 1);
  }

  /**
   * The trial taken to its maximum, followed by each change of form that improved on it.
   *
   * @param rival the criterion to beat, by which hopeless fits are cut short
   */
  List<Fit> refine(Fit trial, double rival) {
    List<Fit> steps = withGates(trial, rival);
    Mixture mixture = last(steps);
    if (ground.frame().differing() > 0) {
      attempt(steps, mixture.as(mixture.form().withOwnScales(mixture.scale(0))), rival);
    }
    if (errors == Errors.AUTO) {
      // Unequal scales and heavy tails imitate each other, so each is also tried alone.
      Mixture best = last(steps);
      attempt(steps, heavyTailed(mixture), rival);
      if (!best.form().equals(mixture.form())) {
        attempt(steps, heavyTailed(best), rival);
      }
    }
    // Groups that differ only under treatment have no separate intercepts to estimate.
    mixture = last(steps);
    for (double[] arm : arms) {
      attempt(steps, mixture.meetingAt(arm), rival);
    }
    return steps;
  }

  /** The trial taken to its maximum under the best gate, with no other change of form. */
  Fit refineGate(Fit trial) {
    List<Fit> steps = withGates(trial, Double.POSITIVE_INFINITY);
    return steps.get(steps.size() - 1);
  }

  private List<Fit> withGates(Fit trial, double rival) {
    List<Fit> steps = new ArrayList<>();
    steps.add(trial.settled() ? trial : improve(trial.mixture(), rival + MARGIN));
    Mixture mixture = last(steps);
    List<Integer> gate =
        gateTerms.select(
            new Placement(ground.sample(), mixture, job).labels(), mixture.groups(), WIDEST_GATE);
    if (!gate.equals(mixture.form().gate())) {
      attempt(steps, mixture.as(mixture.form().withGate(gate)), rival);
    }
    if (!gate.isEmpty() && !last(steps).form().gate().isEmpty()) {
      attempt(steps, mixture.as(mixture.form().withGate(List.of())), rival);
    }
    return steps;
  }

  private static Mixture last(List<Fit> steps) {
    return steps.get(steps.size() - 1).mixture();
  }

  private void attempt(List<Fit> steps, Mixture start, double rival) {
    double current = criterion(steps.get(steps.size() - 1));
    Fit fit = improve(start, Math.min(current, rival + MARGIN));
    if (criterion(fit) < current) {
      steps.add(fit);
    }
  }

  private static Mixture heavyTailed(Mixture normal) {
    List<Component> narrower = new ArrayList<>();
    for (Component component : normal.components()) {
      narrower.add(component.resized(1, 0.8));
    }
    return Mixture.of(normal.form().withShape(ErrorShape.HEAVY_TAILED), narrower);
  }

  /** A start taken to its maximum, unless it plainly will not reach the criterion. */
  Fit improve(Mixture start, double criterion) {
    return em(start.form())
        .improve(start, ITERATIONS, Criterion.needed(start.form(), ground.rows(), criterion));
  }

  private Em em(Form form) {
    return new Em(ground.sample(), form, job);
  }
}
