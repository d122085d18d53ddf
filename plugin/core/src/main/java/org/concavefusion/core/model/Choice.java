package org.concavefusion.core.model;

import java.util.List;

/**
 * The answer within a model, as indices.
 *
 * @param solution the chosen solution
 * @param path the path that proposed it
 * @param point the point of that path which proposed it, or came nearest to doing so
 * @param warnings those that hold for this answer only, and go when another is picked
 */
public record Choice(int solution, int path, int point, List<String> warnings) {
  /** Copies the warnings. */
  public Choice {
    warnings = List.copyOf(warnings);
  }

  /** An answer without warnings of its own. */
  public Choice(int solution, int path, int point) {
    this(solution, path, point, List.of());
  }
}
