package org.concavefusion.core.design;

import java.util.List;

/**
 * A table, ready for the fit.
 *
 * @param rows the rows of the table, used or not
 * @param warnings what was left out, and why
 */
public record PreparedTable(Design design, long rows, List<String> warnings) {
  /** Copies the warnings. */
  public PreparedTable {
    warnings = List.copyOf(warnings);
  }
}
