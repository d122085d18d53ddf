package org.concavefusion.core.storage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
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
          "refined-log",
          "refined-spline",
          "refined-found",
          "refined-subjects",
          "refined-counts",
          "refined-times",
          "refined-weights",
          "refined-varying",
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
      switch (kind) {
        case "paper-binned" -> settings.solver(Solver.BINNED).bins(32);
        case "refined-subjects" -> settings.subject("id");
        case "refined-counts" -> settings.exposure("size");
        case "refined-times" -> settings.event("seen").covariates(List.of("x", "site", "day"));
        case "refined-weights" -> settings.weights("size");
        case "refined-varying" ->
            settings.covariates(List.of("x", "site")).slopes(List.of("member")).groups(1);
        default -> {}
      }
      Model model = Learner.fit(table(kind, rows(kind)).build(), settings.build(), Job.silent());
      try (OutputStream out = Files.newOutputStream(folder.resolve(kind + ".json"))) {
        ModelFile.write(model, out);
      }
      Files.writeString(folder.resolve(kind + ".tsv"), predictions(model, kind));
    }
  }

  /** It takes more rows to find a form. */
  private static int rows(String kind) {
    return kind.matches(".*-(log|spline|found|subjects|varying)") ? 120 : 60;
  }

  /**
   * Plain arithmetic, so that the rows are the same under every Java. Stored files depend on it.
   */
  private static Tables table(String kind, int rows) {
    double tilt = kind.endsWith("slopes") || kind.endsWith("found") ? 1.5 : 0;
    double bend = kind.endsWith("spline") ? 2 : 0;
    boolean varying = kind.endsWith("varying");
    DoubleUnaryOperator scale =
        switch (kind) {
          case "refined-log", "refined-times" -> y -> StrictMath.exp(y / 2);
          case "refined-counts" -> y -> Math.rint(StrictMath.exp(y / 2));
          default -> y -> y;
        };
    return Tables.of(rows)
        .number("x", StoredModels::x)
        .text("site", row -> List.of("north", "south", "west").get(row % 3))
        .column("member", ColumnType.FLAG, row -> row % 7 < 3)
        .text("id", row -> "S" + row % 24)
        .number("size", row -> 1 + row % 5 / 8.0)
        .column("seen", ColumnType.FLAG, row -> row % 11 > 1)
        .text("day", row -> LocalDate.of(2020, 1, 1).plusDays(row * 7 % 59).toString())
        .number(
            "y",
            row ->
                scale.applyAsDouble(
                    (varying
                            ? (row % 7 < 3 && row % 3 == 0 ? 6 : 0)
                            : row % 2 * (3 + tilt * x(row)))
                        + x(row)
                        + bend * (x(row) - 2) * (x(row) - 2)
                        + row % 3
                        + (row * 37 % 29 + row * 13 % 31 - 29) / 24.0))
        .set("y", 4, null);
  }

  private static double x(int row) {
    return row * 17 % 23 / 8.0 + row % 2;
  }

  /** The training rows, then new ones: without a response, far out, and with an unseen category. */
  static String predictions(Model model, String kind) {
    int rows = rows(kind);
    Tables more =
        table(kind, rows + 6)
            .set("y", rows, null)
            .set("y", rows + 1, 500.0)
            .set("site", rows + 2, "east");
    if (rows > 60) {
      // Beyond the range of a curve, and below that of a log scale.
      more.set("x", rows + 3, 9.0).set("y", rows + 4, 0.0);
    }
    ResultTable table = more.build();
    AppendedColumns appended = AppendedColumns.forPredictor(table.columns(), model);
    List<List<?>> lines = new ArrayList<>();
    lines.add(appended.columns().stream().map(Column::name).toList());
    lines.addAll(Outputs.cells(model, table, appended));
    return lines.stream()
        .map(line -> line.stream().map(String::valueOf).collect(Collectors.joining("\t", "", "\n")))
        .collect(Collectors.joining());
  }
}
