package org.concavefusion.core.design;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.concavefusion.core.message.Words;

/** The cells of one column that could not be used, counted by cause. */
final class Gaps {
  /** Why a cell could not be used. */
  enum Cause {
    MISSING("a missing value"),
    INFINITE("an infinite value, or one beyond 1e60,"),
    CODE("a code for \"unknown\""),
    NO_DATE("a date or time that cannot be read"),
    UNSEEN("a category that the model has not learned"),
    IMPOSSIBLE("a value that the model cannot use");

    private final String words;

    Cause(String words) {
      this.words = words;
    }
  }

  private final String column;
  private final Map<Cause, Long> counts = new EnumMap<>(Cause.class);
  private String example = "";

  Gaps(String column) {
    this.column = column;
  }

  void add(Cause cause) {
    counts.merge(cause, 1L, Long::sum);
  }

  /** Also keeps the first such cell. A column has only one cause with examples. */
  void add(Cause cause, Supplier<String> cell) {
    if (count(cause) == 0) {
      example = cell.get();
    }
    add(cause);
  }

  long count(Cause... causes) {
    long sum = 0;
    for (Cause cause : causes) {
      sum += counts.getOrDefault(cause, 0L);
    }
    return sum;
  }

  /** Adds "a missing value in 'x' (3 rows)" to the clauses, if any of the columns has the cause. */
  static void describe(List<Gaps> columns, int mostNamed, List<String> clauses, Cause cause) {
    describe(columns, mostNamed, clauses, cause.words, cause);
  }

  /** The same for several causes under one name. */
  static void describe(
      List<Gaps> columns, int mostNamed, List<String> clauses, String words, Cause... causes) {
    boolean withExample = causes[0] == Cause.NO_DATE || causes[0] == Cause.UNSEEN;
    List<String> places = new ArrayList<>();
    for (Gaps gaps : columns) {
      long count = gaps.count(causes);
      if (count > 0) {
        places.add(
            Quoted.name(gaps.column)
                + " ("
                + Words.count(count, "row")
                + (withExample ? ", such as " + gaps.example : "")
                + ")");
      }
    }
    if (!places.isEmpty()) {
      clauses.add(words + " in " + Quoted.few(places, mostNamed));
    }
  }
}
