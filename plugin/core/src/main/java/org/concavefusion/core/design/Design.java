package org.concavefusion.core.design;

import java.util.Arrays;
import java.util.Optional;

/**
 * The usable rows as numbers, in the table's units and stored by column. All values are finite. The
 * arrays are shared, not copied, since they can fill much of the heap: never write to them.
 */
public final class Design {
  private final Encoding encoding;
  private final double[] response;

  /** Empty where there is nothing to know. */
  private final double[] known;

  private final double[][] columns;
  private final Optional<Panel> panel;
  private final Optional<Weighting> weighting;

  /** Takes the response and one array, of the same length, for each of the encoding's terms. */
  public Design(Encoding encoding, double[] response, double[][] columns) {
    this(encoding, response, new double[0], columns, Optional.empty(), Optional.empty());
  }

  private Design(
      Encoding encoding,
      double[] response,
      double[] known,
      double[][] columns,
      Optional<Panel> panel,
      Optional<Weighting> weighting) {
    this.weighting = weighting;
    this.panel = panel;
    this.encoding = encoding;
    this.response = response;
    this.known = known;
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

  /** The subjects, where rows are kept together. */
  public Optional<Panel> panel() {
    return panel;
  }

  /** The number of things that have a group: subjects, or else rows. */
  public int units() {
    return panel.isPresent() ? panel.get().count() : rows();
  }

  Design withPanel(Panel subjects) {
    return new Design(encoding, response, known, columns, Optional.of(subjects), weighting);
  }

  /** The weights, where the rows have any. */
  public Optional<Weighting> weighting() {
    return weighting;
  }

  /** A row's weight; 1 without weights. */
  public double weight(int row) {
    return weighting.isPresent() ? weighting.get().values()[row] : 1;
  }

  /** Whether the weights are frequencies. */
  public boolean counted() {
    return weighting.isPresent() && weighting.get().frequencies();
  }

  /** Whether they are sampling weights. */
  public boolean sampled() {
    return weighting.isPresent() && !counted();
  }

  /** The number of rows, were each repeated by its frequency. */
  public int represented() {
    return counted() ? (int) Math.round(worth()) : rows();
  }

  /** How many unweighted units these are worth as evidence. */
  public double worth() {
    return weighting.isPresent() ? weighting.get().total() : units();
  }

  /** The same rows, each counted once. */
  public Design unweighted() {
    return new Design(encoding, response, known, columns, panel, Optional.empty());
  }

  Design weighted(Encoding weighted, Weighting weights) {
    return new Design(weighted, response, known, columns, panel, Optional.of(weights));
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

  /** The same rows without the terms that only tell membership. */
  public Design withEffectsOnly() {
    int count = encoding.effects();
    return new Design(
        encoding.withTerms(encoding.terms().subList(0, count)),
        response,
        known,
        Arrays.copyOf(columns, count),
        panel,
        weighting);
  }

  /** The same terms with another response. */
  public Design withResponse(double[] other) {
    return withResponse(other, known);
  }

  /** The same, with what is known of each row's; that may be empty. */
  public Design withResponse(double[] other, double[] otherKnown) {
    return new Design(encoding, other, otherKnown, columns, panel, weighting);
  }

  Design with(Encoding other) {
    return new Design(other, response, known, columns, panel, weighting);
  }

  /**
   * A row's exposure, its trials, or how its value was seen, as {@link Outcome} codes it; else 1.
   */
  public double known(int row) {
    return known.length == 0 ? 1 : known[row];
  }

  /** The same for every row; empty where there is nothing to know. */
  public double[] known() {
    return known;
  }

  /** A copy of the given rows, in the given order. A term may be constant or collinear in it. */
  public Design select(int[] rows) {
    double[][] selected = new double[columns.length][];
    for (int term = 0; term < columns.length; term++) {
      selected[term] = pick(columns[term], rows);
    }
    return new Design(
        encoding,
        pick(response, rows),
        known.length == 0 ? known : pick(known, rows),
        selected,
        panel.map(all -> all.select(rows)),
        weighting.map(all -> all.select(rows)));
  }

  private static double[] pick(double[] values, int[] rows) {
    double[] picked = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      picked[i] = values[rows[i]];
    }
    return picked;
  }
}
