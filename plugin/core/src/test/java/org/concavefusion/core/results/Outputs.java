package org.concavefusion.core.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.prediction.AppendedColumns;
import org.concavefusion.core.prediction.Predictor;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.storage.ModelFile;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Row;
import org.concavefusion.core.table.RowSource;

/** Everything that a door makes of a table, checked on the way for what must always hold. */
public record Outputs(Model model, List<List<Object>> learned) {
  /** Learns, stores and reopens the model, and builds every result from it. */
  public static Outputs of(RowSource table, FitSettings settings) {
    Model model = Learner.fit(table, settings, Job.silent());
    assertThat(reopened(model)).isEqualTo(model);
    List<List<Object>> learned = cells(model, table, AppendedColumns.forLearner(table.columns()));
    assertThat(learned.stream().filter(row -> row.get(0) != null)).hasSize(model.rowsUsed());
    assertSound(model, table);
    for (Solution solution : model.findings().solutions()) {
      assertSound(reopened(PathChoice.byGroups(model, solution.groups().size())), table);
    }
    return new Outputs(model, learned);
  }

  private static void assertSound(Model model, RowSource table) {
    List<List<Object>> rows =
        new ArrayList<>(cells(model, table, AppendedColumns.forPredictor(table.columns(), model)));
    rows.addAll(CoefficientTable.of(model).rows());
    rows.addAll(FullCoefficientTable.of(model).rows());
    rows.addAll(PartTable.of(model).rows());
    rows.addAll(CandidateTable.of(model).rows());
    rows.addAll(PathTable.of(model).rows());
    assertThat(
            rows.stream()
                .flatMap(List::stream)
                .filter(cell -> cell instanceof Double number && !Double.isFinite(number)))
        .isEmpty();
    assertThat(FitSummary.json(model)).doesNotContain("NaN", "Infinity");
  }

  public static Model reopened(Model model) {
    try {
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      ModelFile.write(model, file);
      return ModelFile.read(new ByteArrayInputStream(file.toByteArray()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The appended cells of every row; null where missing. */
  public static List<List<Object>> cells(Model model, RowSource table, AppendedColumns appended) {
    Predictor predictor = Predictor.bind(model, table.columns());
    List<List<Object>> rows = new ArrayList<>();
    table.forEach(
        row -> {
          Row cells = appended.cells(predictor.predict(row));
          List<Object> values = new ArrayList<>();
          for (Column column : appended.columns()) {
            values.add(cell(cells, values.size(), column.type()));
          }
          rows.add(values);
        });
    return rows;
  }

  private static Object cell(Row row, int column, ColumnType type) {
    if (row.isMissing(column)) {
      return null;
    }
    return switch (type) {
      case TEXT -> row.text(column);
      case FLAG -> row.flag(column);
      default -> row.number(column);
    };
  }

  public String subgroup(int row) {
    return (String) learned.get(row).get(0);
  }

  public int groups() {
    return model.solution().groups().size();
  }

  public String warnings() {
    return String.join("\n", model.warnings());
  }
}
