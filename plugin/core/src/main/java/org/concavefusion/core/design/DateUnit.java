package org.concavefusion.core.design;

import java.util.Locale;

/** What the effect of a date or time is counted in. */
public enum DateUnit {
  /** For dates, with or without a time. */
  DAY,
  /** For a year and month without a day. */
  MONTH,
  /** For a time of day without a date. */
  HOUR;

  /** The unit as it stands in a sentence. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
