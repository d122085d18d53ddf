package org.concavefusion.core.settings;

/** The penalty on the difference between two rows' coefficients. */
public enum PenaltyKind {
  /** The minimax concave penalty. */
  MCP,
  /** The smoothly clipped absolute deviation. */
  SCAD,
  /** The lasso, with Gaussian weights where phi is positive. */
  L1,
  /** The lasso, cut off at tau. */
  TRUNCATED_L1
}
