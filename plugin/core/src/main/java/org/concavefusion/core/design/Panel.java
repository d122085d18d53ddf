package org.concavefusion.core.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Which rows of a design belong to which subject. Each subject's rows lie together. */
public final class Panel {
  private final List<String> names;
  private final int[] starts;

  /** Takes each subject's first row, and after the last of them the number of rows. */
  Panel(List<String> names, int[] starts) {
    this.names = names;
    this.starts = starts;
  }

  /** The number of subjects. */
  public int count() {
    return names.size();
  }

  public String name(int subject) {
    return names.get(subject);
  }

  /** A subject's first row. */
  public int from(int subject) {
    return starts[subject];
  }

  /** The row after its last. */
  public int to(int subject) {
    return starts[subject + 1];
  }

  /** The number of its rows. */
  public int size(int subject) {
    return to(subject) - from(subject);
  }

  /** The subject of a row. */
  public int of(int row) {
    int found = Arrays.binarySearch(starts, row);
    return found >= 0 ? found : -found - 2;
  }

  /** How many subjects have more than one value in a column. */
  public int varying(double[] column) {
    int varying = 0;
    for (int subject = 0; subject < count(); subject++) {
      int row = from(subject) + 1;
      while (row < to(subject) && column[row] == column[row - 1]) {
        row++;
      }
      varying += row < to(subject) ? 1 : 0;
    }
    return varying;
  }

  /** The subjects of some rows, among which each subject's still lie together. */
  Panel select(int[] rows) {
    List<String> kept = new ArrayList<>();
    IntStream.Builder firsts = IntStream.builder();
    for (int at = 0, subject = -1; at < rows.length; at++) {
      if (subject < 0 || rows[at] < from(subject) || rows[at] >= to(subject)) {
        subject = of(rows[at]);
        kept.add(name(subject));
        firsts.add(at);
      }
    }
    return new Panel(kept, firsts.add(rows.length).build().toArray());
  }
}
