package org.concavefusion.core.storage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.design.Tables;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.prediction.AppendedColumns;
import org.concavefusion.core.results.Outputs;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.Method;
import org.concavefusion.core.settings.Solver;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;

/**
 * Writes the model files that later releases must open, with what they predict. A released folder
 * is never written again; docs/model-format.md has the command.
 */
final class StoredModels {
  static final List<String> KINDS =
      List.of(
          "refined-intercepts",
          "refined-slopes",
          "paper-intercepts",
          "paper-binned",
          "paper-slopes");

  private StoredModels() {}

  static void write(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (String kind : KINDS) {
      FitSettings.Builder settings =
          FitSettings.of("y")
              .steps(8)
              .maxGroups(3)
              .method(kind.startsWith("paper") ? Method.PAPER : Method.REFINED);
      if (kind.endsWith("slopes")) {
        settings.covariates(List.of("site", "member")).slopes(List.of("x"));
      } else {
        settings.covariates(List.of("x", "site", "member"));
      }
      if (kind.endsWith("binned")) {
        settings.solver(Solver.BINNED).bins(32);
      }
      Model model = Learner.fit(table(kind, 60).build(), settings.build(), Job.silent());
      try (OutputStream out = Files.newOutputStream(folder.resolve(kind + ".json"))) {
        ModelFile.write(model, out);
      }
      Files.writeString(folder.resolve(kind + ".tsv"), predictions(model, kind));
    }
  }

  /**
   * Plain arithmetic, so that the rows are the same under every Java. Stored files depend on it.
   */
  private static Tables table(String kind, int rows) {
    double tilt = kind.endsWith("slopes") ? 1.5 : 0;
    return Tables.of(rows)
        .number("x", StoredModels::x)
        .text("site", row -> List.of("north", "south", "west").get(row % 3))
        .column("member", ColumnType.FLAG, row -> row % 7 < 3)
        .number(
            "y",
            row ->
                row % 2 * (3 + tilt * x(row))
                    + x(row)
                    + row % 3
                    + (row * 37 % 29 + row * 13 % 31 - 29) / 24.0)
        .set("y", 4, null);
  }

  private static double x(int row) {
    return row * 17 % 23 / 8.0 + row % 2;
  }

  /** The training rows, then new ones: without a response, far out, and with an unseen category. */
  static String predictions(Model model, String kind) {
    ResultTable table =
        table(kind, 66).set("y", 60, null).set("y", 61, 500.0).set("site", 62, "east").build();
    AppendedColumns appended = AppendedColumns.forPredictor(table.columns(), model);
    List<List<?>> lines = new ArrayList<>();
    lines.add(appended.columns().stream().map(Column::name).toList());
    lines.addAll(Outputs.cells(model, table, appended));
    return lines.stream()
        .map(line -> line.stream().map(String::valueOf).collect(Collectors.joining("\t", "", "\n")))
        .collect(Collectors.joining());
  }
}
