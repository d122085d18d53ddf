package org.concavefusion.cli;

import java.util.ArrayList;
import java.util.List;
import org.concavefusion.cli.csv.NameList;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.Column;
import picocli.CommandLine.Option;

/** The options that bring in further columns. */
final class ColumnOptions {
  static final String HEADING = "%nFurther columns:%n";

  @Option(
      names = "--membership",
      paramLabel = "A,B",
      description = "Columns that tell who is in which subgroup, without an effect of their own.")
  private List<String> membership = new ArrayList<>();

  @Option(
      names = "--all-covariates",
      description = "Every usable column without another role is a covariate.")
  private boolean all;

  @Option(
      names = "--except",
      paramLabel = "A,B",
      description = "Columns that --all-covariates leaves out.")
  private List<String> except = new ArrayList<>();

  @Option(
      names = "--select",
      description =
          "Keep only the covariates that matter (default: when they outnumber half the rows).")
  private boolean select;

  /** Whether every column has to be read. */
  boolean all() {
    return all;
  }

  /** The columns that the options may name. */
  List<String> columns() {
    return NameList.candidates(membership);
  }

  void applyTo(FitSettings.Builder settings, List<Column> columns) {
    settings
        .membership(NameList.resolve(membership, columns))
        .allCovariates(all)
        .except(NameList.resolve(except, columns))
        .select(select);
  }
}
