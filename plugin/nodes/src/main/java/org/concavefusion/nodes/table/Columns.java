package org.concavefusion.nodes.table;

import java.util.List;
import java.util.stream.Stream;
import org.concavefusion.core.design.ColumnNames;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.NominalValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;

/** Translates between KNIME's column specs and the core's columns. */
public final class Columns {
  private Columns() {}

  /** A table's columns as the core sees them. */
  public static List<Column> of(DataTableSpec spec) {
    return spec.stream().map(column -> new Column(column.getName(), typeOf(column))).toList();
  }

  /** What a column holds. */
  public static ColumnType typeOf(DataColumnSpec column) {
    DataType type = column.getType();
    // The order matters: KNIME's true/false cells are also whole numbers, and those also real ones.
    if (type.isCompatible(BooleanValue.class)) {
      return ColumnType.FLAG;
    }
    if (type.isCompatible(LongValue.class)) {
      return ColumnType.INTEGER;
    }
    if (type.isCompatible(DoubleValue.class)) {
      return ColumnType.NUMBER;
    }
    // Dates, paths and documents can be read as text too, but they are not categories.
    boolean categories =
        type.isCompatible(StringValue.class) && type.isCompatible(NominalValue.class);
    return categories ? ColumnType.TEXT : Dates.typeOf(type);
  }

  /** The columns that can take part in an analysis. */
  public static List<DataColumnSpec> analysable(DataTableSpec spec) {
    return spec.stream().filter(column -> typeOf(column) != ColumnType.OTHER).toList();
  }

  /** The analysable columns but those that have another role. */
  public static List<DataColumnSpec> analysable(DataTableSpec spec, List<String> taken) {
    return analysable(spec).stream().filter(column -> !taken.contains(column.getName())).toList();
  }

  /** The table at one of a dialog's ports; one without columns where there is none yet. */
  public static DataTableSpec input(NodeParametersInput input, int port) {
    return input.getInTableSpec(port).orElseGet(DataTableSpec::new);
  }

  /**
   * A dialog's list without the columns that have another role, which it would show as missing. A
   * list that selects by a rule names no column, and stays as it is.
   */
  public static ColumnFilter without(ColumnFilter filter, DataTableSpec spec, List<String> taken) {
    if (Stream.of(filter.getMissingSelected(analysable(spec, taken))).noneMatch(taken::contains)) {
      return filter;
    }
    return new ColumnFilter(
        selected(filter, spec).stream().filter(it -> !taken.contains(it)).toArray(String[]::new));
  }

  /**
   * The analysable columns that a list in a dialog selects, then those that it names in vain. The
   * latter stay in so that the core refuses them by name.
   *
   * <p>A date or time counts only where the list names it. A pattern or "any unknown column" passes
   * over them, so that a saved node does not gain covariates.
   */
  public static List<String> selected(ColumnFilter filter, DataTableSpec spec) {
    List<DataColumnSpec> choices = analysable(spec).stream().filter(it -> !isDate(it)).toList();
    // KNIME reports no name as missing from a list that takes any unknown column.
    List<String> dates = datesShown(filter, spec);
    List<String> named = dates.isEmpty() ? List.of() : NamedColumns.in(filter);
    return Stream.of(
            Stream.of(filter.filter(choices)),
            Stream.of(filter.getMissingSelected(choices)),
            dates.stream().filter(named::contains))
        .flatMap(names -> names)
        .distinct()
        .toList();
  }

  /** The dates and times that a dialog shows as included in a list, whether or not they count. */
  public static List<String> datesShown(ColumnFilter filter, DataTableSpec spec) {
    return List.of(filter.filter(spec.stream().filter(Columns::isDate).toList()));
  }

  /** Whether a column has one of KNIME's types of date and time. */
  public static boolean isDate(DataColumnSpec column) {
    return Dates.typeOf(column.getType()) != ColumnType.OTHER;
  }

  /** A name as the table spells it, which the core finds in other letter case too. */
  public static String spelt(String name, DataTableSpec spec) {
    if (name == null || spec.findColumnIndex(name) >= 0) {
      return name;
    }
    int place = ColumnNames.lookUp(of(spec), name);
    return place < 0 ? name : spec.getColumnSpec(place).getName();
  }

  /** The spec of a result table. */
  public static DataTableSpec spec(List<Column> columns) {
    return new DataTableSpec(specs(columns, WholeNumbers.INT));
  }

  /** The spec of a table with further columns at its end. */
  public static DataTableSpec append(DataTableSpec spec, List<Column> columns, WholeNumbers whole) {
    return new DataTableSpec(spec, new DataTableSpec(specs(columns, whole)));
  }

  static DataColumnSpec[] specs(List<Column> columns, WholeNumbers whole) {
    return columns.stream()
        .map(
            column ->
                new DataColumnSpecCreator(column.name(), dataType(column, whole)).createSpec())
        .toArray(DataColumnSpec[]::new);
  }

  private static DataType dataType(Column column, WholeNumbers whole) {
    return switch (column.type()) {
      case NUMBER, DATE, TIME -> DoubleCell.TYPE;
      case INTEGER -> whole.type();
      case FLAG -> BooleanCell.TYPE;
      case TEXT, OTHER -> StringCell.TYPE;
    };
  }
}
