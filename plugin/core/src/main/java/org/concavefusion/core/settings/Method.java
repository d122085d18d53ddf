package org.concavefusion.core.settings;

/** How the answer is chosen from the fusion path. */
public enum Method {
  /** The path proposes groups, and a mixture likelihood refines and decides. */
  REFINED,
  /** The paper's modified BIC picks a point of the path. */
  PAPER
}
