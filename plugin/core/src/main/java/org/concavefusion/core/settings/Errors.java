package org.concavefusion.core.settings;

/** What the refined method assumes about the errors. */
public enum Errors {
  /** They may be skewed, flat or heavy-tailed, so only groups with a valley between them count. */
  AUTO,
  /** They are normal, as the paper assumes. */
  NORMAL
}
