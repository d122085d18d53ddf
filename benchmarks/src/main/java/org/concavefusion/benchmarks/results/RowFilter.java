package org.concavefusion.benchmarks.results;

import java.util.List;
import java.util.regex.Pattern;

/**
 * The rows that {@code --only} asks for.
 *
 * @param patterns row names, in which {@code *} stands for any text; none means every row
 */
public record RowFilter(List<String> patterns) {
  /** Copies the patterns. */
  public RowFilter {
    patterns = List.copyOf(patterns);
  }

  /** Whether the row of that name is to be run. */
  public boolean includes(String row) {
    return patterns.isEmpty()
        || patterns.stream()
            .anyMatch(pattern -> row.matches(Pattern.quote(pattern).replace("*", "\\E.*\\Q")));
  }
}
