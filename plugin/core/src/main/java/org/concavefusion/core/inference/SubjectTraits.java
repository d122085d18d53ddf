package org.concavefusion.core.inference;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import org.concavefusion.core.design.SubjectColumn;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.Row;

/**
 * Makes one row of each subject's, so that a profile counts it once: the mean of each number, and
 * the commonest of each category.
 */
final class SubjectTraits {
  private final List<Column> columns;
  private final List<Integer> watched;
  private final SubjectColumn subject;
  private final Map<String, Traits> subjects = new TreeMap<>();

  SubjectTraits(List<Column> columns, List<Integer> watched, SubjectColumn subject) {
    this.columns = columns;
    this.watched = watched;
    this.subject = subject;
  }

  /** Takes a row with its subgroup, or with {@link Tally#NO_GROUP}. */
  void add(Row row, int group) {
    Traits traits = subjects.computeIfAbsent(subject.read(row), absent -> new Traits());
    traits.group = Math.max(traits.group, group);
    for (int at = 0; at < watched.size(); at++) {
      int column = watched.get(at);
      if (row.isMissing(column)) {
        continue;
      }
      if (columns.get(column).type().isNumeric()) {
        traits.add(at, row.number(column));
      } else {
        traits.add(at, SubjectColumn.label(row, column, columns.get(column).type()));
      }
    }
  }

  /** Hands on each subject's row with its subgroup. */
  void forEach(ObjIntConsumer<Row> visitor) {
    subjects.values().forEach(traits -> visitor.accept(traits, traits.group));
  }

  private final class Traits implements Row {
    private final double[] means = new double[watched.size()];
    private final int[] counts = new int[watched.size()];
    private final String[] firsts = new String[watched.size()];

    /** By column and category, the rows that differ from the first; most columns have none. */
    private final Map<Integer, Map<String, Integer>> others = new TreeMap<>();

    private int group = Tally.NO_GROUP;

    void add(int at, double value) {
      means[at] += Double.isFinite(value) ? (value - means[at]) / ++counts[at] : 0;
    }

    void add(int at, String category) {
      firsts[at] = counts[at] == 0 ? category : firsts[at];
      if (category.equals(firsts[at])) {
        counts[at] += category.isEmpty() ? 0 : 1;
      } else if (!category.isEmpty()) {
        others.computeIfAbsent(at, absent -> new TreeMap<>()).merge(category, 1, Integer::sum);
      }
    }

    @Override
    public boolean isMissing(int column) {
      return counts[watched.indexOf(column)] == 0;
    }

    @Override
    public double number(int column) {
      return means[watched.indexOf(column)];
    }

    @Override
    public boolean flag(int column) {
      return Boolean.parseBoolean(text(column));
    }

    @Override
    public String text(int column) {
      int at = watched.indexOf(column);
      Map<String, Integer> all = new TreeMap<>(others.getOrDefault(at, Map.of()));
      all.put(firsts[at], counts[at]);
      return Collections.max(all.entrySet(), Map.Entry.comparingByValue()).getKey();
    }
  }
}
