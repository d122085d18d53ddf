package org.concavefusion.nodes.tests.nodes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Covariate;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.simulation.Sample;
import org.concavefusion.core.simulation.Scenario;
import org.concavefusion.core.table.ColumnType;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;

/** A table for a test to feed to nodes, put together column by column. Null is a missing cell. */
public final class InputTable {
  private final int rows;
  private final Map<String, DataType> types = new LinkedHashMap<>();
  private final Map<String, IntFunction<?>> values = new LinkedHashMap<>();

  private InputTable(int rows) {
    this.rows = rows;
  }

  public static InputTable of(int rows) {
    return new InputTable(rows);
  }

  /** A simulated table: y, then the treatment or z where there is one, then x1 and so on. */
  public static InputTable of(Sample sample) {
    Design design = sample.design();
    InputTable table = of(design.rows()).numbers("y", row -> design.response()[row]);
    for (int term = 0; term < design.terms(); term++) {
      double[] column = design.column(term);
      Covariate covariate = design.encoding().covariates().get(term);
      if (covariate.type() == ColumnType.FLAG) {
        table.with(covariate.name(), BooleanCell.TYPE, row -> column[row] == 1);
      } else {
        table.numbers(covariate.name(), row -> column[row]);
      }
    }
    return table;
  }

  /** Two groups that lie eight standard deviations apart, with the covariates x1 and x2. */
  public static Sample twoClearGroups(int rows) {
    return Scenario.twoGroups(2).withCovariates(2).draw(rows, 7);
  }

  /** Adds a column, or replaces the one of that name. */
  public InputTable with(String name, DataType type, IntFunction<?> value) {
    types.put(name, type);
    values.put(name, value);
    return this;
  }

  public InputTable numbers(String name, IntFunction<Double> value) {
    return with(name, DoubleCell.TYPE, value);
  }

  public InputTable text(String name, IntFunction<String> value) {
    return with(name, StringCell.TYPE, value);
  }

  public InputTable without(String name) {
    types.remove(name);
    values.remove(name);
    return this;
  }

  /** Changes one cell. */
  public InputTable set(String name, int row, Object value) {
    IntFunction<?> before = values.get(name);
    values.put(name, at -> at == row ? value : before.apply(at));
    return this;
  }

  public DataTableSpec spec() {
    return new DataTableSpec(
        types.keySet().toArray(String[]::new), types.values().toArray(DataType[]::new));
  }

  /** Rows with the keys r0, r1 and so on, made as they are asked for. */
  public Iterable<DataRow> rows() {
    List<IntFunction<?>> columns = List.copyOf(values.values());
    IntFunction<DataRow> make =
        row -> new DefaultRow("r" + row, columns.stream().map(it -> cell(it.apply(row))).toList());
    return () -> IntStream.range(0, rows).mapToObj(make).iterator();
  }

  private static DataCell cell(Object value) {
    if (value == null) {
      return DataType.getMissingCell();
    }
    if (value instanceof Double number) {
      return new DoubleCell(number);
    }
    if (value instanceof Integer whole) {
      return new IntCell(whole);
    }
    if (value instanceof Boolean flag) {
      return flag ? BooleanCell.TRUE : BooleanCell.FALSE;
    }
    return value instanceof DataCell cell ? cell : new StringCell(value.toString());
  }
}
