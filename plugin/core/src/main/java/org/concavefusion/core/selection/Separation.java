package org.concavefusion.core.selection;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.concavefusion.core.design.Outcome;
import org.concavefusion.core.engine.Form;
import org.concavefusion.core.engine.Mixture;
import org.concavefusion.core.engine.Placement;
import org.concavefusion.core.engine.Slot;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.family.Ruler;
import org.concavefusion.core.form.Ground;

/**
 * How well a mixture's neighbouring groups are parted: the log likelihood that the rows lose when
 * the valley between two groups is filled in. It is the one measure behind the Learner's choice,
 * its grade and the Group Test. A mixture that only mimics skew or heavy tails has no valley to
 * lose, or has rows in it.
 *
 * <p>Each row is judged at its own covariates, between two groups that no third passes between
 * there. So a bent line, whose pieces never hold at the same covariates, has no valley. Only
 * parallel lines are also judged with their overall shares, since they are as far apart everywhere,
 * and along their {@link Discriminant}.
 *
 * @param weakest the evidence of the pair that has least; negative where rows fill its valley
 * @param total of all pairs that have any, less a cost for each pair past the first
 * @param promised the least evidence that the fit itself expects of a pair; 0 without a valley
 * @param gap the least distance between two groups, on the family's scale
 * @param spreads that distance in spreads
 */
public record Separation(
    double weakest, double total, double promised, double gap, double spreads) {
  /** Each further pair brings another valley that chance can deepen. */
  private static final double COST_OF_PAIR = 1.5;

  /** Rows share a valley where their gaps differ by less than a twelfth, and log odds by a half. */
  private static final double GAP_STEPS = 12;

  private static final double ODDS_STEPS = 2;

  /** Rows of whole numbers share one where each group's means are this near on the ruler. */
  private static final double PLACE_STEP = 0.125;

  /** The separation of a placed mixture; its evidence counts the rows by their worth. */
  public static Separation of(Ground ground, Placement placement) {
    double far = Double.POSITIVE_INFINITY;
    Separation all = new Separation(far, COST_OF_PAIR, far, far, far);
    int groups = placement.mixture().groups();
    for (int a = 0; a < groups; a++) {
      for (int b = a + 1; b < groups; b++) {
        int[] rows = placement.neighbouring(a, b);
        // Crossing lines are neighbours near the crossing, even with a third between elsewhere.
        if (3 * rows.length >= placement.telling()) {
          all =
              all.with(
                  placement.errors().ruler().isPresent()
                      ? wholePair(ground, placement, a, b, rows)
                      : pair(ground, placement, a, b, rows));
        }
      }
    }
    return all.weakest < far ? all : new Separation(0, 0, 0, 0, 0);
  }

  private Separation with(Separation pair) {
    return new Separation(
        Math.min(weakest, pair.weakest),
        total + Math.max(0, pair.weakest) - COST_OF_PAIR,
        Math.min(promised, pair.promised),
        Math.min(gap, pair.gap),
        Math.min(spreads, pair.spreads));
  }

  /**
   * A spline can undo a step, so groups that take turns along it say nothing of each other's rows.
   */
  private static boolean pooled(Form form) {
    List<Slot> gates = form.slopes(Slot.MEMBERSHIP);
    return gates.isEmpty()
        || (form.parallel()
            && gates.stream().allMatch(gate -> form.ofTerm(gate.term()).size() <= 1));
  }

  /** A row's weight, less what belongs to a third group. */
  private static double weight(Placement placement, int a, int b, int row) {
    double weight = 1;
    for (int other = 0; other < placement.mixture().groups(); other++) {
      weight -= other == a || other == b ? 0 : placement.share(other, row);
    }
    return weight * placement.rows().design().weight(row);
  }

  private static Separation wholePair(
      Ground ground, Placement placement, int a, int b, int[] rows) {
    Form form = placement.mixture().form();
    Family family = form.family();
    Ruler ruler = family.ruler().orElseThrow();
    boolean pooled = pooled(form);
    double overall = Math.log(placement.units(b) / placement.units(a));
    Map<List<Double>, WholeValley> valleys = new HashMap<>();
    double evidence = 0;
    double promised = 0;
    double squares = 0;
    double spreads = 0;
    for (int row : rows) {
      double[] first = placement.row(a, row);
      double[] second = placement.row(b, row);
      double known = first[Family.KNOWN];
      double from = ruler.place(family.mean(first), known);
      double to = ruler.place(family.mean(second), known);
      double apart = 2 * Math.abs(to - from) / (spread(family, first) + spread(family, second));
      double odds = pooled ? overall : Math.log(placement.prior(b)[row] / placement.prior(a)[row]);
      squares += Math.pow(second[Family.LOCATION] - first[Family.LOCATION], 2);
      spreads += apart > 0 ? apart * apart : 0;
      if (apart > 1 && Math.abs(odds) < 12) {
        WholeValley valley =
            valleys.computeIfAbsent(
                List.of(
                    Math.rint(from / PLACE_STEP),
                    Math.rint(to / PLACE_STEP),
                    Math.rint(ODDS_STEPS * odds),
                    ruler.highest(known)),
                absent -> new WholeValley(family, first, second, odds));
        double weight = weight(placement, a, b, row) / ground.ties().clumping();
        evidence += weight * valley.evidence(placement.rows().design().response()[row]);
        promised += weight * valley.depth();
      }
    }
    return new Separation(
        evidence, 0, promised, Math.sqrt(squares / rows.length), Math.sqrt(spreads / rows.length));
  }

  /** About a group's standard deviation on the ruler. */
  private static double spread(Family family, double[] at) {
    Ruler ruler = family.ruler().orElseThrow();
    double deviation = Math.sqrt(family.variance(at));
    return (ruler.place(family.mean(at) + deviation, at[Family.KNOWN])
            - ruler.place(Math.max(0, family.mean(at) - deviation), at[Family.KNOWN]))
        / 2;
  }

  private static Separation pair(Ground ground, Placement placement, int a, int b, int[] rows) {
    Mixture mixture = placement.mixture();
    Form form = mixture.form();
    Placement.Axis axis = placement.axis(a, b);
    double[] first = axis.first();
    double[] second = axis.second();
    double[] logSpread = axis.logSpread();
    double[] response = axis.response();
    double ratio = mixture.spread(b) / mixture.spread(a);
    double shape = form.family().direct() ? mixture.constant(Family.SHAPE, 0) : 0;
    boolean pooled = pooled(form);
    boolean alike =
        pooled && form.parallel() && form.factors() == 0 && form.slopes(Family.SPREAD).isEmpty();
    double overall = Math.log(placement.units(b) / placement.units(a));
    Map<Long, Valley> valleys = new HashMap<>();
    Valley valley = null;
    double evidence = 0;
    double promised = 0;
    double squares = 0;
    for (int row : rows) {
      double weight = weight(placement, a, b, row);
      double across = second[row] - first[row];
      squares += across * across;
      if (valley == null || !alike) {
        double gap = across * Math.exp(-logSpread[row]);
        double odds =
            pooled ? overall : Math.log(placement.prior(b)[row] / placement.prior(a)[row]);
        if (!(Math.abs(gap) > 1 && Math.abs(odds) < 12)) {
          continue;
        }
        long key =
            (Math.round(GAP_STEPS * Math.log(gap * gap) / 2) * 1000 + Math.round(ODDS_STEPS * odds))
                    * 2
                + (gap > 0 ? 1 : 0);
        valley =
            valleys.computeIfAbsent(
                key, absent -> new Valley(placement.errors(), gap, ratio, shape, odds));
      }
      double position = (response[row] - first[row]) / across;
      double seen = placement.seen(row);
      evidence +=
          weight
              * (seen == Outcome.SEEN
                  ? valley.evidence(position)
                  : valley.evidenceBeyond(position, seen == Outcome.ABOVE));
      promised += weight * valley.depth();
    }
    if (pooled) {
      Discriminant beside = Discriminant.of(ground, placement, a, b, rows);
      evidence = Math.max(evidence, beside.evidence());
      promised = Math.max(promised, beside.promised());
    }
    double worth = 1 / ground.ties().clumping();
    double gap = Math.sqrt(squares / rows.length);
    return new Separation(
        worth * evidence,
        0,
        worth * promised,
        gap,
        2 * gap / (mixture.spread(a) + mixture.spread(b)));
  }
}
