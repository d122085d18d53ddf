package org.concavefusion.core.simulation;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.Row;
import org.concavefusion.core.table.RowSource;

/** A scenario's rows, drawn again from the seed at each reading. */
record SimulatedTable(Scenario scenario, long rows, long seed) implements RowSource {
  @Override
  public List<Column> columns() {
    return scenario.columns();
  }

  @Override
  public OptionalLong rowCount() {
    return OptionalLong.of(rows);
  }

  @Override
  public void forEach(Consumer<Row> visitor) {
    RowGenerator generator = new RowGenerator(scenario, rows, seed);
    for (long row = 0; row < rows; row++) {
      generator.advance();
      visitor.accept(generator);
    }
  }
}
