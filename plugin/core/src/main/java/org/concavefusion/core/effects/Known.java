package org.concavefusion.core.effects;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.model.Condition;
import org.concavefusion.core.table.ColumnType;

/** A column that may tell who is who, with each row in a cell: a category, or a range of values. */
public final class Known {
  /** A number is searched in so many ranges of equal count. */
  private static final int RANGES = 20;

  private final int covariate;
  private final List<Integer> terms;
  private final boolean ordered;
  private final int[] cells;
  private final double[] cuts;
  private final double[] values;

  private Known(Cases cases, int covariate) {
    Encoding encoding = cases.encoding();
    this.covariate = covariate;
    terms = termsOf(encoding, covariate);
    ordered = encoding.covariates().get(covariate).type() != ColumnType.TEXT;
    cells = new int[cases.size()];
    values = cases.column(this::value);
    cuts = ordered ? cuts(Quantiles.sorted(values)) : new double[terms.size()];
    Arrays.setAll(cells, row -> ordered ? Quantiles.below(cuts, values[row]) : (int) values[row]);
  }

  /** The columns whose effect is not among those that may differ, in the order of their names. */
  public static List<Known> of(Cases cases) {
    Encoding encoding = cases.encoding();
    return IntStream.range(encoding.differing(), encoding.terms().size())
        .mapToObj(term -> encoding.terms().get(term).covariate())
        .distinct()
        .sorted(Comparator.comparing(index -> encoding.covariates().get(index).name()))
        .map(covariate -> new Known(cases, covariate))
        .filter(known -> known.count() > 1)
        .toList();
  }

  static List<Integer> termsOf(Encoding encoding, int covariate) {
    return IntStream.range(0, encoding.terms().size())
        .filter(term -> encoding.terms().get(term).covariate() == covariate)
        .boxed()
        .toList();
  }

  private double value(double[] row) {
    if (ordered) {
      return row[terms.get(0)];
    }
    int level = terms.size();
    while (level > 0 && row[terms.get(level - 1)] == 0) {
      level--;
    }
    return level;
  }

  private static double[] cuts(double[] sorted) {
    List<Double> cuts = new ArrayList<>();
    for (int range = 1; range < RANGES && sorted.length > 0; range++) {
      double value = Quantiles.at(sorted, (double) range / RANGES);
      int next = Quantiles.below(sorted, Math.nextUp(value));
      next = next == sorted.length ? Quantiles.below(sorted, value) : next;
      if (next > 0) {
        cuts.add(between(sorted[next - 1], sorted[next]));
      }
    }
    return cuts.stream().mapToDouble(Double::doubleValue).distinct().sorted().toArray();
  }

  /** The number with the fewest digits that is at least the first and below the second. */
  public static double between(double low, double high) {
    BigDecimal exact = BigDecimal.valueOf(low);
    for (int scale = -(int) Math.ceil(Math.log10(high - low)) - 1; ; scale++) {
      double rounded = exact.setScale(scale, RoundingMode.CEILING).doubleValue();
      if (rounded < high) {
        return rounded;
      }
    }
  }

  /** Its index among the encoding's covariates. */
  public int covariate() {
    return covariate;
  }

  /** Whether its cells are ranges, which rise. */
  public boolean ordered() {
    return ordered;
  }

  /** Whether it has enough values for an effect to change smoothly along it. */
  boolean gradual() {
    return ordered && count() > 2;
  }

  /** The number of cells. */
  public int count() {
    return cuts.length + 1;
  }

  /** A row's cell. */
  public int cell(int row) {
    return cells[row];
  }

  /** A row's number. */
  public double number(int row) {
    return values[row];
  }

  /** The term of a number. */
  public int term() {
    return terms.get(0);
  }

  /** The condition that a number lies beyond a cell. */
  public Condition above(int cell) {
    return new Condition(terms, cuts[cell], true);
  }

  /** The condition that a category is among some cells, which are neither none nor all. */
  public Condition among(IntPredicate cell) {
    boolean baseline = cell.test(0);
    return new Condition(
        IntStream.range(1, count())
            .filter(level -> cell.test(level) != baseline)
            .mapToObj(level -> terms.get(level - 1))
            .toList(),
        0.5,
        !baseline);
  }
}
