package org.concavefusion.cli.csv;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.concavefusion.core.job.Monitor;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;

/** One pass over the rows below the header, which leaves out what is no row and says so. */
final class DataRows implements Closeable {
  private static final String[] TOTAL_LABELS = {
    "total", "totals", "total:", "grand total", "sum", "summe", "gesamt"
  };

  private final TextFile file;
  private final Records records;
  private final int width;
  private Cells current = new Cells();
  private Cells ahead = new Cells();
  private boolean more;
  private boolean labelSeen;
  private long count;
  private long totalsLine;
  private long emptyLines;
  private long shortRows;
  private long firstShortLine;

  DataRows(TextFile file, Header header, Monitor monitor) throws IOException {
    this.file = file;
    width = header.names().size();
    records = new Records(file, header.delimiter(), header.line(), monitor);
  }

  /** Moves to the next row, and says whether there is one. */
  boolean next() {
    if (ahead.line() == 0 && records.next(ahead)) {
      lookAhead();
    }
    if (!more) {
      return false;
    }
    Cells spare = current;
    current = ahead;
    ahead = spare;
    count++;
    checkWidth();
    lookAhead();
    if (hasTotalLabel()) {
      // Where the label also stands higher up, it is a category.
      totalsLine = more || labelSeen ? 0 : current.line();
      labelSeen = true;
    }
    return true;
  }

  private void lookAhead() {
    int skipped = 0;
    for (more = records.next(ahead); more && isNoRow(ahead); more = records.next(ahead)) {
      skipped++;
    }
    emptyLines += more ? skipped : 0;
  }

  /** An empty line, or the fence that closes a table pasted from Markdown. */
  private static boolean isNoRow(Cells cells) {
    return cells.isBlank() || Cells.matches("```", cells.chars(), 0, cells.length(), false);
  }

  private void checkWidth() {
    if (current.count() < width) {
      firstShortLine = shortRows++ == 0 ? current.line() : firstShortLine;
    }
    for (int cell = width; cell < current.count(); cell++) {
      if (!current.isEmpty(cell)) {
        throw new InputException(
            "Line "
                + current.line()
                + " of '"
                + file.name()
                + "' has "
                + Words.count(current.count(), "cell")
                + ", but there "
                + (width == 1 ? "is " : "are ")
                + Words.count(width, "column name")
                + ". Put quotation marks around a cell that holds the delimiter, or add the missing name.");
      }
    }
  }

  private boolean hasTotalLabel() {
    int start = current.start(0);
    if (start == current.rawEnd(0) || current.chars()[start] < 'A') {
      return false;
    }
    return Cells.matchesAny(TOTAL_LABELS, current.chars(), start, current.end(0, start), true);
  }

  /** The rows so far. */
  long count() {
    return count;
  }

  Cells cells() {
    return current;
  }

  /** Gives the current row's cells away, for a buffer that a later row overwrites. */
  Cells exchange(Cells spare) {
    Cells given = current;
    current = spare;
    return given;
  }

  /** Whether this is the last row and sums up the others. */
  boolean isTotals() {
    return totalsLine > 0;
  }

  /** What the pass has left out or filled in so far. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (emptyLines > 0) {
      warnings.add("Skipped " + Words.count(emptyLines, "empty line") + " between the rows.");
    }
    if (shortRows > 0) {
      warnings.add(
          (shortRows == 1
                  ? "Line " + firstShortLine + " has"
                  : Words.count(shortRows, "row")
                      + ", the first on line "
                      + firstShortLine
                      + ", have")
              + " fewer cells than there are column names. The last columns were read as missing there.");
    }
    if (isTotals()) {
      warnings.add(
          "Line "
              + totalsLine
              + " is labelled as a total, so its values were read as missing. If it is an ordinary row, change the label.");
    }
    return warnings;
  }

  @Override
  public void close() throws IOException {
    records.close();
  }
}
