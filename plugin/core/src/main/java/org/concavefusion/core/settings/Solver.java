package org.concavefusion.core.settings;

/** Whether the fusion treats every row, or bins of rows. */
public enum Solver {
  /** Chosen by the number of rows. */
  AUTO,
  /** Every pair of rows. */
  EXACT,
  /** Pairs of bins of the starting residuals. */
  BINNED
}
