package org.concavefusion.core.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.PathPoint;
import org.concavefusion.core.model.SolutionPath;
import org.concavefusion.core.penalty.Penalty;

/**
 * A solved path, by rising lambda. At each point the groups are numbered by their rising first own
 * coefficient, and coefficients are in the table's units. Never write to the arrays it returns.
 */
public final class Trace {
  /** Enough lines to show a path's shape, and few enough to store with every point. */
  private static final int STRANDS = 200;

  private final String start;
  private final boolean binned;
  private final FusionPath path;
  private final List<Point> points;

  Trace(String start, boolean binned, FusionPath path, List<Point> points) {
    this.start = start;
    this.binned = binned;
    this.path = path;
    this.points = List.copyOf(points);
  }

  /** The number of points; at least one. */
  public int size() {
    return points.size();
  }

  /** A point's lambda, in the units of the response. */
  public double lambda(int point) {
    return points.get(point).lambda();
  }

  /** A point's penalty. */
  public Penalty penalty(int point) {
    return path.penalty(lambda(point));
  }

  /** A point's number of groups. */
  public int groups(int point) {
    return sizes(point).length;
  }

  /** The rows in each of a point's groups. */
  public int[] sizes(int point) {
    return points.get(point).sizes();
  }

  /** The own coefficients of each of a point's groups. */
  public double[][] coefficients(int point) {
    return points.get(point).coefficients();
  }

  /** A point's common coefficients. */
  public double[] common(int point) {
    return points.get(point).common();
  }

  /** Each row's group at a point, in a new array. */
  public int[] labels(int point) {
    int[] groupOfUnit = points.get(point).groupOfUnit();
    int[] labels = path.layout().unitOfRow().clone();
    for (int row = 0; row < labels.length; row++) {
      labels[row] = groupOfUnit[labels[row]];
    }
    return labels;
  }

  /** A row's group at a point. */
  public int groupOf(int point, int row) {
    return points.get(point).groupOfUnit()[path.layout().unitOfRow()[row]];
  }

  /** Whether two points put every row into the same group. */
  public boolean sameGroups(int point, int other) {
    return Arrays.equals(points.get(point).groupOfUnit(), points.get(other).groupOfUnit());
  }

  /** The iterations that a point took. */
  public int iterations(int point) {
    return points.get(point).iterations();
  }

  /** Whether a point reached the tolerance within the iteration limit. */
  public boolean converged(int point) {
    return points.get(point).converged();
  }

  /** Whether the binned solver computed the path. */
  public boolean binned() {
    return binned;
  }

  /** For a binned path, the slope of each term in the residual that was binned. */
  public double[] startSlopes() {
    return path.layout().slopes();
  }

  /** For a binned path, the rising residuals at which the next bin begins. */
  public double[] cuts() {
    return path.layout().cuts();
  }

  /** For a binned path, each bin's group at a point. */
  public int[] groupOfBin(int point) {
    return points.get(point).groupOfUnit();
  }

  /** The coordinates in which the path was solved. */
  public Coordinates coordinates() {
    return path.layout().coordinates();
  }

  /** This path with one more lambda solved. */
  public Trace with(double lambda, Job job) {
    List<Point> more = new ArrayList<>(points);
    int place = 0;
    while (place < size() && lambda(place) < lambda) {
      place++;
    }
    more.add(place, path.solve(lambda, job));
    return new Trace(start, binned, path, more);
  }

  /** At most 200 rows that stand for all: evenly spaced in the start's order, with both ends. */
  public int[] strandRows() {
    int[] unitOfRow = path.layout().unitOfRow();
    int[] sizes = path.layout().rowsOfUnit();
    int[] nextRank = new int[sizes.length];
    for (int unit = 1; unit < sizes.length; unit++) {
      nextRank[unit] = nextRank[unit - 1] + sizes[unit - 1];
    }
    int[] rows = new int[Math.min(STRANDS, unitOfRow.length)];
    double spacing = rows.length == 1 ? 1 : (unitOfRow.length - 1.0) / (rows.length - 1);
    for (int row = 0; row < unitOfRow.length; row++) {
      int rank = nextRank[unitOfRow[row]]++;
      int strand = (int) (rank / spacing + 0.5);
      if ((int) (strand * spacing + 0.5) == rank) {
        rows[strand] = row;
      }
    }
    return rows;
  }

  /** The path as a model keeps it. Rows are those of the design that was traced. */
  public SolutionPath toPath(
      IntFunction<OptionalInt> solutionOfPoint,
      IntToDoubleFunction criterionOfPoint,
      IntUnaryOperator finalGroupOfRow) {
    int[] strands = strandRows();
    List<PathPoint> stored = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      Point point = points.get(i);
      List<Integer> sizes = new ArrayList<>();
      List<List<Double>> coefficients = new ArrayList<>();
      for (int group = 0; group < groups(i); group++) {
        sizes.add(point.sizes()[group]);
        List<Double> own = new ArrayList<>();
        for (double value : point.coefficients()[group]) {
          own.add(value);
        }
        coefficients.add(own);
      }
      List<Integer> strandGroups = new ArrayList<>();
      for (int row : strands) {
        strandGroups.add(groupOf(i, row));
      }
      stored.add(
          new PathPoint(
              point.lambda(),
              point.iterations(),
              point.converged(),
              criterionOfPoint.applyAsDouble(i),
              solutionOfPoint.apply(i),
              sizes,
              coefficients,
              strandGroups));
    }
    List<Integer> finalGroups = new ArrayList<>();
    for (int row : strands) {
      finalGroups.add(finalGroupOfRow.applyAsInt(row));
    }
    return new SolutionPath(start, binned, stored, finalGroups);
  }
}
