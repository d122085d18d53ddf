package org.concavefusion.core.model;

/** How well the rows support a model's subgroups. */
public enum Evidence {
  /** One group fits much worse, and the valleys are deep enough to pass the Group Test. */
  CLEAR,
  /** The subgroups describe the rows best, or were asked for, but they could be chance. */
  TENTATIVE,
  /** The model has one group. */
  NONE
}
