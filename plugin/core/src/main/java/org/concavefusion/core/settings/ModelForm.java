package org.concavefusion.core.settings;

/** How much of the model's form the Learner may take from the data. */
public enum ModelForm {
  /**
   * Curves, a log scale, a spread per group and effects that differ, where the data call for them.
   * Dates and codes for "unknown" are recognised.
   */
  AUTO,
  /** Straight lines with one spread, on the columns as they stand. Explicit settings still hold. */
  STRAIGHT
}
