package org.concavefusion.core.mixture;

/** Weak penalties that keep the likelihood bounded. They are subtracted from the log likelihood. */
final class Priors {
  /** On the gate's weights: keeps them finite where a covariate separates the groups completely. */
  private static final double GATE_RIDGE = 0.05;

  /** A group's own scale is estimated as if it had this many more rows at the common scale. */
  static final double SCALE_ROWS = 4;

  /**
   * Nor may it fall below this share of the common scale, where it would fit a few rows exactly.
   */
  private static final double LEAST_SCALE_SHARE = 0.1;

  private Priors() {}

  static double leastScale(Form form) {
    return LEAST_SCALE_SHARE * form.scaleAnchor();
  }

  static double penalty(Mixture mixture) {
    Form form = mixture.form();
    double penalty = 0;
    for (int group = 0; form.ownScales() && group < form.groups(); group++) {
      double ratio = anchorRatio(mixture, group);
      penalty += SCALE_ROWS / 2 * (ratio - Math.log(ratio) - 1);
    }
    for (int index = 1; index < form.gateWidth(); index++) {
      double mean = meanWeight(mixture, index);
      for (int group = 0; group < form.groups(); group++) {
        double weight = (group == 0 ? 0 : mixture.value(form.gateAt(group) + index)) - mean;
        penalty += GATE_RIDGE / 2 * weight * weight;
      }
    }
    return penalty;
  }

  /** Adds the scales' penalty to the sums. */
  static void addScales(Mixture mixture, Sums sums) {
    Form form = mixture.form();
    for (int group = 0; form.ownScales() && group < form.groups(); group++) {
      double ratio = anchorRatio(mixture, group);
      int at = form.scaleAt(group);
      sums.addScore(at, SCALE_ROWS * (ratio - 1));
      sums.addCurvature(at, at, 2 * SCALE_ROWS * ratio);
    }
  }

  /** Adds the gate's ridge, which is on the distance from the mean so that no group is special. */
  static void addGate(Mixture mixture, Sums sums) {
    Form form = mixture.form();
    for (int index = 1; index < form.gateWidth(); index++) {
      double mean = meanWeight(mixture, index);
      for (int group = 1; group < form.groups(); group++) {
        int at = form.gateAt(group) + index;
        sums.addScore(at, -GATE_RIDGE * (mixture.value(at) - mean));
        for (int other = group; other < form.groups(); other++) {
          double centring = (other == group ? 1 : 0) - 1.0 / form.groups();
          sums.addCurvature(at, form.gateAt(other) + index, GATE_RIDGE * centring);
        }
      }
    }
  }

  private static double anchorRatio(Mixture mixture, int group) {
    double ratio = mixture.form().scaleAnchor() / mixture.scale(group);
    return ratio * ratio;
  }

  private static double meanWeight(Mixture mixture, int index) {
    double sum = 0;
    for (int group = 1; group < mixture.groups(); group++) {
      sum += mixture.value(mixture.form().gateAt(group) + index);
    }
    return sum / mixture.groups();
  }
}
