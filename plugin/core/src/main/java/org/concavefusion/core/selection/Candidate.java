package org.concavefusion.core.selection;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concavefusion.core.engine.Fit;
import org.concavefusion.core.engine.Form;
import org.concavefusion.core.engine.Mixture;
import org.concavefusion.core.engine.Placement;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.form.Criterion;
import org.concavefusion.core.form.Ground;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.proposal.Proposal;

/**
 * A fitted mixture of two or more groups, with the verdict on it.
 *
 * @param proposal that it was fitted from
 * @param smallest the rows in its smallest group
 */
public record Candidate(
    Proposal proposal,
    Ground ground,
    Fit fit,
    double criterion,
    int smallest,
    Separation separation,
    Optional<Flaw> flaw) {
  /** Groups nearer than this many steps of a rounded response are its neighbouring values. */
  private static final double ROUNDING_STEPS = 1.5;

  /** A fit that expects less evidence of itself than this has no valley to speak of. */
  private static final double ONE_PEAK = 0.05;

  /**
   * The evidence that a valley needs for each factor of ten below 100 rows, and for each choice.
   */
  private static final double FEW_ROWS = 5;

  private static final double EACH_CHOICE = 3;

  /** The evidence against one valley that chance may give; a quarter of it against all together. */
  private static final double CONTRADICTION = 1.2;

  /** A group with more than this share of its rows in a heap is that heap. */
  private static final double MOSTLY = 0.75;

  /** Why a candidate cannot be the answer unless it is asked for. */
  public enum Flaw {
    TINY("its smallest group has too few rows to tell from a few unusual values"),
    TWINS("two of its groups are practically the same"),
    ROUNDING("its groups are just neighbouring values of the rounded response"),
    HEAP("one of its groups is little more than the rows at zero, at a limit or cut off"),
    NO_VALLEY(
        "there is no clear valley between its groups, so they may only be the shape of the errors");

    private final String clause;

    Flaw(String clause) {
      this.clause = clause;
    }

    /** The reason, for the analyst. */
    public String clause() {
      return clause;
    }
  }

  /** Judges a fit; a valley is asked for unless the errors are known to be normal. */
  static Candidate judge(Proposal proposal, Ground ground, Fit fit, boolean needsValley) {
    Placement placement = ground.place(fit.mixture());
    Separation separation = Separation.of(ground, placement);
    Optional<Flaw> flaw = Optional.empty();
    if (placement.smallest() < Math.max(ground.leastGroup(), 3 * fit.form().own().size())) {
      flaw = Optional.of(Flaw.TINY);
    } else if (IntStream.range(0, fit.form().groups())
        .anyMatch(group -> placement.heaped(group) > MOSTLY)) {
      flaw = Optional.of(Flaw.HEAP);
    } else if (separation.spreads() < 1) {
      flaw = Optional.of(Flaw.TWINS);
    } else if (separation.gap() < ROUNDING_STEPS * ground.step()) {
      flaw = Optional.of(Flaw.ROUNDING);
    } else if (needsValley
        && (separation.promised() < ONE_PEAK || !parted(separation, fit.form(), ground))) {
      flaw = Optional.of(Flaw.NO_VALLEY);
    }
    return new Candidate(
        proposal, ground, fit, Criterion.of(fit, ground), placement.smallest(), separation, flaw);
  }

  /**
   * A hundred rows need only not contradict a valley. Fewer need evidence, since a chance gap is
   * easily fitted, and so do many, where a mixture outdoes every single shape. So does each choice
   * of form, which can bend the fit towards a valley.
   */
  private static boolean parted(Separation separation, Form form, Ground ground) {
    double decades = Math.log10(ground.telling() / 100.0);
    double forSize = decades < 0 ? -FEW_ROWS * decades : decades * decades;
    int choices = choices(form, ground);
    // In the plain model, the criterion has charged for most of what a further valley may owe to
    // chance.
    double relief = choices == 0 ? form.groups() - 2 : 0;
    double all = form.groups() == 2 ? separation.weakest() : separation.total() + relief;
    return all >= -CONTRADICTION / 4 + forSize + EACH_CHOICE * choices
        && separation.weakest()
            >= EACH_CHOICE / 3 * choices - CONTRADICTION + (decades > 0 ? forSize / 2 : 0);
  }

  /**
   * Whether its groups have a spread that is free, while one group has none of the shapes that
   * guard a measurement.
   */
  private static boolean loose(Form form) {
    return !form.family().direct() && form.family().predictors() > Family.SPREAD;
  }

  private static int choices(Form form, Ground ground) {
    return Criterion.choices(form, ground.recorded().encoding())
        + (form.family().logScale() || loose(form) ? 1 : 0);
  }

  /** How many parts of its form the search fitted unasked, the log scale included. */
  int choices() {
    return choices(fit.form(), ground);
  }

  /**
   * The verdict beside rivals. Deep valleys must not carry one more that has no evidence of its
   * own, or that goes once the categories are lined up, unless it gains much.
   */
  Candidate among(List<Candidate> rivals) {
    boolean slice =
        flaw.isEmpty()
            && rivals.stream()
                .filter(rival -> rival.groups() < groups() && rival.flaw.isEmpty())
                .filter(rival -> rival.separation.weakest() >= 2 * Criterion.CLOSE)
                .anyMatch(
                    rival ->
                        rival.proposal.origin().source() == Refinement.Source.SHIFT
                            ? rival.criterion < criterion + 4 * Criterion.CLOSE
                            : rival.criterion < criterion + 2 * Criterion.CLOSE
                                && separation.weakest() < CONTRADICTION);
    return slice
        ? new Candidate(
            proposal, ground, fit, criterion, smallest, separation, Optional.of(Flaw.NO_VALLEY))
        : this;
  }

  /** Whether the fit's own density has no valley between some two of its groups. */
  boolean onePeak() {
    return separation.promised() < ONE_PEAK;
  }

  public Mixture mixture() {
    return fit.mixture();
  }

  public int groups() {
    return fit.form().groups();
  }
}
