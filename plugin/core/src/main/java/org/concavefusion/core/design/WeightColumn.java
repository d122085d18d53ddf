package org.concavefusion.core.design;

import java.util.List;
import java.util.Optional;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.Row;

/** The column of sampling weights or of frequencies, in one table. */
public final class WeightColumn {
  private final int index;
  private final Column column;
  private final boolean frequencies;

  private WeightColumn(int index, Column column, boolean frequencies) {
    this.index = index;
    this.column = column;
    this.frequencies = frequencies;
  }

  /** The column that the settings name, if they name one; a table without it is refused. */
  public static Optional<WeightColumn> find(List<Column> columns, FitSettings settings) {
    settings
        .weighting()
        .map(name -> columns.get(ColumnNames.find(columns, name)))
        .filter(found -> !found.type().isNumeric())
        .ifPresent(
            found -> {
              throw new InputException(
                  "Column "
                      + Quoted.name(found.name())
                      + " holds "
                      + Quoted.content(found.type())
                      + ", but "
                      + (settings.frequencies().isPresent() ? "frequencies" : "weights")
                      + " must be numbers. Convert it, or choose another column.");
            });
    return lookUp(columns, settings);
  }

  /** The same, but nothing where the table lacks it as numbers. */
  public static Optional<WeightColumn> lookUp(List<Column> columns, FitSettings settings) {
    return settings
        .weighting()
        .map(name -> ColumnNames.lookUp(columns, name))
        .filter(index -> index >= 0 && columns.get(index).type().isNumeric())
        .map(
            index ->
                new WeightColumn(index, columns.get(index), settings.frequencies().isPresent()));
  }

  /** Its place in the table. */
  public int index() {
    return index;
  }

  /** Whether it holds frequencies. */
  public boolean frequencies() {
    return frequencies;
  }

  String quoted() {
    return Quoted.name(column.name());
  }

  /** A row's cell; NaN where it is missing. */
  double cell(Row row) {
    return row.isMissing(index) ? Double.NaN : row.number(index);
  }

  /** A row's weight; 0 where its cell is none. */
  public double read(Row row) {
    double value = cell(row);
    return value > 0 && value <= TableLimits.LARGEST ? value : 0;
  }
}
