package org.concavefusion.core.linear;

import java.util.List;
import org.concavefusion.core.job.Job;

/** Sums over rows in parallel. The chunks are fixed, so the sum does not depend on the threads. */
public final class Chunks {
  /** Rows worked on at a time; a few dozen arrays of this length fit the processor's cache. */
  public static final int BLOCK = 512;

  private static final int CHUNK = 8 * BLOCK;

  private Chunks() {}

  /** The sums of one stretch of rows. */
  public interface Partial {
    /** Sums over the rows from {@code from} up to, but without, {@code to}. */
    double[] sum(int from, int to);
  }

  /** Adds up the partial sums of all rows, entry by entry. */
  public static double[] sum(int rows, Job job, Partial partial) {
    if (rows <= CHUNK) {
      job.checkCancelled();
      return partial.sum(0, rows);
    }
    // No more than a few hundred partial sums are held, however many rows there are.
    int size = Math.max(CHUNK, rows / 256 + 1);
    List<double[]> parts =
        job.map(
            (rows - 1) / size + 1,
            chunk -> partial.sum(chunk * size, (int) Math.min(rows, (chunk + 1L) * size)));
    double[] total = new double[parts.get(0).length];
    for (double[] part : parts) {
      Vectors.addScaled(1, part, total, total.length);
    }
    return total;
  }
}
