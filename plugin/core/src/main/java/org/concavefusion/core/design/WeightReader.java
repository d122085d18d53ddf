package org.concavefusion.core.design;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.table.Row;
import org.concavefusion.core.table.RowSource;

/**
 * Reads a table with sampling weights or frequencies.
 *
 * <p>What a column holds, and whether rows are enough, is judged by counting rows. So a row with a
 * frequency is read as a few copies that share it, within a fixed budget. A small table is thus
 * simply expanded, and the memory for any other does not grow with its frequencies.
 */
final class WeightReader {
  /** The copies in all, unless two of each row are more. */
  private static final int BUDGET = 50_000;

  /** Sampling weights must leave this many rows' worth of evidence. */
  private static final int LEAST_WORTH = 10;

  private final WeightColumn column;

  /** By frequency, the rows that have it; the last place holds all higher ones too. */
  private final long[] counts;

  private long rows;
  private double total;
  private int mostCopies = 1;

  private WeightReader(WeightColumn column) {
    this.column = column;
    counts = new long[column.frequencies() ? BUDGET + 1 : 2];
  }

  /** Takes the reading that the table would get without weights. */
  static PreparedTable read(
      RowSource source,
      WeightColumn column,
      BiFunction<RowSource, List<RawColumn>, PreparedTable> plain,
      Job job) {
    WeightReader reader = new WeightReader(column);
    Sieve known =
        new Sieve(source, row -> Double.isNaN(column.cell(row)) ? 0 : 1, source.rowCount());
    known.forEach(
        row -> {
          job.checkCancelled();
          reader.survey(column.cell(row), known.rows());
        });
    Sieve copied = new Sieve(source, reader::copies, OptionalLong.of(reader.plan(known)));
    RawColumn shares = RawColumn.ofTags(row -> column.read(row) / reader.copies(row));
    PreparedTable prepared = plain.apply(copied, List.of(shares));
    Design design = reader.weigh(prepared.design(), shares.values());
    List<String> warnings = new ArrayList<>(prepared.warnings());
    if (design.counted() && warnings.stream().anyMatch(warning -> warning.contains(" row"))) {
      warnings.add(
          "In these messages a row counts at most "
              + Words.whole(reader.mostCopies)
              + " times, however high its "
              + column.quoted()
              + ".");
    }
    if (known.dropped() > 0) {
      warnings.add(
          0,
          "Column "
              + column.quoted()
              + " is missing in "
              + known.describe()
              + ". Such a row is left out of the fit, and still scored. Fill in those cells to have them used.");
    }
    return new PreparedTable(
        design,
        column.frequencies() ? (long) reader.total + known.dropped() : known.rows(),
        warnings);
  }

  private void survey(double value, long row) {
    if (value < 0 || value > TableLimits.LARGEST) {
      throw refusal(
          value,
          row,
          (value < 0 ? "below zero" : "too large")
              + ". Correct it, or make it 0 to leave the row out.");
    }
    if (column.frequencies() && value != Math.rint(value)) {
      throw refusal(
          value, row, "no whole number. Correct it, or use the column as sampling weights.");
    }
    total += value;
    rows += value > 0 ? 1 : 0;
    counts[(int) Math.min(counts.length - 1, Math.ceil(value))]++;
  }

  private InputException refusal(double value, long row, String fault) {
    return new InputException(
        "The "
            + (column.frequencies() ? "frequency" : "weight")
            + " in row "
            + Words.whole(row)
            + " of column "
            + column.quoted()
            + ", "
            + Cells.plain(value)
            + ", is "
            + fault);
  }

  /** Settles the most copies of a row, and returns the copies of all. */
  private long plan(Sieve known) {
    if (rows == 0 && known.rows() > 0) {
      throw new InputException(
          "Column "
              + column.quoted()
              + " is zero or missing in every row, which leaves no row to fit. Choose another column.");
    }
    if (column.frequencies() && total > Integer.MAX_VALUE) {
      throw new InputException(
          "The frequencies in column "
              + column.quoted()
              + " add up to more than "
              + Words.whole(Integer.MAX_VALUE)
              + " rows. If they tell how much of a population each row stands for, use them as sampling weights.");
    }
    long held = rows;
    for (long more = rows - counts[1];
        more > 0 && (mostCopies == 1 || held + more <= BUDGET);
        more -= counts[mostCopies]) {
      held += more;
      mostCopies++;
    }
    return held;
  }

  private int copies(Row row) {
    return (int) Math.min(mostCopies, Math.ceil(column.read(row)));
  }

  private Design weigh(Design design, double[] shares) {
    Weighting weights = new Weighting(shares, column.frequencies());
    if (column.frequencies() && weights.total() == design.rows()) {
      return design;
    }
    if (weights.total() < Math.min(LEAST_WORTH, design.rows() / 2.0)) {
      throw new InputException(
          "The weights in column "
              + column.quoted()
              + " are so uneven that the "
              + Words.count(design.rows(), "row")
              + " tell no more than "
              + Words.number(weights.total())
              + " would. Check the largest weights, or trim them.");
    }
    List<Term> weighted =
        IntStream.range(0, design.terms())
            .mapToObj(
                term -> weighted(design.encoding().terms().get(term), design.column(term), weights))
            .toList();
    return design.weighted(design.encoding().withTerms(weighted), weights);
  }

  private static Term weighted(Term term, double[] values, Weighting weights) {
    double sum = 0;
    double squares = 0;
    for (int row = 0; row < values.length; row++) {
      double distance = values[row] - term.mean();
      sum += weights.values()[row] * distance;
      squares += weights.values()[row] * distance * distance;
    }
    double shift = sum / weights.total();
    return new Term(
        term.name(),
        term.covariate(),
        term.level(),
        term.mean() + shift,
        Math.sqrt(Math.max(0, squares - sum * shift) / (weights.total() - 1)));
  }
}
