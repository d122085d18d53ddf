package org.concavefusion.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.concavefusion.cli.csv.CsvTable;
import org.concavefusion.cli.csv.Wanted;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.prediction.AppendedColumns;
import org.concavefusion.core.prediction.Prediction;
import org.concavefusion.core.prediction.Predictor;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The Subgroup Predictor. */
@Command(
    name = "predict",
    description = "Give each row of a table its subgroup and prediction.",
    customSynopsis = "concave-fusion predict MODEL DATA [--out FILE] [OPTIONS]")
final class PredictCommand implements Action {
  @Mixin private ModelAndData files;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      defaultValue = Outputs.DEFAULT_FOLDER + "/predictions.csv",
      description = "The CSV file to write (default: ${DEFAULT-VALUE}).")
  private Path out;

  @Mixin private ThreadOption threads;

  @ArgGroup(validate = false, heading = ReadingOptions.HEADING)
  private ReadingOptions reading = new ReadingOptions();

  @Override
  public void run(Terminal terminal) throws IOException {
    Model model = files.readModel();
    Wanted wanted = new Wanted(List.of(), ModelAndData.columnsOf(model), false);
    reading.read(files.data(), wanted, terminal, table -> predict(model, table, terminal));
  }

  private void predict(Model model, CsvTable table, Terminal terminal) {
    String name = out.toString();
    try (Outputs outputs = new Outputs(Path.of(""), List.of(name), files.inputs(), terminal)) {
      Job job = table.shareThreads(threads.job(terminal));
      Predictor predictor = Predictor.bind(model, table.columns()).study(table, job.quiet());
      ScoredRows rows =
          new ScoredRows(table, predictor, AppendedColumns.forPredictor(table.columns(), model));
      long[] sizes = new long[model.solution().groups().size()];
      Consumer<Prediction> count =
          prediction -> {
            if (prediction.usable()) {
              sizes[prediction.group()]++;
            }
          };
      outputs.write(name, stream -> rows.write(count, terminal.writing(name), stream));
      List<String> warnings = new ArrayList<>(table.warnings());
      warnings.addAll(predictor.warnings());
      List<String> lines =
          new ArrayList<>(List.of(describe(sizes, table.rowCount().orElseThrow())));
      if (!predictor.hasResponse()) {
        lines.add(
            "The table has no column '"
                + model.encoding().response()
                + "', so the predictions rest on the covariates alone.");
      }
      lines.add(outputs.commit());
      terminal.report(warnings, lines);
    }
  }

  private static String describe(long[] sizes, long rows) {
    List<String> shares = new ArrayList<>();
    for (int group = 0; group < sizes.length; group++) {
      if (sizes[group] > 0) {
        shares.add(Words.whole(sizes[group]) + " in " + Group.name(group));
      }
    }
    return "Scored "
        + Words.whole(Arrays.stream(sizes).sum())
        + " of "
        + Words.count(rows, "row")
        + (shares.isEmpty() ? "." : ": " + Words.list(shares) + ".");
  }
}
