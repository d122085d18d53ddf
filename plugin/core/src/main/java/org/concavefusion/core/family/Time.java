package org.concavefusion.core.family;

import java.util.List;
import java.util.Set;
import org.concavefusion.core.settings.ResponseKind;

/** The time to an event, which the covariates stretch or shrink: accelerated failure time. */
public final class Time extends Censored {
  /** The family that a search starts from. */
  public static final Family PLAIN = new Time("log-normal-time", Tail.NORMAL);

  static final List<Family> ALL = List.of(PLAIN, new Time("weibull", Tail.EXTREME));

  private final boolean extreme;

  private Time(String name, Tail tail) {
    super(name, tail, true);
    extreme = tail == Tail.EXTREME;
  }

  @Override
  public ResponseKind kind() {
    return ResponseKind.TIME;
  }

  @Override
  public double typical(double[] at) {
    return Math.exp(at[LOCATION] + (extreme ? Math.log(Math.log(2)) * Math.exp(at[SPREAD]) : 0));
  }

  @Override
  public Family plain() {
    return PLAIN;
  }

  @Override
  public List<Family> relatives() {
    return ALL;
  }

  @Override
  public Set<Trait> traits() {
    return extreme ? Set.of(Trait.EXTREME) : Set.of();
  }
}
