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

  /** The columns that the options may name. */
  List<String> columns() {
    return NameList.candidates(membership);
  }

  void applyTo(FitSettings.Builder settings, List<Column> columns) {
    settings.membership(NameList.resolve(membership, columns));
  }
}
