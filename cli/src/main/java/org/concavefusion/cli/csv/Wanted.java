package org.concavefusion.cli.csv;

import java.util.ArrayList;
import java.util.List;
import org.concavefusion.core.table.Column;

/**
 * The columns that a command reads. Any other only passes through. A name that the file lacks is
 * left for the analysis to report.
 *
 * @param guessed columns whose type follows from their cells
 * @param typed columns whose type a model dictates
 * @param others whether to read all other columns too, as far as their cells agree on a type
 */
public record Wanted(List<String> guessed, List<Column> typed, boolean others) {
  /** Copies the lists. */
  public Wanted {
    guessed = List.copyOf(guessed);
    typed = List.copyOf(typed);
  }

  List<String> names() {
    List<String> names = new ArrayList<>(guessed);
    for (Column column : typed) {
      names.add(column.name());
    }
    return names;
  }
}
