package org.concavefusion.nodes.predictor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.core.design.ColumnNames;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Row;
import org.concavefusion.nodes.port.ModelPortSpec;
import org.concavefusion.nodes.table.Columns;
import org.knime.core.data.DataTableSpec;

/** The columns that the Predictor reads and adds, as its dialog narrows them. */
final class PredictorColumns {
  private final List<Column> read;
  private final List<Column> added;

  /** For each added column, its place among all that the core offers. */
  private final int[] places;

  /** Refuses a table that lacks a covariate of the model. */
  PredictorColumns(ModelPortSpec model, DataTableSpec spec, PredictorParameters dialog) {
    List<Column> table = Columns.of(spec);
    read = dialog.useResponse ? table : withoutResponse(table, model);
    model.check(read);

    // The core ends with a probability for each group, then a prediction for each.
    List<Column> offered = model.predictionColumns(table);
    int probabilities = model.withGroupsOpen().predictionColumns(table).size();
    int predictions = (probabilities + offered.size()) / 2;
    places =
        IntStream.range(0, offered.size())
            .filter(
                place ->
                    place < probabilities
                        || (place < predictions
                            ? dialog.groupProbabilities
                            : dialog.groupPredictions))
            .toArray();
    added = IntStream.of(places).mapToObj(offered::get).toList();
  }

  /** Takes the response's name away, so that the other columns keep their places. */
  private static List<Column> withoutResponse(List<Column> table, ModelPortSpec model) {
    List<Column> columns = new ArrayList<>(table);
    int response = ColumnNames.lookUp(table, model.response());
    // A name that differs only in letter case may be that of a covariate.
    if (response >= 0 && model.columnNames().lastIndexOf(table.get(response).name()) <= 0) {
      columns.set(response, new Column("", ColumnType.OTHER));
    }
    return columns;
  }

  /** The input's columns as the model is to see them. */
  List<Column> read() {
    return read;
  }

  List<Column> added() {
    return added;
  }

  /** Of the core's cells, those of the added columns. */
  Row keep(Row offered) {
    return new Row() {
      @Override
      public boolean isMissing(int column) {
        return offered.isMissing(places[column]);
      }

      @Override
      public double number(int column) {
        return offered.number(places[column]);
      }

      @Override
      public boolean flag(int column) {
        return offered.flag(places[column]);
      }

      @Override
      public String text(int column) {
        return offered.text(places[column]);
      }
    };
  }
}
