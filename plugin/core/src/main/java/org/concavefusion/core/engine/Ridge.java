package org.concavefusion.core.engine;

import java.util.List;
import org.concavefusion.core.family.Family;

/**
 * Weak penalties that keep the likelihood bounded. A coefficient that each group has is drawn
 * towards the groups' mean, so that no group is special, and a common one towards zero.
 */
final class Ridge {
  /** Keeps the log odds finite where a covariate separates the groups completely. */
  private static final double ON_MEMBERSHIP = 0.05;

  /** Worth two rows, so that no spread collapses onto a few rows that happen to lie in line. */
  private static final double ON_SPREAD = 4;

  /**
   * Worth a hundred-thousandth of a row. It keeps an effect finite where it tells yes from no
   * without fail, or where a category has no events.
   */
  private static final double ON_EFFECT = 1e-5;

  private Ridge() {}

  private static double weight(Slot slot) {
    return switch (slot.predictor()) {
      case Family.LOCATION -> 0;
      case Slot.MEMBERSHIP -> slot.constant() ? 0 : ON_MEMBERSHIP;
      case Family.SPREAD -> slot.constant() && !slot.own() ? 0 : ON_SPREAD;
      default -> 0;
    };
  }

  /** Adds the penalty, its score and its curvature to the sums, and returns them. */
  static Sums add(Mixture mixture, double unit, Sums sums) {
    Form form = mixture.form();
    if (!form.family().direct()) {
      bound(mixture, unit, sums);
    }
    List<Slot> slots = form.slots();
    for (int index = 0; index < slots.size(); index++) {
      double weight = weight(slots.get(index));
      int count = weight == 0 ? 0 : slots.get(index).own() ? form.groups() : 1;
      double centring = slots.get(index).own() ? 1.0 / form.groups() : 0;
      double mean = 0;
      for (int group = 0; group < count; group++) {
        mean += centring * mixture.value(form.place(index, group));
      }
      for (int group = 0; group < count; group++) {
        int at = form.place(index, group);
        double distance = mixture.value(at) - mean;
        sums.addPenalty(weight / 2 * distance * distance);
        if (at != Form.FIXED) {
          sums.addScore(at, -weight * distance);
          for (int other = group; other < count; other++) {
            sums.addCurvature(
                at, form.place(index, other), weight * ((other == group ? 1 : 0) - centring));
          }
        }
      }
    }
    return sums;
  }

  private static void bound(Mixture mixture, double unit, Sums sums) {
    for (Channel channel : mixture.form().channels()) {
      double weight =
          channel.predictor() == Family.LOCATION
              ? ON_EFFECT / (unit * unit)
              : channel.predictor() == Family.SHAPE ? ON_EFFECT : 0;
      for (int index = 0; weight > 0 && index < channel.features().length; index++) {
        int at = channel.at() + index;
        if (channel.features()[index] > 0) {
          sums.addPenalty(weight / 2 * mixture.value(at) * mixture.value(at));
          sums.addScore(at, -weight * mixture.value(at));
          sums.addCurvature(at, at, weight);
        }
      }
    }
  }
}
