package org.concavefusion.core.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;

/**
 * Columns for a fresh node to start from. Text is never guessed, since it may be an ID, or the very
 * grouping that is looked for.
 *
 * @param response empty if the table has no numeric column
 */
public record ColumnGuess(Optional<String> response, List<String> covariates) {
  private static final List<String> RESPONSE_NAMES = List.of("y", "response", "outcome", "target");

  /** More than this is a choice for the analyst to make. */
  private static final int MOST_COVARIATES = 20;

  /** Copies the covariates. */
  public ColumnGuess {
    covariates = List.copyOf(covariates);
  }

  /**
   * Takes as response a numeric column with a name such as "response", else the last of real
   * numbers, else the last of whole numbers; and as covariates the other numeric and true/false
   * columns. IDs and the columns that a Learner or Predictor appended are passed over.
   */
  public static ColumnGuess of(List<Column> columns) {
    Column response = null;
    for (Column column : columns) {
      if (column.type().isNumeric()
          && (response == null || rank(column, columns) >= rank(response, columns))) {
        response = column;
      }
    }
    List<String> covariates = new ArrayList<>();
    for (Column column : columns) {
      boolean readable = column.type().isNumeric() || column.type() == ColumnType.FLAG;
      if (readable
          && !column.equals(response)
          && rank(column, columns) > 0
          && covariates.size() < MOST_COVARIATES) {
        covariates.add(column.name());
      }
    }
    return new ColumnGuess(Optional.ofNullable(response).map(Column::name), covariates);
  }

  /**
   * The column that most likely names subjects: one named like an ID, else text, else whole
   * numbers.
   */
  public static Optional<String> subject(List<Column> columns) {
    return columns.stream()
        .filter(column -> column.type() == ColumnType.TEXT || column.type() == ColumnType.INTEGER)
        .min(
            Comparator.<Column, Boolean>comparing(
                    column -> !ColumnNames.suggestsIdentifier(column.name()))
                .thenComparing(column -> column.type() != ColumnType.TEXT))
        .map(Column::name);
  }

  /** The numeric column that is named like a weight or a count, or else the last. */
  public static Optional<String> weights(List<Column> columns) {
    List<String> numeric =
        columns.stream().filter(column -> column.type().isNumeric()).map(Column::name).toList();
    return numeric.stream()
        .filter(name -> name.matches("(?i).*(weight|wgt|freq|count).*|wt?|n"))
        .findFirst()
        .or(() -> numeric.stream().reduce((first, last) -> last));
  }

  private static int rank(Column column, List<Column> columns) {
    if (ColumnNames.suggestsIdentifier(column.name()) || isAppended(column.name(), columns)) {
      return 0;
    }
    if (RESPONSE_NAMES.contains(column.name().strip().toLowerCase(Locale.ROOT))) {
      return 3;
    }
    return column.type() == ColumnType.NUMBER ? 2 : 1;
  }

  private static boolean isAppended(String name, List<Column> columns) {
    return Stream.of(
                "Subgroup (#",
                "Probability",
                "Fitted value",
                "Residual",
                "Outlier",
                "Expected ",
                "P (Group ",
                "P (Subgroup=",
                "Prediction (")
            .anyMatch(name::startsWith)
        && columns.stream().anyMatch(column -> column.name().equals("Subgroup"));
  }
}
