package org.concavefusion.core.design;

import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;

/** The largest tables that a fit takes. */
public final class TableLimits {
  /** The most categories of one text covariate. */
  static final int CATEGORIES = 300;

  /** The most terms: one for a numeric or true/false covariate, one a category for text. */
  static final int TERMS = 500;

  /** The most characters in a category. */
  public static final int CATEGORY_LENGTH = 1000;

  /** Larger numbers count as infinite; up to here, the square of a ratio of two is finite. */
  static final double LARGEST = 1e60;

  /** The least range of a column, for the same reason. */
  static final double SMALLEST = 1e-60;

  private static final int ROWS = 2_000_000_000;

  /** What the search holds for each row besides the design: residuals, labels and sort keys. */
  private static final int WORKING_BYTES_PER_ROW = 40;

  private static final long MEGABYTE = 1 << 20;
  private static final long FIXED_BYTES = 16 * MEGABYTE;

  private TableLimits() {}

  /** The most rows that can be fitted in a heap of this many bytes. */
  static long mostRows(int terms, long heap) {
    return Math.min(ROWS, Math.max(0, heap - FIXED_BYTES) / bytesPerRow(terms));
  }

  private static long bytesPerRow(int terms) {
    return Double.BYTES * (terms + 1L) + WORKING_BYTES_PER_ROW;
  }

  /** The refusal of a table that does not fit into the heap, or into what is left of it. */
  static InputException tooLarge(long rows, int terms, long heap) {
    if (rows > ROWS) {
      return new InputException(
          "The table has "
              + Words.count(rows, "row")
              + ", and the limit is "
              + Words.whole(ROWS)
              + ". Learn on a sample, then predict all rows.");
    }
    long needed = FIXED_BYTES + rows * bytesPerRow(terms);
    long gigabytes = Math.max(needed, heap) * 3 / 2 / (1024 * MEGABYTE) + 1;
    return new InputException(
        "Fitting "
            + Words.count(rows, "row")
            + " with "
            + Words.count(terms, "term")
            + " needs about "
            + Words.whole(needed / MEGABYTE + 1)
            + " MB of memory, but Java may use only "
            + Words.whole(heap / MEGABYTE)
            + " MB"
            + (needed < heap ? ", and much of that is taken" : "")
            + ". Raise the limit to -Xmx"
            + gigabytes
            + "g (in knime.ini, or in JAVA_OPTS for the command line), or learn on a sample and then predict all rows.");
  }

  static void checkTerms(int terms, String source) {
    if (terms > TERMS) {
      throw new InputException(
          source
              + " "
              + Words.count(terms, "term")
              + " to estimate, and the limit is "
              + TERMS
              + ". Choose fewer covariates.");
    }
  }
}
