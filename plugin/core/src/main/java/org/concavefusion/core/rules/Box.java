package org.concavefusion.core.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concavefusion.core.effects.Cases;
import org.concavefusion.core.effects.Known;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Condition;
import org.concavefusion.core.model.Region;

/** Finds the few conditions that together best part a hidden group from the other rows. */
final class Box {
  private static final int MOST_CONDITIONS = 3;

  /** A further condition must add this share to what the rule explains, so that it stays short. */
  private static final double WORTH_WORDS = 0.08;

  /** And so much chi-square, besides the charge for the choice of its column. */
  private static final double BEYOND_CHANCE = 7;

  /** A first condition within chance that explains less than this share starts no rule. */
  private static final double NEXT_TO_NOTHING = 0.01;

  private final Cases cases;
  private final List<Known> known;

  /** Each row's weight, as a share of all. */
  private final double[] weights;

  /** That times the row's probability of the group, less its mean. */
  private final double[] excess;

  private final double variance;

  /**
   * A condition on one column.
   *
   * @param explained the variance of the probabilities between the box and the other rows
   */
  private record Side(Known column, Condition condition, double explained) {}

  private Box(Cases cases, List<Known> known, int group) {
    this.cases = cases;
    this.known = known;
    double total = Arrays.stream(cases.weights()).sum();
    weights = Arrays.stream(cases.weights()).map(weight -> weight / total).toArray();
    double[] shares = cases.shares(group);
    double mean = cases.mean(shares);
    excess = new double[shares.length];
    Arrays.setAll(excess, row -> weights[row] * (shares[row] - mean));
    variance = cases.mean(Arrays.stream(shares).map(one -> (one - mean) * (one - mean)).toArray());
  }

  /** The box in which the group is common, or all that lies outside one in which it is rare. */
  static Optional<Region> find(Cases cases, List<Known> known, int group, Job job) {
    return new Box(cases, known, group).find(job);
  }

  private Optional<Region> find(Job job) {
    List<Side> best = List.of();
    double reached = 0;
    double chance = variance * (BEYOND_CHANCE + 2 * Math.log(known.size())) / cases.units();
    // The first condition parts the rows alike from either side, so both are grown.
    for (boolean turned : new boolean[] {false, true}) {
      List<Side> sides = new ArrayList<>();
      double explained = 0;
      while (sides.size() < MOST_CONDITIONS) {
        job.checkCancelled();
        int[] rows = inside(sides);
        double bar =
            sides.isEmpty()
                ? Math.min(chance, NEXT_TO_NOTHING * variance)
                : explained + Math.max(chance, WORTH_WORDS * explained);
        Optional<Side> next =
            known.stream()
                .flatMap(column -> byCells(column, rows).stream())
                .max(Comparator.comparingDouble(Side::explained))
                .filter(side -> side.explained() > bar);
        if (next.isEmpty()) {
          break;
        }
        Side side = next.get();
        boolean turn = turned && sides.isEmpty();
        sides.add(turn ? new Side(side.column(), side.condition().opposite(), 0) : side);
        explained = sharpen(sides);
      }
      if (explained - chance * sides.size() > reached - chance * best.size() || best.isEmpty()) {
        best = sides;
        reached = explained;
      }
    }
    List<Condition> conditions = best.stream().map(Side::condition).toList();
    boolean common = Arrays.stream(inside(best)).mapToDouble(row -> excess[row]).sum() > 0;
    return Optional.of(common ? Region.of(conditions) : Region.outside(conditions))
        .filter(region -> !conditions.isEmpty());
  }

  private int[] inside(List<Side> sides) {
    Region region = Region.of(sides.stream().map(Side::condition).toList());
    return IntStream.range(0, cases.size()).filter(row -> region.holds(cases.terms(row))).toArray();
  }

  private static double explained(double excess, double weight) {
    return weight > 1e-9 && weight < 1 - 1e-9 ? excess * excess / (weight * (1 - weight)) : 0;
  }

  /** The best condition that keeps whole cells of a column, among some rows. */
  private Optional<Side> byCells(Known column, int[] rows) {
    double[] sums = new double[column.count()];
    double[] masses = new double[column.count()];
    for (int row : rows) {
      sums[column.cell(row)] += excess[row];
      masses[column.cell(row)] += weights[row];
    }
    List<Integer> order =
        IntStream.range(0, sums.length)
            .filter(cell -> masses[cell] > 0)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    cell -> column.ordered() ? cell : sums[cell] / masses[cell]))
            .toList();
    double allSum = Arrays.stream(sums).sum();
    double allMass = Arrays.stream(masses).sum();
    double sum = 0;
    double mass = 0;
    Optional<Side> best = Optional.empty();
    for (int at = 0; at + 1 < order.size(); at++) {
      sum += sums[order.get(at)];
      mass += masses[order.get(at)];
      double low = explained(sum, mass);
      double high = explained(allSum - sum, allMass - mass);
      if (Math.max(low, high) > best.map(Side::explained).orElse(0.0)) {
        Condition upper =
            column.ordered()
                ? column.above(order.get(at))
                : column.among(order.subList(at + 1, order.size())::contains);
        best =
            Optional.of(
                new Side(column, high >= low ? upper : upper.opposite(), Math.max(low, high)));
      }
    }
    return best;
  }

  /** Moves each cut to the best gap between rows, and returns what the box then explains. */
  private double sharpen(List<Side> sides) {
    for (int at = 0; at < sides.size(); at++) {
      Side side = sides.remove(at);
      sides.add(at, side.column().ordered() ? byRows(side, inside(sides)) : side);
    }
    int[] rows = inside(sides);
    return explained(
        Arrays.stream(rows).mapToDouble(row -> excess[row]).sum(),
        Arrays.stream(rows).mapToDouble(row -> weights[row]).sum());
  }

  private Side byRows(Side side, int[] rows) {
    Known column = side.column();
    boolean above = side.condition().above();
    int[] order =
        Arrays.stream(rows)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> (above ? -1 : 1) * column.number(row)))
            .mapToInt(Integer::intValue)
            .toArray();
    double sum = 0;
    double mass = 0;
    double most = 0;
    int last = -1;
    for (int at = 0; at + 1 < order.length; at++) {
      sum += excess[order[at]];
      mass += weights[order[at]];
      if (column.number(order[at]) != column.number(order[at + 1]) && explained(sum, mass) > most) {
        most = explained(sum, mass);
        last = at;
      }
    }
    if (last < 0) {
      return side;
    }
    double one = column.number(order[last]);
    double other = column.number(order[last + 1]);
    double cut = Known.between(Math.min(one, other), Math.max(one, other));
    return new Side(column, new Condition(side.condition().terms(), cut, above), most);
  }
}
