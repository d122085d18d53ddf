package org.concavefusion.core.engine;

/**
 * A feature in a role: the predictor that it acts on, and whether each group has its own
 * coefficient for it.
 */
public record Slot(int predictor, Feature feature, boolean own) {
  /** The predictor after a family's: each group's log odds against the first. */
  public static final int MEMBERSHIP = 3;

  /**
   * The first of the predictors that carry the subjects' own effects. Each is a factor: it is
   * multiplied by a standard normal number that a subject keeps in all its rows. The first holds
   * the constant, and each further one a feature more, so together they give any covariance.
   */
  public static final int FACTOR = 4;

  /** Whether it belongs to a factor. */
  public boolean random() {
    return predictor >= FACTOR;
  }

  /** A feature that tells who is in which group. */
  public static Slot membership(Feature feature) {
    return new Slot(MEMBERSHIP, feature, true);
  }

  /** Whether the feature is the constant. */
  public boolean constant() {
    return feature == Feature.CONSTANT;
  }

  /** The same, as each group's own or as common. */
  public Slot owned(boolean byEach) {
    return new Slot(predictor, feature, byEach);
  }

  /** The term behind the feature, or -1. */
  public int term() {
    return feature.basis().term();
  }
}
