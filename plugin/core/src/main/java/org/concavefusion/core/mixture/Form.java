package org.concavefusion.core.mixture;

import java.util.ArrayList;
import java.util.List;
import org.concavefusion.core.engine.Feature;
import org.concavefusion.core.engine.Slot;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.model.ErrorShape;

/**
 * A kind of mixture.
 *
 * @param scaleAnchor 0 where the groups share a scale; else each has its own
 * @param gate the features that membership depends on
 * @deprecated a front for the engine; use {@code Learner.fit}
 */
@Deprecated
public record Form(
    Frame frame, int groups, ErrorShape shape, double scaleAnchor, List<Integer> gate) {
  /** Copies the gate. */
  public Form {
    gate = List.copyOf(gate);
  }

  /** Normal errors with one scale, and constant membership. */
  public static Form plain(Frame frame, int groups) {
    return new Form(frame, groups, ErrorShape.NORMAL, 0, List.of());
  }

  /** The same with another number of groups. */
  public Form withGroups(int count) {
    return new Form(frame, count, shape, scaleAnchor, count > 1 ? gate : List.of());
  }

  /** The same with other errors. */
  public Form withShape(ErrorShape other) {
    return new Form(frame, groups, other, scaleAnchor, gate);
  }

  /** The same with a scale for each group. */
  public Form withOwnScales(double anchor) {
    return new Form(frame, groups, shape, anchor, gate);
  }

  /** The same with membership depending on other features. */
  public Form withGate(List<Integer> features) {
    return new Form(frame, groups, shape, scaleAnchor, features);
  }

  /** The number of free parameters. */
  public int parameters() {
    return inEngine().parameters();
  }

  org.concavefusion.core.engine.Form inEngine() {
    List<Slot> slots =
        new ArrayList<>(List.of(new Slot(Family.SPREAD, Feature.CONSTANT, scaleAnchor > 0)));
    for (int index = 0; index < frame.features(); index++) {
      boolean own = index >= frame.ownFeature(0) && index <= frame.differing();
      slots.add(new Slot(Family.LOCATION, frame.feature(index), own));
    }
    gate.forEach(index -> slots.add(Slot.membership(frame.feature(index))));
    return new org.concavefusion.core.engine.Form(Frame.family(shape), groups, slots);
  }
}
