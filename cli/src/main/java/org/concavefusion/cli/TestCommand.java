package org.concavefusion.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concavefusion.cli.csv.CsvTable;
import org.concavefusion.cli.csv.NameList;
import org.concavefusion.cli.csv.Wanted;
import org.concavefusion.core.inference.GroupTest;
import org.concavefusion.core.inference.TestResult;
import org.concavefusion.core.inference.TestSettings;
import org.concavefusion.core.inference.TestSummary;
import org.concavefusion.core.inference.TestTables;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.report.Host;
import org.concavefusion.core.report.Pages;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The Group Test. */
@Command(
    name = "test",
    description = "Test whether there are subgroups at all, and show who is in each.",
    customSynopsis = "concave-fusion test MODEL DATA [--out DIR] [OPTIONS]")
final class TestCommand implements Action {
  private static final String PAGE = "group-test.html";
  private static final String SUMMARY = "summary.json";
  private static final String SUMMARY_BESIDE_A_FIT = "test-summary.json";
  private static final String CONTRASTS = "contrasts.csv";
  private static final String PROFILES = "profiles.csv";

  @Mixin private ModelAndData files;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      defaultValue = Outputs.DEFAULT_FOLDER + "/test",
      description = "The folder for the results (default: ${DEFAULT-VALUE}).")
  private Path out;

  @Option(
      names = "--contrast",
      paramLabel = "WEIGHTS",
      description = "A weight for each subgroup, such as 1,-0.5,-0.5. May be repeated.")
  private List<String> contrasts = new ArrayList<>();

  @Option(
      names = "--profile",
      paramLabel = "A,B",
      description = "The columns that describe the subgroups (default: all that can).")
  private List<String> profile = new ArrayList<>();

  @Option(
      names = "--resamples",
      paramLabel = "N",
      description = "The most one-group tables to simulate and search.")
  private Integer resamples;

  @Option(
      names = "--sample-rows",
      paramLabel = "N",
      description = "The most rows that the test searches; a larger table is sampled.")
  private Integer sampleRows;

  @Option(
      names = "--significance",
      paramLabel = "LEVEL",
      description = "The p-value up to which subgroups count as shown, such as 0.05.")
  private Double significance;

  @Option(
      names = "--confidence",
      paramLabel = "LEVEL",
      description = "The level of the intervals, such as 0.95.")
  private Double confidence;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of the simulation.")
  private Long seed;

  @Mixin private ThreadOption threads;

  @ArgGroup(validate = false, heading = ReadingOptions.HEADING)
  private ReadingOptions reading = new ReadingOptions();

  @Override
  public void run(Terminal terminal) throws IOException {
    Model model = files.readModel();
    List<Column> typed = new ArrayList<>(ModelAndData.columnsOf(model));
    model.settings().weighting().ifPresent(name -> typed.add(new Column(name, ColumnType.NUMBER)));
    Wanted wanted = new Wanted(NameList.candidates(profile), typed, profile.isEmpty());
    String summary = holdsSummaryOfFit() ? SUMMARY_BESIDE_A_FIT : SUMMARY;
    reading.read(files.data(), wanted, terminal, table -> test(model, table, summary, terminal));
  }

  /** Goes by a key that only a fit's summary has, since the model may have been moved. */
  private boolean holdsSummaryOfFit() throws IOException {
    Path file = out.resolve(SUMMARY);
    return Files.isRegularFile(file)
        && Files.readString(file, StandardCharsets.ISO_8859_1).contains("\"oneGroupSigma\"");
  }

  private void test(Model model, CsvTable table, String summary, Terminal terminal) {
    try (Outputs outputs =
        new Outputs(out, List.of(PAGE, summary, CONTRASTS, PROFILES), files.inputs(), terminal)) {
      TestResult result =
          GroupTest.run(
              model, table, settings(table.columns()), table.shareThreads(threads.job(terminal)));
      outputs.write(PAGE, Pages.groupTest(Pages.groupTestData(model, result), Host.FILE));
      outputs.write(summary, TestSummary.json(result));
      outputs.write(CONTRASTS, TestTables.contrasts(result));
      outputs.write(PROFILES, TestTables.profiles(result));
      List<String> warnings = new ArrayList<>(table.warnings());
      warnings.addAll(result.warnings());
      List<String> lines = new ArrayList<>(TestSummary.lines(result));
      lines.add(outputs.commit());
      terminal.report(warnings, lines);
    }
  }

  private TestSettings settings(List<Column> columns) {
    TestSettings.Builder settings = TestSettings.builder().contrasts(contrasts);
    if (!profile.isEmpty()) {
      settings.profileColumns(NameList.resolve(profile, columns));
    }
    Optional.ofNullable(resamples).ifPresent(settings::resamples);
    Optional.ofNullable(sampleRows).ifPresent(settings::sampleRows);
    Optional.ofNullable(significance).ifPresent(settings::significance);
    Optional.ofNullable(confidence).ifPresent(settings::confidence);
    Optional.ofNullable(seed).ifPresent(settings::seed);
    return settings.build();
  }
}
