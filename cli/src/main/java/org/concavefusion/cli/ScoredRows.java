package org.concavefusion.cli;

import java.io.OutputStream;
import java.util.function.Consumer;
import org.concavefusion.cli.csv.CsvTable;
import org.concavefusion.core.job.Monitor;
import org.concavefusion.core.prediction.AppendedColumns;
import org.concavefusion.core.prediction.Prediction;
import org.concavefusion.core.prediction.Predictor;

/** A table's rows with their predictions, written in one pass and constant memory. */
final class ScoredRows {
  private final CsvTable table;
  private final Predictor predictor;
  private final AppendedColumns appended;

  ScoredRows(CsvTable table, Predictor predictor, AppendedColumns appended) {
    this.table = table;
    this.predictor = predictor;
    this.appended = appended;
  }

  /** The observer sees each prediction, in order. */
  void write(Consumer<Prediction> observer, Monitor monitor, OutputStream out) {
    table.copy(
        appended.columns(),
        row -> {
          Prediction prediction = predictor.predict(row);
          observer.accept(prediction);
          return appended.cells(prediction);
        },
        monitor,
        out);
  }
}
