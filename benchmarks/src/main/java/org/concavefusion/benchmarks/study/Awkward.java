package org.concavefusion.benchmarks.study;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;

/**
 * A design that the straight model gets wrong. Its columns are y and x1, x2 and so on.
 *
 * @param named whether the effect of x1 is named as one that may differ
 */
record Awkward(String name, int groups, boolean named, Function<Random, Draw> row) {
  /**
   * One row.
   *
   * @param effect of x1 on the expected response, at this row and in its group
   */
  record Draw(int group, double y, double effect, List<Object> terms) {
    Draw(int group, double y, double effect, Object... terms) {
      this(group, y, effect, List.of(terms));
    }
  }

  /** The designs, by name. */
  static final List<Awkward> ALL =
      List.of(
          new Awkward("crossing", 2, false, Awkward::crossing),
          new Awkward("unequal", 2, false, Awkward::unequal),
          new Awkward("log-two", 2, false, random -> logNormal(random, random.nextInt(2))),
          new Awkward("curve-two", 2, false, random -> wave(random, random.nextInt(2))),
          new Awkward("two-of-eight", 2, false, random -> several(random, 8, 2)),
          new Awkward("three-of-ten", 2, false, random -> several(random, 10, 3)),
          new Awkward("heaped-two", 2, false, random -> heaped(random, random.nextInt(2))),
          new Awkward("older", 2, false, Awkward::older),
          new Awkward("regions", 2, false, Awkward::regions),
          new Awkward("households", 2, false, Awkward::households),
          new Awkward("dates", 2, true, Awkward::dates),
          new Awkward("elasticity", 1, true, Awkward::elasticity),
          new Awkward("code", 1, false, Awkward::code),
          new Awkward("months", 1, false, Awkward::months),
          new Awkward("steps", 1, false, Awkward::steps),
          new Awkward("identity", 1, false, Awkward::identity),
          new Awkward("wave", 1, false, random -> wave(random, 0)),
          new Awkward("saturating", 1, false, Awkward::saturating),
          new Awkward("log", 1, false, random -> logNormal(random, 0)),
          new Awkward("spread", 1, false, Awkward::spread),
          new Awkward("heaped", 1, false, random -> heaped(random, 0)),
          new Awkward("interaction", 1, false, Awkward::interaction),
          new Awkward("two-by-two", 1, false, Awkward::twoByTwo));

  static Awkward of(String name) {
    return ALL.stream().filter(design -> design.name.equals(name)).findFirst().orElseThrow();
  }

  List<Draw> draw(int rows, long seed) {
    Random random = new Random(new Random(seed).nextLong());
    return IntStream.range(0, rows).mapToObj(at -> row.apply(random)).toList();
  }

  static ResultTable table(List<Draw> draws) {
    List<Column> columns = new ArrayList<>(List.of(new Column("y", ColumnType.NUMBER)));
    for (Object term : draws.get(0).terms()) {
      columns.add(
          new Column(
              "x" + columns.size(), term instanceof String ? ColumnType.TEXT : ColumnType.NUMBER));
    }
    List<List<Object>> rows = new ArrayList<>();
    for (Draw draw : draws) {
      rows.add(new ArrayList<>(List.<Object>of(draw.y())));
      rows.get(rows.size() - 1).addAll(draw.terms());
    }
    return new ResultTable(columns, rows);
  }

  FitSettings settings(ResultTable table) {
    List<String> names = table.columns().stream().skip(1).map(Column::name).toList();
    int first = named ? 1 : 0;
    return FitSettings.of("y")
        .slopes(names.subList(0, first))
        .covariates(names.subList(first, names.size()))
        .build();
  }

  private static Draw crossing(Random random) {
    int group = random.nextInt(2);
    double x = random.nextDouble(5, 8);
    double slope = 8 * group - 4;
    return new Draw(group, 30 + slope * (x - 6.5) + 0.7 * random.nextGaussian(), slope, x);
  }

  private static Draw unequal(Random random) {
    int group = random.nextInt(2);
    double x = random.nextGaussian();
    return new Draw(group, 12 * group + 2 * x + (1 + 3 * group) * random.nextGaussian(), 2, x);
  }

  private static Draw logNormal(Random random, int group) {
    double x = 50 + 12 * random.nextGaussian();
    double median = Math.exp(3 + 2 * group + 0.03 * x);
    return new Draw(
        group, median * Math.exp(0.4 * random.nextGaussian()), 0.03 * median * Math.exp(0.08), x);
  }

  private static Draw wave(Random random, int group) {
    double x = random.nextDouble(0, 6);
    return new Draw(
        group,
        2.5 * group + 3 * Math.sin(x) + x + 0.5 * random.nextGaussian(),
        3 * Math.cos(x) + 1,
        x);
  }

  private static Draw several(Random random, int terms, int differing) {
    int group = random.nextInt(2);
    List<Object> values = new ArrayList<>();
    double y = 0.5 * random.nextGaussian();
    for (int term = 0; term < terms; term++) {
      double x = random.nextGaussian();
      y += (term < differing ? 3 * group - 1 : 0.7) * x;
      values.add(x);
    }
    return new Draw(group, y, 3 * group - 1, values);
  }

  /** Half of the answers are rounded to tens, and the others to whole numbers. */
  private static Draw heaped(Random random, int group) {
    double x = random.nextGaussian();
    double step = random.nextBoolean() ? 10 : 1;
    return new Draw(
        group,
        step * Math.rint((60 + 45 * group + 2 * x + 8 * random.nextGaussian()) / step),
        2,
        x);
  }

  /** Groups that overlap, and whose ages differ. */
  private static Draw older(Random random) {
    int group = random.nextInt(2);
    double x = random.nextGaussian();
    return new Draw(
        group,
        2.5 * group + x + random.nextGaussian(),
        1,
        x,
        38 + 14 * group + 8 * random.nextGaussian());
  }

  /** Twelve categories with levels of their own, in each of which one group is much the larger. */
  private static Draw regions(Random random) {
    int region = random.nextInt(12);
    int group = random.nextDouble() < (region % 3 == 0 ? 0.85 : 0.25) ? 1 : 0;
    double x = random.nextGaussian();
    return new Draw(
        group, 6 * group + x + 0.7 * region + random.nextGaussian(), 1, x, "Region " + region);
  }

  /** A small whole number foretells the group, and has no effect. */
  private static Draw households(Random random) {
    int group = random.nextInt(2);
    double x = random.nextGaussian() + group;
    return new Draw(
        group,
        10 + 6 * group + x + random.nextGaussian(),
        1,
        x,
        1.0 + 2 * group + random.nextInt(3));
  }

  /** Fourteen numbered sites, each with a level of its own. */
  private static Draw steps(Random random) {
    int site = random.nextInt(14);
    return new Draw(
        0, 20 + 1.5 * Math.sin(site * site) + random.nextGaussian(), Double.NaN, (double) site);
  }

  /** Shares that add up to one, but for their rounding. */
  private static Draw identity(Random random) {
    double first = random.nextDouble(0, 400);
    double second = random.nextDouble(0, 400);
    return new Draw(
        0,
        Math.rint(1000 - first - second) / 1000,
        Double.NaN,
        Math.rint(first) / 1000,
        Math.rint(second) / 1000);
  }

  private static Draw dates(Random random) {
    int group = random.nextInt(2);
    int day = random.nextInt(1000);
    double slope = 0.05 + 0.07 * group;
    return new Draw(
        group,
        100 + slope * day + 4 * random.nextGaussian(),
        slope,
        LocalDate.of(2015, 1, 1).plusDays(day).toString());
  }

  private static Draw elasticity(Random random) {
    double price = random.nextDouble(2, 10);
    double median = 5000 / (price * price);
    return new Draw(
        0,
        Math.rint(median * Math.exp(0.25 * random.nextGaussian())),
        -2 * median * Math.exp(0.03125) / price,
        price);
  }

  private static Draw code(Random random) {
    double x = random.nextDouble(0, 20);
    return new Draw(
        0, 10 + 2 * x + 3 * random.nextGaussian(), 2, random.nextInt(10) == 0 ? -99.0 : x);
  }

  private static Draw months(Random random) {
    int month = random.nextInt(24);
    int year = 2019 + month / 12;
    return new Draw(
        0, 100 + 3 * month + 4 * random.nextGaussian(), 3, 100.0 * year + month % 12 + 1);
  }

  private static Draw saturating(Random random) {
    double x = Math.exp(random.nextDouble(0, 4));
    return new Draw(0, 5 * Math.log(x) + random.nextGaussian(), 5 / x, x);
  }

  private static Draw spread(Random random) {
    double x = random.nextDouble(1, 10);
    double other = random.nextDouble(0, 5);
    double mean = 3 * x + 2 * other;
    return new Draw(0, mean - 10 + 0.25 * mean * random.nextGaussian(), 3, x, other);
  }

  /** The same with two yes/no covariates, whose residuals have two peaks. */
  private static Draw twoByTwo(Random random) {
    double first = random.nextInt(2);
    double second = random.nextInt(2);
    return new Draw(0, 6 * first * second + 0.5 * random.nextGaussian(), Double.NaN, first, second);
  }

  /** The effect of x1 depends on a yes/no covariate, which is no hidden group. */
  private static Draw interaction(Random random) {
    double x = random.nextGaussian();
    double yes = random.nextInt(2);
    return new Draw(0, (1 + 3 * yes) * x + 0.5 * random.nextGaussian(), Double.NaN, x, yes);
  }
}
