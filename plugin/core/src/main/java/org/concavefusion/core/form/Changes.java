package org.concavefusion.core.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.engine.Feature;
import org.concavefusion.core.engine.Form;
import org.concavefusion.core.engine.Placement;
import org.concavefusion.core.engine.Slot;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.model.Basis;

/** The changes of form that are worth trying on a fit, in the order in which to try them. */
final class Changes {
  /** A change is tried if its score statistic reaches this share of what it will be charged. */
  private static final double WORTH_TRYING = 0.6;

  /** The most terms in membership, whose cost grows with their square. */
  private static final int WIDEST_GATE = 10;

  /**
   * One change.
   *
   * @param name equal for changes that are the same, whichever fit they are made to
   * @param promise the expected gain in the criterion, where it was screened
   */
  record Change(Object name, Supplier<Form> form, double promise) {}

  private final Ground ground;
  private final Freedom freedom;
  private final Form form;
  private final Screen screen;
  private final boolean several;
  private final double charge;
  private final Optional<Form> widened;

  Changes(Ground ground, Freedom freedom, Placement placement) {
    this.ground = ground;
    this.freedom = freedom;
    form = placement.mixture().form();
    screen = new Screen(ground, placement);
    several = form.groups() > 1;
    charge = Math.log(ground.worth());
    widened = RandomSlopes.promising(placement, ground.features());
  }

  /** Curves come first, since two lines, or a spread that changes, would else stand in for one. */
  List<Change> all() {
    List<Change> changes = new ArrayList<>();
    if (freedom.form()) {
      changes.addAll(promising(curves()));
    }
    changes.addAll(promising(slots()));
    if (freedom.form()) {
      widened.ifPresent(wider -> changes.add(0, new Change(wider.random(), () -> wider, 0)));
    }
    for (Family family :
        freedom.errors() && (ground.shapeable() || !form.family().direct())
            ? form.family().relatives()
            : List.<Family>of()) {
      if (allowed(family)) {
        changes.add(new Change(family, () -> form.withFamily(family), 0));
      }
    }
    changes.addAll(removals());
    return changes;
  }

  private static List<Change> promising(List<Change> changes) {
    changes.removeIf(change -> !(change.promise() > 0));
    changes.sort(Comparator.comparingDouble(change -> -change.promise()));
    return changes;
  }

  /** Subgroups change one trait at a time, and never have a flat top, which would imitate more. */
  private boolean allowed(Family family) {
    Set<Family.Trait> traits = family.traits();
    Set<Family.Trait> held = form.family().traits();
    long steps =
        Arrays.stream(Family.Trait.values())
            .filter(trait -> traits.contains(trait) != held.contains(trait))
            .count();
    return several
        ? steps == 1
            && !traits.contains(Family.Trait.FLAT)
            && (freedom.form() || !traits.contains(Family.Trait.SKEWED))
        : steps > 0;
  }

  private List<Change> curves() {
    List<Change> changes = new ArrayList<>();
    Encoding encoding = ground.recorded().encoding();
    for (int term = 0; term < ground.recorded().terms(); term++) {
      List<Slot> held = form.ofTerm(term);
      boolean straight = held.size() == 1 && !held.get(0).feature().basis().curved();
      // Lines that meet at zero cannot be logarithms.
      boolean pinned = term < encoding.differing() && !form.constant(Family.LOCATION).own();
      for (Curves.Curve curve :
          held.isEmpty() ? List.<Curves.Curve>of() : ground.features().curves(term).all()) {
        int more = curve.logarithm() ? 0 : curve.columns().size() + 1 - held.size();
        double cost = more * charge + (straight ? Criterion.CLOSE : 0);
        if (curve.logarithm() ? !pinned : more > 0) {
          double promise =
              curve.logarithm() && !straight ? 1 : screen.of(curve) - WORTH_TRYING * cost;
          boolean same =
              curve.logarithm() && held.get(0).feature().basis().kind() == Basis.Kind.LOG;
          changes.add(new Change(curve.columns(), () -> curved(held, curve), same ? 0 : promise));
        }
      }
    }
    return changes;
  }

  private Form curved(List<Slot> held, Curves.Curve curve) {
    List<Slot> added = new ArrayList<>();
    Slot line = held.get(0);
    if (!curve.logarithm()) {
      added.add(straightened(line));
    }
    for (Basis basis : curve.columns()) {
      added.add(
          new Slot(Family.LOCATION, ground.features().of(basis), curve.logarithm() && line.own()));
    }
    return form.changed(held::contains, added);
  }

  private Slot straightened(Slot line) {
    return line.feature().basis().curved()
        ? new Slot(Family.LOCATION, ground.features().centred(line.term()), line.own())
        : line;
  }

  private List<Change> slots() {
    List<Change> changes = new ArrayList<>();
    int gates = form.slopes(Slot.MEMBERSHIP).size();
    double each = (form.groups() - 1) * charge;
    boolean spreads = freedom.form() && ground.spreadable();
    for (int term = 0; term < ground.recorded().encoding().effects(); term++) {
      if (several && gates < WIDEST_GATE && ground.rows().describesUnits(term)) {
        offer(changes, Slot.membership(ground.features().centred(term)), each);
      }
      if (several && freedom.form() && ground.recorded().encoding().interceptDiffers()) {
        offer(changes, form.ofTerm(term).get(0).owned(true), each + Criterion.CLOSE);
      }
      if (spreads) {
        offer(
            changes,
            new Slot(Family.SPREAD, ground.features().bounded(term), false),
            charge + Criterion.CLOSE);
      }
    }
    if (spreads) {
      offer(changes, new Slot(Family.SPREAD, ground.mean(), false), charge + Criterion.CLOSE);
    }
    if (several && ground.spreadable() && (spreads || freedom.named())) {
      offer(changes, new Slot(Family.SPREAD, Feature.CONSTANT, true), each);
    }
    return changes;
  }

  private void offer(List<Change> changes, Slot slot, double cost) {
    if (!form.slots().contains(slot)) {
      changes.add(
          new Change(slot, () -> form.with(List.of(slot)), screen.of(slot) - WORTH_TRYING * cost));
    }
  }

  /** A part that a start brought along, or that paid before a later change, may pay no longer. */
  private List<Change> removals() {
    List<Change> changes = new ArrayList<>();
    int named = ground.recorded().encoding().differing();
    for (Form fewer :
        freedom.form() || freedom.named() ? RandomSlopes.fewer(form) : List.<Form>of()) {
      changes.add(new Change(fewer.random(), () -> fewer, 0));
    }
    for (Slot slot :
        freedom.form() || freedom.named() ? form.slots() : form.slopes(Slot.MEMBERSHIP)) {
      List<Object> name = List.of("without", slot);
      boolean location = slot.predictor() == Family.LOCATION;
      if (location
          ? several && slot.own() && slot.term() >= named
          : slot.predictor() == Family.SPREAD && slot.own()) {
        changes.add(new Change(name, () -> form.with(List.of(slot.owned(false))), 0));
      } else if (!location
          && !slot.constant()
          && !slot.random()
          && !form.family().follows(slot.predictor())
          && !(slot.predictor() == Slot.MEMBERSHIP
              && ground.recorded().encoding().tellsMembership(slot.term()))) {

        changes.add(new Change(name, () -> form.changed(slot::equals, List.of()), 0));
      }
      List<Slot> held =
          location && slot.feature().basis().curved() ? form.ofTerm(slot.term()) : List.of();
      if (!held.isEmpty() && slot.equals(held.get(held.size() - 1))) {
        changes.add(
            new Change(
                List.of("straight", slot),
                () -> form.changed(held::contains, List.of(straightened(held.get(0)))),
                0));
      }
    }
    return changes;
  }
}
