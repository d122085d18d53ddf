package org.concavefusion.core.form;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.concavefusion.core.engine.Ascent;
import org.concavefusion.core.engine.Feature;
import org.concavefusion.core.engine.Fit;
import org.concavefusion.core.engine.Form;
import org.concavefusion.core.engine.Mixture;
import org.concavefusion.core.engine.Placement;
import org.concavefusion.core.engine.Slot;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Basis;

/** Finds the form of a fit, for one group and for several alike: each change that pays is kept. */
public final class Shaper {
  private static final int ITERATIONS = 60;

  /** Bounds the work on a table in which nearly everything is curved or uneven. */
  private static final int MOST_ATTEMPTS = 30;

  /** Where counts begin with a log spread, or log odds of extra zeros, that they had not before. */
  private static final double FRESH = -1.5;

  private final Ground ground;
  private final Freedom freedom;
  private final Job job;

  /** Prepares to shape fits on a ground. */
  public Shaper(Ground ground, Freedom freedom, Job job) {
    this.ground = ground;
    this.freedom = freedom;
    this.job = job;
  }

  /** The fit, followed by each change of form that improved on it. */
  public List<Fit> shape(Fit start) {
    List<Fit> steps = new ArrayList<>(List.of(start));
    Set<Object> tried = new HashSet<>();
    for (int at = 0; at < steps.size(); at++) {
      Fit held = steps.get(at);
      double bar = Criterion.of(held, ground);
      Placement placement = ground.place(held.mixture());
      for (Changes.Change change : new Changes(ground, freedom, placement).all()) {
        if (tried.size() < MOST_ATTEMPTS && tried.add(change.name())) {
          Fit fit = refit(placement, change.form().get(), bar);
          if (Criterion.of(fit, ground) < bar) {
            steps.add(fit);
            break;
          }
        }
      }
    }
    return steps;
  }

  /**
   * A placed mixture in another form, at its maximum unless it plainly will not reach a criterion.
   */
  public Fit refit(Placement placement, Form form, double criterion) {
    Mixture held = placement.mixture();
    if (!form.random().equals(held.form().random())) {
      Mixture fresh = new Ascent(ground.rows(), form, job).fromLabels(placement);
      return improve(
          Mixture.of(
              form,
              (slot, group) ->
                  (slot.predictor() == Slot.MEMBERSHIP ? held : fresh).coefficient(slot, group)),
          criterion);
    }
    Mixture inFamily = inFamily(held, form);
    Mixture start = inFamily;
    if (!form.slots().containsAll(held.form().location())) {
      Form plain = form.withFamily(form.family().plain());
      Mixture moved = new Ascent(ground.rows(), plain, job).relocated(held.as(plain), placement);
      start =
          Mixture.of(
              form,
              (slot, group) ->
                  (slot.predictor() == Family.LOCATION ? moved : inFamily)
                      .coefficient(slot, group));
    }
    return improve(start, criterion);
  }

  /** The fit with each product of two terms that pays; it can be compared, but not stored. */
  public Fit withInteractions(Fit start) {
    Fit held = start;
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      Placement placement = ground.place(held.mixture());
      Optional<Screen.Interaction> found =
          new Screen(ground, placement)
              .interaction()
              .filter(pair -> pair.statistic() > Criterion.CLOSE);
      if (found.isEmpty()) {
        break;
      }
      Feature product =
          ground
              .features()
              .centred(found.get().first())
              .times(ground.features().centred(found.get().second()));
      double bar = Criterion.of(held, ground);
      Fit next =
          refit(
              placement, held.form().with(List.of(new Slot(Family.LOCATION, product, false))), bar);
      if (Criterion.of(next, ground) >= bar) {
        break;
      }
      held = next;
    }
    return held;
  }

  /**
   * The fit with each spline one size finer. The size that ranks best is too stiff at the ends for
   * honest intervals on its average effect.
   */
  public Fit loosened(Fit fit) {
    List<Slot> bends = new ArrayList<>();
    for (int term = 0; term < ground.recorded().terms(); term++) {
      int held = fit.form().ofTerm(term).size() - 1;
      if (held > 0) {
        ground.features().curves(term).all().stream()
            .filter(curve -> curve.columns().size() > held)
            .findFirst()
            .ifPresent(
                curve ->
                    curve
                        .columns()
                        .forEach(
                            basis ->
                                bends.add(
                                    new Slot(
                                        Family.LOCATION, ground.features().of(basis), false))));
      }
    }
    Set<Integer> terms = bends.stream().map(Slot::term).collect(Collectors.toSet());
    Form finer =
        fit.form()
            .changed(
                slot ->
                    slot.feature().basis().kind() == Basis.Kind.SPLINE
                        && terms.contains(slot.term()),
                bends);
    return bends.isEmpty()
        ? fit
        : refit(ground.place(fit.mixture()), finer, Double.POSITIVE_INFINITY);
  }

  /** The nearest mixture of a form whose errors have the same mean and variance in its family. */
  public static Mixture inFamily(Mixture mixture, Form form) {
    Family former = mixture.form().family();
    if (former.ruler().isPresent()) {
      return Mixture.of(
          form,
          (slot, group) ->
              slot.constant()
                      && slot.predictor() < Slot.MEMBERSHIP
                      && slot.predictor() >= former.predictors()
                  ? FRESH
                  : mixture.coefficient(slot, group));
    }
    double[] before = {0, 0, mixture.constant(Family.SHAPE, 0)};
    double[] after = {0, 0, form.family().predictors() > Family.SHAPE ? before[Family.SHAPE] : 0};
    after[Family.SPREAD] = 0.5 * Math.log(former.variance(before) / form.family().variance(after));
    double shift = former.mean(before) - form.family().mean(after);
    return Mixture.of(
        form,
        (slot, group) -> {
          double change =
              slot.predictor() == Family.LOCATION
                  ? shift * mixture.spread(group)
                  : slot.predictor() == Family.SPREAD ? after[Family.SPREAD] : 0;
          return mixture.coefficient(slot, group) + (slot.constant() ? change : 0);
        });
  }

  /** A start at its maximum, unless it plainly will not reach a criterion. */
  public Fit improve(Mixture start, double criterion) {
    return new Ascent(ground.rows(), start.form(), job)
        .improve(start, ITERATIONS, Criterion.needed(start.form(), ground, criterion));
  }
}
