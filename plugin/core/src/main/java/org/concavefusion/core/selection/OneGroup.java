package org.concavefusion.core.selection;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.concavefusion.core.engine.Fit;
import org.concavefusion.core.engine.Slot;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.form.Criterion;
import org.concavefusion.core.form.Freedom;
import org.concavefusion.core.form.Ground;
import org.concavefusion.core.form.NamedMembership;
import org.concavefusion.core.form.Shaper;
import org.concavefusion.core.job.Job;

/**
 * The answer "no subgroups" at its best, which every candidate has to beat.
 *
 * @param fit in the best form that the settings allow
 * @param criterion with curves, a changing spread and interactions too, whatever the settings
 * @param normalCriterion what it would be with normal errors
 * @param flatCriterion under a flat top, without the margin that a small table asks of it
 */
public record OneGroup(
    Ground ground, Fit fit, double criterion, double normalCriterion, double flatCriterion) {
  /**
   * The charge for having the pick of several shapes; small tables need the guard, and pay less.
   */
  private static final double PICK_OF_SHAPES = 2;

  /** The best one-group fit on a ground. */
  public static OneGroup of(Ground ground, Freedom freedom, Job job) {
    Shaper shaper = new Shaper(ground, freedom, job);
    List<Fit> steps = shaper.shape(ground.line());
    Fit best = last(steps);
    double normal =
        steps.stream()
            .filter(step -> step.form().family().equals(ground.family()))
            .mapToDouble(step -> Criterion.of(step, ground))
            .min()
            .orElseThrow();
    if (!freedom.errors()) {
      return new OneGroup(ground, best, normal, normal, Double.POSITIVE_INFINITY);
    }
    Shaper free = new Shaper(ground, new Freedom(true, true, false), job);
    Fit guard = freedom.form() ? best : last(free.shape(best));
    // From the plain line, since a spread or a tail may have stood in for an interaction.
    Fit interacting = free.withInteractions(ground.line());
    guard =
        Stream.of(
                guard,
                free.withInteractions(guard),
                interacting.equals(ground.line())
                    ? guard
                    : free.withInteractions(last(free.shape(interacting))))
            .min(Comparator.comparingDouble(fit -> Criterion.of(fit, ground)))
            .orElseThrow();
    List<Slot> denied = NamedMembership.deniedEffects(ground);
    if (!denied.isEmpty()) {
      Fit wider =
          free.refit(
              ground.place(best.mixture()), best.form().with(denied), Double.POSITIVE_INFINITY);
      wider = free.withInteractions(last(free.shape(wider)));
      guard = Criterion.of(wider, ground) < Criterion.of(guard, ground) ? wider : guard;
    }
    double pick = PICK_OF_SHAPES * Math.min(1, Math.pow(ground.worth() / 100, 2));
    double flat = Double.POSITIVE_INFINITY;
    for (Family family :
        Criterion.flatMargin(ground) > 0 && ground.shapeable()
            ? ground.family().relatives()
            : List.<Family>of()) {
      if (family.traits().contains(Family.Trait.FLAT)) {
        Fit fit =
            shaper.refit(
                ground.place(best.mixture()),
                best.form().withFamily(family),
                Double.POSITIVE_INFINITY);
        flat = Criterion.of(fit, ground) - Criterion.flatMargin(ground);
      }
    }
    return new OneGroup(ground, best, Criterion.of(guard, ground) + pick, normal, flat);
  }

  private static Fit last(List<Fit> steps) {
    return steps.get(steps.size() - 1);
  }
}
