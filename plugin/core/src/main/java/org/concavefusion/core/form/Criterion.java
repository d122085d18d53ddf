package org.concavefusion.core.form;

import java.util.HashSet;
import java.util.Set;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.engine.Feature;
import org.concavefusion.core.engine.Fit;
import org.concavefusion.core.engine.Form;
import org.concavefusion.core.engine.Slot;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.model.Basis;

/**
 * What ranks the fits: {@code BIC + 4d(d+1)/(n-d-1)} for d parameters, whose second part guards
 * small tables, and a charge for each choice that the search made. Rows count by their worth, and
 * the likelihood is that of the response in its own units.
 */
public final class Criterion {
  /** A difference below this is not strong evidence, by the usual scale for BIC. */
  public static final double CLOSE = 6;

  /** Heavy tails would hide wild values, and a gate frees the slopes to sharpen chance clumps. */
  public static final double LOOSENING = 3;

  /**
   * A flat top imitates even groups, so in a small table it must win by this much; the margin fades
   * out towards {@link #FLAT_FREE_ROWS}. Tuned on three even groups against uniform errors.
   */
  private static final double FLAT_MARGIN = 32;

  private static final double FLAT_FREE_ROWS = 400;

  private Criterion() {}

  /** The criterion of a fit; infinite for a failure. */
  public static double of(Fit fit, Ground ground) {
    return charge(fit.form(), ground)
        - 2 * (fit.level() + ground.jacobian()) / ground.ties().clumping();
  }

  /** The level that a form needs in order to reach a criterion. */
  public static double needed(Form form, Ground ground, double criterion) {
    return (charge(form, ground) - criterion) * ground.ties().clumping() / 2 - ground.jacobian();
  }

  /** The part of the charge that only the size of the table asks of a flat top. */
  public static double flatMargin(Ground ground) {
    return FLAT_MARGIN * Math.max(0, 1 - ground.worth() / FLAT_FREE_ROWS);
  }

  static double charge(Form form, Ground ground) {
    int count = form.parameters();
    double room = Math.max(0.5, ground.rows().count() - count - 1);
    double charge = count * Math.log(ground.worth()) + 4.0 * count * (count + 1) / room;
    Set<Family.Trait> traits = form.family().traits();
    charge += traits.contains(Family.Trait.FLAT) ? flatMargin(ground) : 0;
    charge += traits.contains(Family.Trait.HEAVY) && form.groups() > 1 ? LOOSENING : 0;
    long gates =
        form.slopes(Slot.MEMBERSHIP).stream()
            .filter(gate -> !ground.recorded().encoding().tellsMembership(gate.term()))
            .count();
    charge += gates > 0 ? LOOSENING : 0;
    // The gate's terms were picked among all: the log of the number of such picks.
    for (int picked = 0; picked < gates; picked++) {
      charge += Math.log((double) (ground.recorded().terms() - picked) / (picked + 1));
    }
    return charge + departures(form, ground.recorded().encoding());
  }

  /**
   * The charge for leaving the straight model. Each way of doing so needs strong evidence of its
   * own, and more where it was picked among the terms or the sizes of spline.
   */
  private static double departures(Form form, Encoding encoding) {
    boolean ownSpreads = form.slots().contains(new Slot(Family.SPREAD, Feature.CONSTANT, true));
    int products =
        form.select(
                slot -> slot.term() < 0 && !slot.constant() && slot.predictor() == Family.LOCATION)
            .size();
    int count = choices(form, encoding) + curves(form, Basis.Kind.LOG) + products;
    double picks =
        2 * Math.log(Math.max(1, encoding.terms().size())) * (count - skew(form))
            + LOOSENING * curves(form, Basis.Kind.SPLINE);
    count += form.family().traits().contains(Family.Trait.LOG) ? 1 : 0;
    count += form.groups() > 1 && ownSpreads && encoding.differing() == 0 ? 1 : 0;
    return CLOSE * count + picks;
  }

  /** How many parts of a form the search fitted unasked: splines, own effects, spreads and skew. */
  public static int choices(Form form, Encoding encoding) {
    int own =
        form.groups() == 1
            ? 0
            : form.select(
                    slot ->
                        slot.predictor() == Family.LOCATION
                            && slot.own()
                            && slot.term() >= encoding.differing())
                .size();
    return curves(form, Basis.Kind.SPLINE) + own + form.slopes(Family.SPREAD).size() + skew(form);
  }

  private static int curves(Form form, Basis.Kind kind) {
    Set<Integer> terms = new HashSet<>();
    for (Slot slot : form.select(curved -> curved.feature().basis().kind() == kind)) {
      terms.add(slot.term());
    }
    return terms.size();
  }

  /** One group may be skewed for free, since its estimates are those of least squares anyway. */
  private static int skew(Form form) {
    return form.groups() > 1 && form.family().traits().contains(Family.Trait.SKEWED) ? 1 : 0;
  }
}
