package org.concavefusion.core.report;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * The strings in which the report and its host exchange a selection. The report holds only a sample
 * of the rows, so it names a whole group by one token, which the host expands.
 */
public final class SelectionToken {
  private static final String GROUP = "group:";
  private static final String ROW = "row:";

  private SelectionToken() {}

  /** Stands for every row of the group at an index. */
  public static String ofGroup(int index) {
    return GROUP + index;
  }

  /** Stands for one row. */
  public static String ofRow(String rowKey) {
    return ROW + rowKey;
  }

  /** The index of the group that a token stands for, if it stands for one. */
  public static OptionalInt group(String token) {
    if (!token.startsWith(GROUP)) {
      return OptionalInt.empty();
    }
    try {
      return OptionalInt.of(Integer.parseInt(token.substring(GROUP.length())));
    } catch (NumberFormatException e) {
      return OptionalInt.empty();
    }
  }

  /** The key of the row that a token stands for, if it stands for one. */
  public static Optional<String> rowKey(String token) {
    return token.startsWith(ROW) ? Optional.of(token.substring(ROW.length())) : Optional.empty();
  }
}
