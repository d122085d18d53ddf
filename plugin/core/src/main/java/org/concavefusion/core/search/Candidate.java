package org.concavefusion.core.search;

import java.util.Optional;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.mixture.Fit;
import org.concavefusion.core.mixture.Mixture;
import org.concavefusion.core.mixture.Placement;
import org.concavefusion.core.settings.Errors;

/** A fitted mixture of two or more groups, with the verdict on it. */
record Candidate(Fit fit, double criterion, int smallest, Valleys valleys, Optional<Flaw> flaw) {
  /** Groups nearer than this many error scales are one group twice. */
  private static final double TWINS = 1;

  /** Groups nearer than this many steps of a rounded response are its neighbouring values. */
  private static final double ROUNDING_STEPS = 1.5;

  /** The evidence that makes even a shallow valley certain. */
  static final double CERTAIN = 3;

  /** Why a candidate cannot be the answer unless it is asked for. */
  enum Flaw {
    TINY("its smallest group has too few rows to tell from a few unusual values"),
    TWINS("two of its groups are practically the same"),
    ROUNDING("its groups are just neighbouring values of the rounded response"),
    NO_VALLEY(
        "there is no clear valley between its groups, so they may only be the shape of the errors");

    private final String clause;

    Flaw(String clause) {
      this.clause = clause;
    }

    String clause() {
      return clause;
    }
  }

  static Candidate judge(Fit fit, Ground ground, Errors errors, Job job) {
    Placement placement = new Placement(ground.sample(), fit.mixture(), job);
    Valleys valleys = Valleys.of(fit.mixture(), placement);

    int least = Math.max(ground.leastGroup(), 3 * fit.form().frame().ownCount());
    Optional<Flaw> flaw = Optional.empty();
    if (placement.smallest() < least) {
      flaw = Optional.of(Flaw.TINY);
    } else if (valleys.separation() < TWINS) {
      flaw = Optional.of(Flaw.TWINS);
    } else if (valleys.gap() * ground.frame().responseUnit()
        < ROUNDING_STEPS * ground.rounding().step()) {
      flaw = Optional.of(Flaw.ROUNDING);
    } else if (errors == Errors.AUTO && !parted(valleys, ground.rows())) {
      flaw = Optional.of(Flaw.NO_VALLEY);
    }
    return new Candidate(
        fit, Criterion.of(fit, ground.rows()), placement.smallest(), valleys, flaw);
  }

  /**
   * Least evidence is asked at 100 rows. More rows make real valleys plainer, and with fewer a
   * chance gap is too easily fitted.
   */
  private static boolean parted(Valleys valleys, int rows) {
    double needed = Math.abs(Math.log10(rows / 100.0));
    return (valleys.dip() < Valleys.DEEP && valleys.evidence() >= needed)
        || (valleys.dip() < Valleys.SHALLOW && valleys.evidence() > CERTAIN);
  }

  Mixture mixture() {
    return fit.mixture();
  }

  int groups() {
    return fit.form().groups();
  }
}
