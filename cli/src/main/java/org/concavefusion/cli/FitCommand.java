package org.concavefusion.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.concavefusion.cli.csv.CsvTable;
import org.concavefusion.cli.csv.NameList;
import org.concavefusion.cli.csv.Wanted;
import org.concavefusion.core.analysis.Learner;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.prediction.AppendedColumns;
import org.concavefusion.core.prediction.Predictor;
import org.concavefusion.core.report.Finding;
import org.concavefusion.core.report.Pages;
import org.concavefusion.core.report.ReportCollector;
import org.concavefusion.core.results.CandidateTable;
import org.concavefusion.core.results.FitSummary;
import org.concavefusion.core.results.FullCoefficientTable;
import org.concavefusion.core.results.PartTable;
import org.concavefusion.core.results.PathTable;
import org.concavefusion.core.results.RuleTable;
import org.concavefusion.core.results.SubjectTable;
import org.concavefusion.core.settings.DateOrder;
import org.concavefusion.core.settings.Errors;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.Method;
import org.concavefusion.core.settings.ModelForm;
import org.concavefusion.core.settings.ResponseScale;
import org.concavefusion.core.storage.ModelFile;
import org.concavefusion.core.table.Column;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The Learner. */
@Command(
    name = "fit",
    description = "Find the subgroups in a table.",
    customSynopsis =
        "concave-fusion fit DATA --response COL [--covariates A,B] [--out DIR] [OPTIONS]")
final class FitCommand implements Action {
  private static final String REPORT = "report.html";
  private static final String SUBGROUPS = "subgroups.csv";
  private static final String SUBJECTS = "subjects.csv";
  private static final String COEFFICIENTS = "coefficients.csv";
  private static final String PARTS = "parts.csv";
  private static final String CANDIDATES = "candidates.csv";
  private static final String RULES = "rules.csv";
  private static final String PATH = "path.csv";
  private static final String PATH_PAGE = "path.html";
  private static final String SUMMARY = "summary.json";
  static final String MODEL = "model.json";

  @Parameters(paramLabel = "DATA", description = "A CSV or .xlsx file, or - for standard input.")
  private Path data;

  @Option(
      names = "--response",
      required = true,
      paramLabel = "COL",
      description = "The column to explain.")
  private String response;

  @Option(
      names = "--covariates",
      paramLabel = "A,B",
      description =
          "Columns that explain the response; an effect is shared unless it clearly differs (default: none).")
  private List<String> covariates = new ArrayList<>();

  @Option(
      names = "--slopes",
      paramLabel = "A,B",
      description = "Columns whose effect differs between subgroups (default: none).")
  private List<String> slopes = new ArrayList<>();

  @Option(
      names = "--subject",
      paramLabel = "COL",
      description = "Keep together the rows of each patient, store or customer in this column.")
  private String subject;

  @Option(
      names = "--weights",
      paramLabel = "COL",
      description = "Sampling weights; only their ratios matter.")
  private String weights;

  @Option(
      names = "--frequencies",
      paramLabel = "COL",
      description = "How many identical rows each row stands for.")
  private String frequencies;

  @Option(
      names = "--common-intercept",
      description = "Let only the effects of --slopes differ, and not the intercept.")
  private boolean commonIntercept;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      defaultValue = Outputs.DEFAULT_FOLDER,
      description = "The folder for the results (default: ${DEFAULT-VALUE}).")
  private Path out;

  @Option(
      names = "--groups",
      paramLabel = "K",
      description = "Ask for the best model with K subgroups (default: automatic).")
  private Integer groups;

  @Option(
      names = "--max-groups",
      paramLabel = "K",
      description = "The most subgroups that the automatic choice considers.")
  private Integer maxGroups;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "refined (default), or paper for Ma and Huang's own rule.")
  private Method method;

  @Option(
      names = "--form",
      paramLabel = "NAME",
      description =
          "auto (default) takes the model's form from the data; straight fits straight lines to the columns as they stand.")
  private ModelForm form;

  @Option(
      names = "--scale",
      paramLabel = "NAME",
      description = "The scale of the response: auto (default), raw or log.")
  private ResponseScale scale;

  @Option(
      names = "--keep-codes",
      description = "Use values such as -99 or 9999 as they are, and not as codes for \"unknown\".")
  private boolean keepCodes;

  @Option(
      names = "--date-order",
      paramLabel = "NAME",
      description = "How to read 01/02/03: auto (default), day-first, month-first or year-first.")
  private DateOrder dateOrder;

  @Option(
      names = "--errors",
      paramLabel = "NAME",
      description = "auto (default) allows skewed and heavy-tailed errors; normal does not.")
  private Errors errors;

  @Option(
      names = "--confidence",
      paramLabel = "LEVEL",
      description = "The level of the intervals, such as 0.95.")
  private Double confidence;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the random starts and samples.")
  private Long seed;

  @Mixin private ThreadOption threads;

  @ArgGroup(validate = false, heading = ColumnOptions.HEADING)
  private ColumnOptions further = new ColumnOptions();

  @ArgGroup(validate = false, heading = ResponseOptions.HEADING)
  private ResponseOptions outcome = new ResponseOptions();

  @ArgGroup(validate = false, heading = "%nThe fusion path:%n")
  private FusionOptions fusion = new FusionOptions();

  @ArgGroup(validate = false, heading = ReadingOptions.HEADING)
  private ReadingOptions reading = new ReadingOptions();

  @Override
  public void run(Terminal terminal) throws IOException {
    List<String> names = new ArrayList<>(List.of(response));
    names.addAll(NameList.candidates(covariates));
    names.addAll(NameList.candidates(slopes));
    names.addAll(further.columns());
    Stream.of(weights, frequencies).filter(Objects::nonNull).forEach(names::add);
    names.addAll(outcome.columns());
    reading.read(
        data,
        new Wanted(names, ModelAndData.subjectColumn(Optional.ofNullable(subject)), further.all()),
        terminal,
        table -> fit(table, terminal));
  }

  private void fit(CsvTable table, Terminal terminal) {
    List<String> files =
        List.of(
            REPORT,
            SUBGROUPS,
            COEFFICIENTS,
            PARTS,
            CANDIDATES,
            RULES,
            PATH,
            PATH_PAGE,
            SUMMARY,
            MODEL);
    if (subject != null) {
      files = Stream.concat(files.stream(), Stream.of(SUBJECTS)).toList();
    }
    try (Outputs outputs = new Outputs(out, files, List.of(data), terminal)) {
      Job job = table.shareThreads(threads.job(terminal));
      Model model = Learner.fit(table, settings(table.columns()), job);
      Model told = withWarnings(model, table.warnings());
      Predictor predictor = Predictor.bind(model, table.columns()).study(table, job.quiet());
      ReportCollector report = ReportCollector.of(told, predictor.subjects());
      ScoredRows rows =
          new ScoredRows(table, predictor, AppendedColumns.forLearner(table.columns()));
      List<String> lines = new ArrayList<>();
      List<Runnable> writing =
          List.of(
              () -> {
                outputs.write(
                    SUBGROUPS,
                    stream -> rows.write(report::add, terminal.writing(SUBGROUPS), stream));
                if (subject != null) {
                  outputs.write(SUBJECTS, SubjectTable.of(model, predictor.subjects()));
                }
                outputs.write(REPORT, stream -> Pages.writeReport(report.finish(), stream));
              },
              () -> {
                outputs.write(COEFFICIENTS, FullCoefficientTable.of(model));
                outputs.write(PARTS, PartTable.of(model));
                outputs.write(CANDIDATES, CandidateTable.of(model));
                outputs.write(RULES, RuleTable.of(model));
                outputs.write(PATH, PathTable.of(model));
                outputs.write(PATH_PAGE, stream -> Pages.writePath(model, stream));
                outputs.write(SUMMARY, FitSummary.json(told));
                outputs.write(MODEL, stream -> ModelFile.write(model, stream));
                lines.addAll(Finding.sentences(model));
              });
      job.runAll(writing);
      lines.add(outputs.commit());
      terminal.report(told.warnings(), lines);
    }
  }

  /** Warnings on how the file was saved belong to this run, and stay out of the model file. */
  private static Model withWarnings(Model model, List<String> fileWarnings) {
    List<String> warnings = new ArrayList<>(fileWarnings);
    String title = "\"" + FitSettings.SUBJECT_TITLE + "\"";
    model
        .tableWarnings()
        .forEach(text -> warnings.add(text.replace(title, title + " (--subject)")));
    return model.withTableWarnings(warnings);
  }

  private FitSettings settings(List<Column> columns) {
    FitSettings.Builder settings =
        FitSettings.of(response)
            .covariates(NameList.resolve(covariates, columns))
            .slopes(NameList.resolve(slopes, columns))
            .interceptDiffers(!commonIntercept)
            .keepCodes(keepCodes)
            .categories(NameList.resolve(reading.categories(), columns));
    Optional.ofNullable(subject).ifPresent(settings::subject);
    Optional.ofNullable(weights).ifPresent(settings::weights);
    Optional.ofNullable(frequencies).ifPresent(settings::frequencies);
    Optional.ofNullable(groups).ifPresent(settings::groups);
    Optional.ofNullable(maxGroups).ifPresent(settings::maxGroups);
    Optional.ofNullable(method).ifPresent(settings::method);
    Optional.ofNullable(form).ifPresent(settings::form);
    Optional.ofNullable(scale).ifPresent(settings::scale);
    Optional.ofNullable(dateOrder).ifPresent(settings::dateOrder);
    Optional.ofNullable(errors).ifPresent(settings::errors);
    Optional.ofNullable(confidence).ifPresent(settings::confidence);
    Optional.ofNullable(seed).ifPresent(settings::seed);
    outcome.applyTo(settings);
    further.applyTo(settings, columns);
    fusion.applyTo(settings);
    return settings.build();
  }
}
