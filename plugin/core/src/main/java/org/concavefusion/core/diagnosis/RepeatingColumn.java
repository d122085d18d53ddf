package org.concavefusion.core.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.FDistribution;
import org.concavefusion.core.design.SubjectColumn;
import org.concavefusion.core.design.TableLimits;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Row;

/** A column that may repeat like an ID, and how alike the rows are that share a value of it. */
final class RepeatingColumn {
  /** A column with fewer repeated values is a category. */
  private static final int LEAST_VALUES = 8;

  private static final double SIGNIFICANCE = 1e-4;

  private static final Pattern WHOLE = Pattern.compile("-?\\d+(\\.0*)?");

  /** A fraction, or a date. */
  private static final Pattern NO_ID =
      Pattern.compile(
          "-?\\d*[.,]\\d*[1-9]\\d*([eE]-?\\d+)?|(\\d{4}[-/]\\d\\d?[-/]\\d\\d?|\\d\\d?[./]\\d\\d?[./]\\d{4})([ T].*)?");

  private final Column column;
  private final int index;

  /** By value, the places of its rows among the residuals. */
  private final Map<String, List<Integer>> rows = new HashMap<>();

  private boolean possible = true;
  private boolean numbers = true;

  RepeatingColumn(Column column, int index) {
    this.column = column;
    this.index = index;
  }

  String name() {
    return column.name();
  }

  /** Notes a row's value, with its place among the residuals; false once the column is no ID. */
  boolean add(Row row, int place) {
    String label = SubjectColumn.label(row, index, column.type());
    if (label.isEmpty() || label.equals("NA") || label.length() > TableLimits.CATEGORY_LENGTH) {
      return true;
    }
    if (!rows.containsKey(label)) {
      possible =
          column.type() != ColumnType.DATE
              && column.type() != ColumnType.TIME
              && !NO_ID.matcher(label).matches();
      numbers &= WHOLE.matcher(label).matches();
    }
    rows.computeIfAbsent(label, absent -> new ArrayList<>()).add(place);
    return possible;
  }

  /** The correlation between two rows with the same value, or 0 where it could be chance. */
  double share(double[] residuals) {
    List<String> repeated =
        rows.keySet().stream()
            .filter(label -> rows.get(label).size() > 1)
            .sorted(
                numbers
                    ? Comparator.comparingDouble(Double::parseDouble)
                    : Comparator.<String>naturalOrder())
            .toList();
    int count = repeated.stream().mapToInt(label -> rows.get(label).size()).sum();
    int values = repeated.size();
    // A few values that meet by chance make no ID.
    if (!possible || values < LEAST_VALUES || count < rows.size() - values) {
      return 0;
    }
    double[] means = new double[values];
    double[] sizes = new double[values];
    double within = 0;
    for (int at = 0; at < values; at++) {
      double[] own =
          rows.get(repeated.get(at)).stream().mapToDouble(row -> residuals[row]).toArray();
      means[at] = Vectors.mean(own);
      sizes[at] = own.length;
      for (double value : own) {
        within += (value - means[at]) * (value - means[at]) / (count - values);
      }
    }
    double between = numbers ? betweenNeighbours(means, sizes) : between(means, sizes, count);
    double freedom = (values - 1) * (numbers ? 2.0 / 3 : 1);
    return between > within
            && (within == 0
                || FDistribution.of(freedom, count - values).survivalProbability(between / within)
                    < SIGNIFICANCE)
        ? (between - within) / (between + ((double) count / values - 1) * within)
        : 0;
  }

  private static double between(double[] means, double[] sizes, int count) {
    double mean = Vectors.dot(means, sizes, means.length) / count;
    return IntStream.range(0, means.length)
            .mapToDouble(at -> sizes[at] * Math.pow(means[at] - mean, 2))
            .sum()
        / (means.length - 1);
  }

  /** A number such as an age may have a smooth effect, but an ID tells nothing of the next one. */
  private static double betweenNeighbours(double[] means, double[] sizes) {
    return IntStream.range(1, means.length)
            .mapToDouble(
                at -> Math.pow(means[at] - means[at - 1], 2) / (1 / sizes[at] + 1 / sizes[at - 1]))
            .sum()
        / (means.length - 1);
  }
}
