package org.concavefusion.core.screening;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.concavefusion.core.design.Quoted;

/** The columns that cannot serve as covariates, gathered into one sentence for each cause. */
final class Skipped {
  private static final int MOST_NAMED = 8;

  enum Cause {
    UNREADABLE("neither numbers, categories nor dates"),
    IDENTIFIER("named like an ID, or the output of an earlier fit"),
    GAPS("missing in more than half of the rows"),
    CONSTANT("the same value in every row"),
    FREE_TEXT("too many different texts to be categories");

    private final String words;

    Cause(String words) {
      this.words = words;
    }
  }

  private final Map<Cause, List<String>> names = new EnumMap<>(Cause.class);

  void add(Cause cause, String name) {
    names.computeIfAbsent(cause, unused -> new ArrayList<>()).add(name);
  }

  List<String> sentences() {
    return names.entrySet().stream()
        .map(
            entry ->
                (entry.getValue().size() == 1 ? "Column " : "Columns ")
                    + Quoted.names(entry.getValue(), MOST_NAMED)
                    + (entry.getValue().size() == 1 ? " was" : " were")
                    + " not used: "
                    + entry.getKey().words
                    + ".")
        .toList();
  }
}
