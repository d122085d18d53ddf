package org.concavefusion.core.simulation;

/** The one way in which a scenario departs from the paper's model with group intercepts. */
enum Twist {
  NONE,
  CURVED_MEAN,
  GROWING_VARIANCE,
  ROUNDED_RESPONSE,
  /** The first covariate decides the odds of the groups. */
  ODDS_FOLLOW_COVARIATE,
  /** The group decides the mean of the first covariate. */
  COVARIATE_FOLLOWS_GROUP,
  /** A number z has an effect that differs between groups. */
  DOSE,
  /** A yes/no treatment has an effect that differs between groups. */
  TREATMENT;

  boolean hasEffect() {
    return this == DOSE || this == TREATMENT;
  }

  boolean linksGroupToCovariate() {
    return this == ODDS_FOLLOW_COVARIATE || this == COVARIATE_FOLLOWS_GROUP;
  }
}
