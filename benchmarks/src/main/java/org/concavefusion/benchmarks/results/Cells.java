package org.concavefusion.benchmarks.results;

import java.util.Locale;

/** Figures as the tables write them. What was not measured, NaN, is an empty cell. */
public final class Cells {
  private Cells() {}

  /** A number with that many decimals. */
  public static String fixed(double value, int decimals) {
    return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  /** A share as a percentage, with a decimal only where it has one. */
  public static String percent(double share) {
    return Double.isNaN(share) ? "" : fixed(100 * share, 1).replace(".0", "") + "%";
  }

  /** Whether a target holds. */
  public static String verdict(boolean met) {
    return met ? "met" : "**missed**";
  }

  /** A row's name, as {@code --only} takes it. */
  public static String id(String name) {
    return "`" + name + "`";
  }
}
