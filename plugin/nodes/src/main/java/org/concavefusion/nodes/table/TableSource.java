package org.concavefusion.nodes.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.concavefusion.core.design.ColumnNames;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.Row;
import org.concavefusion.core.table.RowSource;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.node.BufferedDataTable;

/** A KNIME table as the core's input. Columns that only pass through are not even read. */
public final class TableSource implements RowSource {
  private final BufferedDataTable table;
  private final List<Column> columns;
  private final int[] needed;

  /** Offers all of the table's columns by name, but the cells of the named ones alone. */
  public TableSource(BufferedDataTable table, List<String> names) {
    this.table = table;
    this.columns = Columns.of(table.getDataTableSpec());
    this.needed = names.stream().mapToInt(this::place).distinct().toArray();
  }

  /** Offers the cells of all columns. */
  public TableSource(BufferedDataTable table) {
    this(table, table.getDataTableSpec().stream().map(DataColumnSpec::getName).toList());
  }

  /** The columns that a fit with these settings reads. */
  public static List<String> namedIn(FitSettings settings) {
    return Stream.of(
            Stream.of(settings.response()),
            settings.slopes().stream(),
            settings.covariates().stream(),
            settings.columns().membership().stream(),
            besides(settings).stream())
        .flatMap(names -> names)
        .toList();
  }

  /** Those of them that are neither the response nor explain it. */
  public static List<String> besides(FitSettings settings) {
    return Stream.of(settings.subject(), settings.weighting(), settings.outcome().companion())
        .flatMap(Optional::stream)
        .toList();
  }

  /** KNIME finds an exact name at once, which counts in a table of thousands of columns. */
  private int place(String name) {
    int exact = table.getDataTableSpec().findColumnIndex(name);
    return exact >= 0 ? exact : ColumnNames.find(columns, name);
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public OptionalLong rowCount() {
    return OptionalLong.of(table.size());
  }

  @Override
  public void forEach(Consumer<Row> visitor) {
    visit(Long.MAX_VALUE, visitor);
  }

  private void visit(long most, Consumer<Row> visitor) {
    try (CloseableRowIterator rows = table.filter(TableFilter.materializeCols(needed)).iterator()) {
      for (long count = 0; count < most && rows.hasNext(); count++) {
        visitor.accept(Cells.read(rows.next()));
      }
    }
  }

  @Override
  public void peek(int most, Consumer<Row> visitor) {
    new TableSource(table).visit(most, visitor);
  }
}
