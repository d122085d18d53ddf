package org.concavefusion.core.path;

import java.util.Arrays;
import org.concavefusion.core.job.Job;

/**
 * Bins of the starting residuals: of equal width over the bulk, and further ones around the strays.
 * None is empty.
 *
 * @param cuts rising; a residual's bin is the number of cuts that are not above it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; the loops need bare arrays.
record Bins(int[] binOfRow, double[] cuts) {
  /** Keeps edges off round fractions of the range, where rounded data would sit on them. */
  private static final double STRETCH = 1 + 1e-7 * Math.PI;

  /** The strays on one side get at most this share of the bulk's number of bins. */
  private static final int STRAY_SHARE = 4;

  static Bins of(double[] residuals, Bulk bulk, int count, Job job) {
    if (bulk.deviation() == 0) {
      return new Bins(new int[residuals.length], new double[0]);
    }
    double width = (bulk.high() - bulk.low()) * STRETCH / count;
    double[] below = strayEdges(residuals, -1, bulk.low(), width, count / STRAY_SHARE);
    double[] above = strayEdges(residuals, 1, bulk.high(), width, count / STRAY_SHARE);
    int cells = below.length + count + above.length;
    double[] least = new double[cells];
    double[] most = new double[cells];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(most, Double.NEGATIVE_INFINITY);
    int[] binOfRow = new int[residuals.length];
    job.checkCancelled();
    for (int row = 0; row < residuals.length; row++) {
      double value = residuals[row];
      int cell = below.length;
      if (value < bulk.low()) {
        cell -= reached(below, -value);
      } else if (value > bulk.high()) {
        cell += count - 1 + reached(above, value);
      } else {
        cell += (int) ((value - bulk.low()) / width);
      }
      binOfRow[row] = cell;
      least[cell] = value < least[cell] ? value : least[cell];
      most[cell] = value > most[cell] ? value : most[cell];
    }
    return withoutEmptyCells(binOfRow, least, most);
  }

  private static Bins withoutEmptyCells(int[] cellOfRow, double[] least, double[] most) {
    int[] binOfCell = new int[least.length];
    double[] cuts = new double[least.length];
    int bin = -1;
    double previous = 0;
    for (int cell = 0; cell < least.length; cell++) {
      if (least[cell] <= most[cell]) {
        if (bin >= 0) {
          cuts[bin] = Math.max(Math.nextUp(previous), 0.5 * (previous + least[cell]));
        }
        binOfCell[cell] = ++bin;
        previous = most[cell];
      }
    }
    for (int row = 0; row < cellOfRow.length; row++) {
      cellOfRow[row] = binOfCell[cellOfRow[row]];
    }
    return new Bins(cellOfRow, Arrays.copyOf(cuts, bin));
  }

  private static int reached(double[] edges, double value) {
    int found = Arrays.binarySearch(edges, value);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /**
   * The inner edges, times {@code side}, of bins that cover the strays on one side. They are as
   * narrow as the bulk's where few enough do, and else twice as wide until few enough do.
   */
  private static double[] strayEdges(
      double[] residuals, int side, double end, double width, int allowed) {
    double[] strays = new double[16];
    int size = 0;
    for (double value : residuals) {
      if (side * value > side * end) {
        strays = size < strays.length ? strays : Arrays.copyOf(strays, 2 * size);
        strays[size++] = side * value;
      }
    }
    Arrays.sort(strays, 0, size);
    double[] edges = new double[allowed + 1];
    for (double span = width; ; span *= 2) {
      int count = 0;
      for (int i = 0; i < size && count <= allowed; i++) {
        if (count == 0 || strays[i] - edges[count - 1] > span) {
          edges[count++] = strays[i];
        }
      }
      if (count <= allowed) {
        return Arrays.copyOf(edges, count);
      }
    }
  }
}
