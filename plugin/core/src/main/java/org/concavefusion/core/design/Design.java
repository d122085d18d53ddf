package org.concavefusion.core.design;

/**
 * The usable rows as numbers, in the table's units and stored by column. All values are finite. The
 * arrays are shared, not copied, since they can fill much of the heap: never write to them.
 */
public final class Design {
  private final Encoding encoding;
  private final double[] response;
  private final double[][] columns;

  /** Takes the response and one array, of the same length, for each of the encoding's terms. */
  public Design(Encoding encoding, double[] response, double[][] columns) {
    this.encoding = encoding;
    this.response = response;
    this.columns = columns;
  }

  /** What the columns mean. */
  public Encoding encoding() {
    return encoding;
  }

  /** The number of rows, the paper's n. */
  public int rows() {
    return response.length;
  }

  /** The number of terms, without the intercept. */
  public int terms() {
    return columns.length;
  }

  /** The response of every row. */
  public double[] response() {
    return response;
  }

  /** One term's value in every row. */
  public double[] column(int term) {
    return columns[term];
  }

  /** Overwrites {@code terms} with one row's. */
  public void loadRow(int row, double[] terms) {
    for (int term = 0; term < columns.length; term++) {
      terms[term] = columns[term][row];
    }
  }

  /** The same terms with another response. */
  public Design withResponse(double[] other) {
    return new Design(encoding, other, columns);
  }

  /** A copy of the given rows, in the given order. A term may be constant or collinear in it. */
  public Design select(int[] rows) {
    double[][] selected = new double[columns.length][];
    for (int term = 0; term < columns.length; term++) {
      selected[term] = pick(columns[term], rows);
    }
    return new Design(encoding, pick(response, rows), selected);
  }

  private static double[] pick(double[] values, int[] rows) {
    double[] picked = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      picked[i] = values[rows[i]];
    }
    return picked;
  }
}
