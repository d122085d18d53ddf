package org.concavefusion.core.design;

import java.util.ArrayList;
import java.util.List;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.table.ColumnType;

/**
 * Names and cell text as they stand in a message: in quotes, on one line, and of bounded length.
 */
public final class Quoted {
  private static final int LONGEST = 80;

  private Quoted() {}

  /** The text in quotes. */
  public static String name(String text) {
    String shown = text;
    if (text.codePointCount(0, text.length()) > LONGEST) {
      shown = text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "...";
    }
    return "'" + shown.replace('\n', ' ').replace('\r', ' ') + "'";
  }

  /** The first few names, and how many more there are. */
  public static String names(List<String> names, int most) {
    List<String> quoted = new ArrayList<>();
    for (String name : names) {
      quoted.add(name(name));
    }
    return few(quoted, most);
  }

  /** The first few items as they are, and how many more there are. */
  static String few(List<String> items, int most) {
    if (items.size() <= most) {
      return Words.list(items);
    }
    return String.join(", ", items.subList(0, most))
        + " and "
        + Words.whole(items.size() - most)
        + " more";
  }

  /** What a column of this type holds. */
  static String content(ColumnType type) {
    return switch (type) {
      case NUMBER, INTEGER -> "numbers";
      case FLAG -> "true/false values";
      case TEXT -> "text";
      case DATE -> "dates";
      case TIME -> "times of day";
      case OTHER -> "neither numbers, true/false values nor text";
    };
  }
}
