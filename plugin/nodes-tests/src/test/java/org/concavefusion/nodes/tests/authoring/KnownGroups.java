package org.concavefusion.nodes.tests.authoring;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Two groups so far apart that any sound method must find them, and the least-squares fit that
 * knows them. Expected values come from here, never from the nodes.
 */
final class KnownGroups {
  /** One row; groups count from 0. */
  record Point(int group, double x, double weight, double y) {
    String label() {
      return "Group " + (group + 1);
    }
  }

  private final List<Point> points;

  KnownGroups(int rows, long seed) {
    Random random = new Random(seed);
    points = IntStream.range(0, rows).mapToObj(row -> draw(row % 3 == 0 ? 1 : 0, random)).toList();
  }

  private KnownGroups(List<Point> points) {
    this.points = points;
  }

  private static Point draw(int group, Random random) {
    double x = 4 * random.nextDouble();
    double weight = 70 + 20 * group + 3 * random.nextGaussian();
    return new Point(group, x, weight, 1 + 6 * group + 2 * x + 0.5 * random.nextGaussian());
  }

  /** The same rows, taken as one group. */
  KnownGroups merged() {
    return new KnownGroups(
        points.stream().map(point -> new Point(0, point.x, point.weight, point.y)).toList());
  }

  Csv table() {
    return table(point -> new Object[] {point.x, point.weight, point.y}, "x", "weight", "y");
  }

  Csv table(Function<Point, Object[]> cells, String... columns) {
    Csv table = new Csv(4, columns);
    points.forEach(point -> table.add(cells.apply(point)));
    return table;
  }

  int size(int group) {
    return (int) points.stream().filter(point -> point.group == group).count();
  }

  double mean(int group, ToDoubleFunction<Point> value) {
    return points.stream().filter(p -> p.group == group).mapToDouble(value).average().orElseThrow();
  }

  double slope() {
    double products = 0;
    double squares = 0;
    for (Point point : points) {
      double deviation = point.x - mean(point.group, Point::x);
      products += deviation * point.y;
      squares += deviation * deviation;
    }
    return products / squares;
  }

  double intercept(int group) {
    return mean(group, Point::y) - slope() * mean(group, Point::x);
  }

  double predict(int group, double x) {
    return intercept(group) + slope() * x;
  }
}
