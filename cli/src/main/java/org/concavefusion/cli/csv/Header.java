package org.concavefusion.cli.csv;

import java.util.List;

/**
 * Where a table starts in its file, and what its columns are called.
 *
 * @param line the line of the names
 * @param names without surrounding spaces; a column may have none
 * @param titleLines the lines above that hold something
 */
record Header(char delimiter, long line, List<String> names, int titleLines) {
  /** How the analysis calls a column. */
  String name(int column) {
    return names.get(column).isEmpty() ? "Column " + (column + 1) : names.get(column);
  }
}
