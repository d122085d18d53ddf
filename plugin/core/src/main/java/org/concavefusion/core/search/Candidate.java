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
   * A deep dip in the fit only has to be borne out by the data, and a shallower one needs ever more
   * evidence. So does any dip in a very small table, where a chance gap is easily fitted, and in a
   * large one, where a mixture outdoes every single shape and real valleys are plain.
   */
  private static boolean parted(Valleys valleys, int rows) {
    double forSize = Math.max(0, Math.max(Math.log10(100.0 / rows), Math.log10(rows / 1000.0)));
    double shallowness =
        Math.max(0, valleys.dip() - Valleys.DEEP) / (Valleys.SHALLOW - Valleys.DEEP);
    return shallowness < 1
        && valleys.evidence() >= Math.min(CERTAIN, forSize + CERTAIN * shallowness);
  }

  Mixture mixture() {
    return fit.mixture();
  }

  int groups() {
    return fit.form().groups();
  }
}
