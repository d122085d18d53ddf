package org.concavefusion.cli.csv;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.concavefusion.core.job.Monitor;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.table.ColumnType;

/**
 * Decides how to read each wanted column. It looks at the first rows, or at all of them once a
 * later cell has not fitted, so the decision never depends on where in the file a cell stands.
 */
final class Survey {
  /** Enough cells to settle a clean file, and few enough to take no noticeable time. */
  private static final int FIRST_ROWS = 500;

  private final Header header;
  private final CsvOptions options;
  private final NumberParser parser = new NumberParser();
  private final MissingValues missing;
  private final ColumnTally[] tallies;
  private final List<String> warnings = new ArrayList<>();
  private final Optional<Character> markOfFile;
  private boolean complete = true;

  Survey(TextFile file, Header header, CsvOptions options, boolean allRows, Monitor monitor)
      throws IOException {
    this.header = header;
    this.options = options;
    missing = new MissingValues(options.missing());
    tallies = new ColumnTally[header.names().size()];
    for (int column = 0; column < tallies.length; column++) {
      tallies[column] = new ColumnTally(column, parser, missing);
    }
    try (DataRows rows = new DataRows(file, header, monitor)) {
      for (long count = 0; complete && rows.next() && !rows.isTotals(); count++) {
        for (ColumnTally tally : tallies) {
          tally.add(rows.cells());
        }
        complete = allRows || count < FIRST_ROWS;
      }
    }
    markOfFile = agreedMark();
  }

  /** The decimal mark that the file's columns of numbers prove, unless they disagree. */
  private Optional<Character> agreedMark() {
    Set<Character> marks = new HashSet<>();
    for (ColumnTally tally : tallies) {
      if (tally.isUniform() && tally.mark().isPresent()) {
        marks.add(tally.mark().get());
      }
    }
    return marks.size() == 1 ? Optional.of(marks.iterator().next()) : Optional.empty();
  }

  /** Whether every row was looked at. */
  boolean isComplete() {
    return complete;
  }

  /** The number of columns, less the nameless and empty ones that a trailing delimiter makes. */
  int width() {
    int width = tallies.length;
    while (header.names().get(width - 1).isEmpty() && tallies[width - 1].isEmpty() && width > 1) {
      width--;
    }
    return width;
  }

  List<Double> missingNumbers() {
    return missing.numbers();
  }

  List<String> warnings() {
    return warnings;
  }

  /** A reader for a column whose type a model or the user dictates. */
  ColumnReader dictated(int column, ColumnType type) {
    // The core reads dates, from text and from numbers such as 201501 alike.
    ColumnTally tally = tallies[column];
    if (type.isNumeric()
        || (type == ColumnType.DATE && tally.type() == ColumnType.NUMBER && tally.isUniform())) {
      return numbers(column, "");
    }
    return type == ColumnType.FLAG
        ? new ColumnReader.Flags(column, missing, true)
        : new ColumnReader.Texts(column, parser, missing, true);
  }

  /** A reader for the type that the column's cells suggest. */
  ColumnReader guessed(int column) {
    ColumnTally tally = tallies[column];
    if (!tally.isUniform()) {
      requireComplete();
    }
    return switch (tally.type()) {
      case NUMBER -> numbers(column, " If the column holds categories, name it in --categories.");
      case FLAG -> new ColumnReader.Flags(column, missing, false);
      default -> new ColumnReader.Texts(column, parser, missing, complete);
    };
  }

  private ColumnReader numbers(int column, String alternative) {
    ColumnTally tally = tallies[column];
    String name = "Column '" + header.name(column) + "' ";
    Optional<String> fault = tally.fault(options.decimalMark());
    if (fault.isPresent()) {
      requireComplete();
      throw new InputException(
          name
              + fault.get()
              + ". Correct the cell or leave it empty, or delete the line if it is not a row of data."
              + alternative);
    }
    if (!tally.unit().isEmpty() && !NumberParser.isCurrency(tally.unit())) {
      warnings.add(
          name + "was read as numbers, without their '" + tally.unit() + "'." + alternative);
    }
    return new ColumnReader.Numbers(column, parser, missing, mark(tally, name), tally.unit());
  }

  private Optional<Character> mark(ColumnTally tally, String name) {
    Optional<Character> certain = options.decimalMark().or(tally::mark);
    if (certain.isPresent()) {
      return certain;
    }
    if (markOfFile.isPresent()) {
      // Between commas, a quoted "1,2" may as well be a list of answers as a decimal.
      if (header.delimiter() == ','
          && markOfFile.get() == ','
          && tally.ambiguous().isPresent()
          && !tally.ambiguousHoldsComma()) {
        requireComplete();
        warnings.add(
            name
                + "has "
                + tally.ambiguous().get()
                + ", whose point was taken to separate thousands, as other columns have decimal commas."
                + " If it is a decimal point, add --decimal point.");
      }
      return markOfFile;
    }
    // Where commas part the cells, or nothing does, the point is the decimal mark by custom.
    boolean customary = header.delimiter() == ',' || tallies.length == 1;
    if (tally.ambiguous().isEmpty()) {
      return Optional.empty();
    }
    if (customary && !tally.ambiguousHoldsComma()) {
      return Optional.of('.');
    }
    requireComplete();
    if (header.delimiter() == ',') {
      warnings.add(
          name
              + "has "
              + tally.ambiguous().get()
              + ", whose comma was taken to separate thousands. If it is a decimal comma, add --decimal comma.");
      return Optional.of('.');
    }
    throw new InputException(
        name
            + "has "
            + tally.ambiguous().get()
            + ", and nothing in the file shows whether that mark separates decimals or thousands. Name the decimal mark with --decimal point or --decimal comma.");
  }

  private void requireComplete() {
    if (!complete) {
      throw new Misjudged(Misjudged.Subject.COLUMNS);
    }
  }
}
