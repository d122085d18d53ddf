package org.concavefusion.core.family;

import java.util.List;
import java.util.Set;

/** A measurement with normal errors and a floor or a ceiling: Tobin's model. */
public final class Limited extends Censored {
  /** On the response's own scale. */
  public static final Family RAW = new Limited("limited-normal", false);

  /** On the log scale. */
  public static final Family LOG = new Limited("log-limited-normal", true);

  private Limited(String name, boolean log) {
    super(name, Tail.NORMAL, log);
  }

  @Override
  public List<Family> relatives() {
    return List.of(this);
  }

  @Override
  public Set<Trait> traits() {
    return logScale() ? Set.of(Trait.LOG) : Set.of();
  }
}
