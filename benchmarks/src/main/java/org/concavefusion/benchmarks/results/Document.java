package org.concavefusion.benchmarks.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A Markdown page whose tables stand between comments "table NAME" and "end". */
public record Document(Path file) {
  private static final String END = "<!-- end -->";
  private static final Pattern RIVAL = Pattern.compile(" (mclust|flexmix|lcmm):");

  /** Replaces a table; or with {@code keepOtherRows}, only the rows that were measured again. */
  public void refresh(Table table, boolean keepOtherRows) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(file));
    String marker = "<!-- table " + table.id() + " -->";
    int start = lines.indexOf(marker) + 1;
    int length = lines.subList(start, lines.size()).indexOf(END);
    if (start == 0 || length < 0) {
      throw new IOException(file + " lacks the lines " + marker + " and " + END + ".");
    }
    List<String> old = lines.subList(start, start + length);
    List<String> measured = table.lines().stream().map(line -> withRivals(line, old)).toList();
    List<String> fresh = keepOtherRows ? merge(old, measured) : measured;
    old.clear();
    old.add("");
    old.addAll(fresh);
    old.add("");
    Path partial = file.resolveSibling(file.getFileName() + ".partial");
    Files.writeString(partial, String.join("\n", lines) + "\n");
    Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
  }

  /** R's answers do not depend on our code, so where it was not asked, the page's figures stand. */
  private static String withRivals(String line, List<String> old) {
    List<String[]> rows =
        old.stream().filter(row -> row.startsWith("|")).map(row -> row.split("\\|", -1)).toList();
    String[] cells = line.split("\\|", -1);
    for (String[] row : rows) {
      for (int at = 0;
          row.length == cells.length && row[1].equals(cells[1]) && at < row.length;
          at++) {
        if (cells[at].isBlank() && RIVAL.matcher(rows.get(0)[at]).lookingAt()) {
          cells[at] = row[at];
        }
      }
    }
    return String.join("|", cells);
  }

  private static List<String> merge(List<String> old, List<String> fresh) {
    Map<String, String> byFirstCell = new LinkedHashMap<>();
    for (List<String> lines : List.of(old, fresh)) {
      lines.stream()
          .filter(line -> line.startsWith("|"))
          .forEach(line -> byFirstCell.put(line.substring(0, line.indexOf('|', 1)), line));
    }
    return List.copyOf(byFirstCell.values());
  }
}
