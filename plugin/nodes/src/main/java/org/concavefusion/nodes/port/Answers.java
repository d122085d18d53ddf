package org.concavefusion.nodes.port;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.concavefusion.core.design.DesignReader;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.job.Monitor;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.ResponseKind;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;
import org.concavefusion.nodes.table.Columns;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnDomain;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.StringValue;

/**
 * Foresees the two answers of a yes/no response, which name the Predictor's columns, from the
 * values that KNIME lists for its column.
 */
final class Answers {
  /** How often each value stands in the table that the core is shown, so that it is not too few. */
  private static final int COPIES = 20;

  private Answers() {}

  /** No and yes; an empty list for another kind of response; absent if only the rows can tell. */
  static Optional<List<String>> foreseen(FitSettings settings, DataColumnSpec response) {
    ColumnType type = Columns.typeOf(response);
    DataColumnDomain domain = response.getDomain();
    if (type == ColumnType.FLAG) {
      return read(type, List.of(false, true));
    }
    if (type == ColumnType.TEXT) {
      Set<DataCell> cells = domain.hasValues() ? domain.getValues() : Set.of();
      return read(
          type,
          cells.stream()
              .filter(StringValue.class::isInstance)
              .map(cell -> ((StringValue) cell).getStringValue())
              .toList());
    }
    boolean stated = settings.outcome().stated() == ResponseKind.YES_NO;
    if (stated ? settings.outcome().trials().isPresent() : !settings.leavesKindOpen()) {
      return Optional.of(List.of());
    }
    boolean whole = type == ColumnType.INTEGER;
    if (holds(domain.getLowerBound(), 0) && holds(domain.getUpperBound(), 1)) {
      // Real numbers from 0 to 1 may as well be shares.
      return stated || whole ? read(ColumnType.INTEGER, List.of(0, 1)) : Optional.empty();
    }
    return stated || (whole && !domain.hasBounds()) ? Optional.empty() : Optional.of(List.of());
  }

  private static boolean holds(DataCell bound, double value) {
    return bound instanceof DoubleValue number && number.getDoubleValue() == value;
  }

  /** Has the core read the values, since it decides how they are spelt and which of them is yes. */
  private static Optional<List<String>> read(ColumnType type, List<?> values) {
    List<List<Object>> rows = new ArrayList<>();
    for (int copy = 0; copy < COPIES; copy++) {
      values.forEach(value -> rows.add(List.of(value)));
    }
    ResultTable table = new ResultTable(List.of(new Column("y", type)), rows);
    FitSettings settings = FitSettings.of("y").family(ResponseKind.YES_NO).build();
    try {
      return Optional.of(
          DesignReader.read(table, settings, Job.of(Monitor.SILENT, 1))
              .design()
              .encoding()
              .outcome()
              .levels());
    } catch (InputException notTwo) {
      // KNIME goes on listing a value whose rows were filtered out, so this refuses nothing.
      return Optional.empty();
    }
  }
}
