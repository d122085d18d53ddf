package org.concavefusion.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concavefusion.core.design.Covariate;
import org.concavefusion.core.design.Outcome;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.storage.ModelFile;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import picocli.CommandLine.Parameters;

/** The two files that {@code predict} and {@code test} start from. */
final class ModelAndData {
  @Parameters(index = "0", paramLabel = "MODEL", description = "The model.json that fit wrote.")
  private Path model;

  @Parameters(
      index = "1",
      paramLabel = "DATA",
      description = "A CSV or .xlsx file, or - for standard input.")
  private Path data;

  Model readModel() {
    return ModelFile.read(Files.isDirectory(model) ? model.resolve(FitCommand.MODEL) : model);
  }

  Path data() {
    return data;
  }

  List<Path> inputs() {
    return List.of(model, model.resolve(FitCommand.MODEL), data);
  }

  /** The model's columns, with the types that they had when it was learned. */
  static List<Column> columnsOf(Model model) {
    List<Column> columns = new ArrayList<>();
    Outcome outcome = model.encoding().outcome();
    // The core reads yes and no from text, however they are spelt.
    columns.add(
        new Column(
            model.encoding().response(),
            outcome.levels().isEmpty() ? ColumnType.NUMBER : ColumnType.TEXT));
    outcome
        .companion()
        .ifPresent(
            name ->
                columns.add(
                    new Column(name, outcome.sized() ? ColumnType.NUMBER : ColumnType.TEXT)));
    for (Covariate covariate : model.encoding().covariates()) {
      columns.add(new Column(covariate.name(), covariate.type()));
    }
    columns.addAll(subjectColumn(model.settings().subject()));
    return columns;
  }

  /** Subjects are read as text, so that 007 and 7, or two long numbers, stay apart. */
  static List<Column> subjectColumn(Optional<String> name) {
    return name.stream().map(one -> new Column(one, ColumnType.TEXT)).toList();
  }
}
