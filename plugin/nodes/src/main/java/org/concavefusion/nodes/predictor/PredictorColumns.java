package org.concavefusion.nodes.predictor;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.concavefusion.core.design.ColumnNames;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.prediction.AppendedColumns;
import org.concavefusion.core.prediction.PredictionLayout;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.nodes.port.ModelPortSpec;
import org.concavefusion.nodes.predictor.PredictorParameters.ColumnNaming;
import org.concavefusion.nodes.table.Columns;
import org.concavefusion.nodes.table.WholeNumbers;
import org.knime.core.data.DataTableSpec;

/** The columns that the Predictor reads and adds, as its dialog chooses them. */
final class PredictorColumns {
  private final ModelPortSpec model;
  private final PredictorParameters dialog;
  private final List<Column> table;
  private final List<Column> read;
  private final WholeNumbers whole;

  /** Refuses a table that lacks a covariate of the model. */
  PredictorColumns(ModelPortSpec model, DataTableSpec spec, PredictorParameters dialog) {
    this.model = model;
    this.dialog = dialog;
    table = Columns.of(spec);
    read = dialog.useResponse ? table : withoutResponse(table, model);
    whole = WholeNumbers.like(spec, ColumnNames.lookUp(table, model.response()));
    model.check(read);
  }

  /**
   * Takes the name away from every column that could pass for the response, so that the others keep
   * their places. A name that differs only in letter case may be that of a covariate.
   */
  private static List<Column> withoutResponse(List<Column> table, ModelPortSpec model) {
    return table.stream()
        .map(
            column ->
                ColumnNames.lookUp(List.of(column), model.response()) == 0
                        && model.columnNames().lastIndexOf(column.name()) <= 0
                    ? new Column("", ColumnType.OTHER)
                    : column)
        .toList();
  }

  /** The input's columns as the model is to see them. */
  List<Column> read() {
    return read;
  }

  /** The type of a predicted yes or no that is a whole number. */
  WholeNumbers whole() {
    return whole;
  }

  /** The added columns, as far as they are known before the Learner has run. */
  List<Column> planned() {
    Encoding outline = model.outline();
    List<Integer> found =
        IntStream.range(outline.differing(), outline.terms().size()).boxed().toList();
    return added(outline, found).columns();
  }

  /** The added columns and their cells. */
  AppendedColumns added(Model learned) {
    Encoding encoding = learned.encoding();
    return added(encoding, AppendedColumns.foundTerms(encoding, learned.solution()));
  }

  private AppendedColumns added(Encoding encoding, List<Integer> found) {
    if (dialog.columnNames == ColumnNaming.COMMAND_LINE) {
      return AppendedColumns.forPredictor(
          table,
          encoding,
          dialog.allEffects ? found : List.of(),
          model.groups(),
          dialog.groupProbabilities,
          dialog.groupPredictions);
    }
    PredictionLayout layout =
        new PredictionLayout(
            dialog.changePredictionName
                ? dialog.predictionName
                : PredictionLayout.predictionName(model.response()),
            model.slopes(table),
            dialog.allEffects,
            dialog.groupProbabilities,
            Objects.requireNonNullElse(dialog.probabilitySuffix, ""),
            dialog.groupPredictions);
    return AppendedColumns.forPredictor(table, encoding, found, model.groups(), layout);
  }
}
