package org.concavefusion.cli.csv;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.concavefusion.core.job.Monitor;
import org.concavefusion.core.message.InputException;

/**
 * Finds the delimiter and the line of column names together. The names that the command asks for
 * are the best evidence for both; the shape of the first lines decides the rest.
 */
final class HeaderSearch {
  /** Where two fit equally, the comma loses: it also stands in names and in numbers. */
  private static final String DELIMITERS = "\t;|,";

  private static final int MOST_CANDIDATES = 100;
  private static final int MOST_CHARS = 200_000;
  private static final int FOLLOWERS = 5;

  private final TextFile file;
  private final Optional<Integer> statedLine;
  private final Set<String> wanted = new HashSet<>();
  private Header best;
  private int bestScore = -1;
  private InputException failure;

  private record Line(long number, List<String> cells) {}

  private HeaderSearch(TextFile file, Optional<Integer> statedLine, List<String> names) {
    this.file = file;
    this.statedLine = statedLine;
    for (String name : names) {
      wanted.add(looseKey(name));
    }
  }

  static Header find(TextFile file, CsvOptions options, List<String> names) throws IOException {
    HeaderSearch search = new HeaderSearch(file, options.headerLine(), names);
    String delimiters =
        options.delimiter().isPresent() ? options.delimiter().get().toString() : DELIMITERS;
    search.consider(delimiters, 1);
    if (search.bestScore < score(search.wanted.size(), true, true) || search.wanted.isEmpty()) {
      search.bestScore = -1;
      search.consider(delimiters, options.headerLine().isPresent() ? 1 : MOST_CANDIDATES);
    }
    return search.result();
  }

  /** Each piece of evidence outweighs all that follow it. */
  private static int score(int names, boolean headsTable, boolean full) {
    return 4 * names + (headsTable ? 2 : 0) + (full ? 1 : 0);
  }

  private void consider(String delimiters, int candidates) throws IOException {
    for (int at = 0; at < delimiters.length(); at++) {
      char delimiter = delimiters.charAt(at);
      consider(delimiter, firstLines(delimiter, candidates + FOLLOWERS), candidates);
    }
  }

  private void consider(char delimiter, List<Line> lines, int candidates) {
    int titleLines = 0;
    for (int index = 0; index < Math.min(candidates, lines.size()); index++) {
      Line line = lines.get(index);
      int score = score(namesIn(line), headsTable(lines, index), isFull(line));
      if (score > bestScore) {
        bestScore = score;
        best = new Header(delimiter, line.number(), line.cells(), titleLines);
      }
      // Excel's line that names the delimiter is no title.
      titleLines += line.cells().get(0).startsWith("sep=") ? 0 : 1;
    }
  }

  private List<Line> firstLines(char delimiter, int most) throws IOException {
    List<Line> lines = new ArrayList<>();
    Cells cells = new Cells();
    try (Records records = new Records(file, delimiter, statedLine.orElse(1), Monitor.SILENT)) {
      long chars = 0;
      while (lines.size() < most
          && (chars < MOST_CHARS || lines.size() < 3)
          && records.next(cells)) {
        if (!cells.isBlank()) {
          List<String> texts = new ArrayList<>(cells.count());
          for (int cell = 0; cell < cells.count(); cell++) {
            texts.add(cells.text(cell));
          }
          lines.add(new Line(cells.line(), texts));
          chars += cells.length() + cells.count();
        }
      }
    } catch (InputException e) {
      // A wrong delimiter makes quotes look misplaced and lines look like huge cells.
      failure = lines.isEmpty() ? e : failure;
    }
    return lines;
  }

  private int namesIn(Line line) {
    Set<String> found = new HashSet<>();
    for (String cell : line.cells()) {
      String key = looseKey(cell);
      if (!cell.isEmpty() && wanted.contains(key)) {
        found.add(key);
      }
    }
    return found.size();
  }

  /** Whether the line has several cells, and as many as most of the next lines. */
  private static boolean headsTable(List<Line> lines, int index) {
    int width = lines.get(index).cells().size();
    int followers = Math.min(FOLLOWERS, lines.size() - index - 1);
    int alike = 0;
    for (int next = index + 1; next <= index + followers; next++) {
      alike += lines.get(next).cells().size() == width ? 1 : 0;
    }
    return width > 1 && (2 * alike > followers || lines.size() == 1);
  }

  private static boolean isFull(Line line) {
    return 2 * Collections.frequency(line.cells(), "") < line.cells().size();
  }

  private Header result() {
    if (bestScore < score(0, true, false) && failure != null) {
      throw failure;
    }
    if (best == null) {
      throw new InputException(
          "'"
              + file.name()
              + "' is empty"
              + (statedLine.isPresent() ? " from line " + statedLine.get() + " on" : "")
              + ". It needs a line of column names and then the rows.");
    }
    if (bestScore < score(1, false, false)
        && statedLine.isEmpty()
        && holdsMostlyNumbers(best.names())) {
      throw new InputException(
          "'"
              + file.name()
              + "' seems to have no column names: line "
              + best.line()
              + " holds numbers. Put a line of names above the rows.");
    }
    return best;
  }

  private static boolean holdsMostlyNumbers(List<String> cells) {
    NumberParser parser = new NumberParser();
    int numbers = 0;
    for (String cell : cells) {
      numbers += parser.isNumber(cell.toCharArray(), 0, cell.length()) ? 1 : 0;
    }
    return 2 * numbers > cells.size();
  }

  /** A text's letters and digits, in lower case; or all of it, if it has none. */
  private static String looseKey(String text) {
    StringBuilder key = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      if (Character.isLetterOrDigit(text.charAt(at))) {
        key.append(Character.toLowerCase(text.charAt(at)));
      }
    }
    return key.length() == 0 ? text : key.toString();
  }
}
