package org.concavefusion.core.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.prediction.Prediction;

/**
 * The rows that the report draws as points: all of a small table, else a reservoir sample from each
 * group, so that a small group stays visible, and one from the wild rows. The draws depend on the
 * row numbers alone, so the same table gives the same page.
 */
final class PointSample {
  /** As many as a browser still draws and selects at once. */
  private static final int MOST_POINTS = 4000;

  /** The characters that the points' numbers may take, and that their keys may. */
  private static final int NUMBER_BUDGET = 1_500_000;

  private static final int KEY_BUDGET = 200_000;

  /** The numbers that a point has besides its covariates. */
  private static final int OWN_NUMBERS = 3;

  private static final int LEAST_PER_GROUP = 100;
  private static final int WILD_POINTS = 100;

  private final Lines lines;
  private final PlottedCovariates plotted;
  private final List<Reservoir> reservoirs = new ArrayList<>();

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Point(
      long row,
      String key,
      int group,
      boolean wild,
      double probability,
      double response,
      double fitted,
      double adjusted,
      double[] terms)
      implements Comparable<Point> {
    @Override
    public int compareTo(Point other) {
      return Long.compare(row, other.row);
    }
  }

  private static final class Reservoir {
    private final int capacity;
    private final List<Point> points = new ArrayList<>();
    private long seen;

    Reservoir(int capacity) {
      this.capacity = capacity;
    }
  }

  PointSample(Model model) {
    plotted = new PlottedCovariates(model);
    lines = new Lines(model);
    int perCovariate = lines.bent().isPresent() ? 2 : 1;
    int perPoint = (perCovariate * plotted.count() + OWN_NUMBERS) * PageWriter.NUMBER_WIDTH;
    int total = Math.min(MOST_POINTS, NUMBER_BUDGET / perPoint);
    boolean all = model.rowsUsed() <= total;
    int least = Math.max(1, Math.min(LEAST_PER_GROUP, total / 4 / lines.groups()));
    int shared = Math.max(0, total - WILD_POINTS - least * lines.groups());
    for (int group = 0; group < lines.groups(); group++) {
      reservoirs.add(new Reservoir(all ? total : least + (int) (shared * lines.share(group))));
    }
    reservoirs.add(new Reservoir(all ? total : WILD_POINTS));
  }

  void offer(long row, String key, Prediction prediction, double adjusted) {
    int group = prediction.group();
    Reservoir reservoir = reservoirs.get(prediction.wild() ? reservoirs.size() - 1 : group);
    long seen = ++reservoir.seen;
    boolean filling = seen <= reservoir.capacity;
    long slot = filling ? seen - 1 : (long) (uniform(row) * (double) seen);
    if (slot >= reservoir.capacity) {
      return;
    }
    Point point =
        new Point(
            row,
            key.isEmpty() ? Long.toString(row) : key,
            group,
            prediction.wild(),
            prediction.probability(group),
            perUnit(prediction.response(), prediction),
            perUnit(prediction.predictionUnder(group), prediction),
            adjusted,
            prediction.terms().clone());
    if (filling) {
      reservoir.points.add(point);
    } else {
      reservoir.points.set((int) slot, point);
    }
  }

  private double perUnit(double value, Prediction row) {
    return lines.bent().map(surface -> surface.perUnit(value, row.known())).orElse(value);
  }

  /** A number from 0 to 1 that depends on the row alone, by the SplitMix64 mixing function. */
  private static double uniform(long row) {
    long mixed = row * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return (double) ((mixed ^ (mixed >>> 31)) >>> 11) * 0x1.0p-53;
  }

  void write(PageWriter out) throws IOException {
    List<Point> points = points();
    out.name(PageData.ROW_KEYS).beginList();
    for (Point point : points) {
      out.text(point.key());
    }
    out.endList();
    plotted.write(points.stream().map(Point::terms).toList(), out);
    out.name("points").beginList();
    for (Point point : points) {
      out.beginList().whole(point.group()).whole(point.wild() ? 1 : 0);
      out.whole((long) Math.floor(1000 * point.probability()));
      out.number(point.response() - point.fitted()).number(point.adjusted());
      for (double value : plotted.values(point.terms())) {
        out.number(value);
      }
      Optional<Surface> bent = lines.bent();
      for (int place = 0; bent.isPresent() && place < plotted.count(); place++) {
        double expected = bent.get().expected(point.group(), plotted.alone(place, point.terms()));
        out.number(bent.get().moved(point.response(), point.fitted(), expected));
      }
      out.endList();
    }
    out.endList();
    if (lines.surface().isPresent() && lines.measured()) {
      writeDensities(out);
    }
  }

  private void writeDensities(PageWriter out) throws IOException {
    out.name("densities").beginList();
    for (int group = 0; group < lines.groups(); group++) {
      List<Densities.Row> rows =
          reservoirs.get(group).points.stream()
              .map(point -> new Densities.Row(point.terms(), point.response(), point.adjusted()))
              .toList();
      Densities.write(lines, group, rows, out);
    }
    out.endList();
  }

  /** The points in the table's order, thinned where their keys are very long. */
  private List<Point> points() {
    long characters = 0;
    for (Reservoir reservoir : reservoirs) {
      for (Point point : reservoir.points) {
        characters += point.key().length();
      }
    }
    int stride = (int) (1 + characters / KEY_BUDGET);
    List<Point> points = new ArrayList<>();
    for (Reservoir reservoir : reservoirs) {
      for (int at = 0; at < reservoir.points.size(); at += stride) {
        points.add(reservoir.points.get(at));
      }
    }
    Collections.sort(points);
    return points;
  }
}
