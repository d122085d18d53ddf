package org.concavefusion.core.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.concavefusion.core.design.Gaps.Cause;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Row;

/**
 * Turns the rows of any table into a model's terms, matching columns by name. It counts the rows
 * that it cannot encode, so it serves one thread and one pass.
 */
public final class RowEncoder {
  /** Whether a row has all its terms, or else why not. */
  public enum Status {
    /** It has. */
    USABLE,
    /** A covariate is missing, infinite, a code for "unknown" or no readable date. */
    MISSING,
    /** A text covariate holds a category that the model does not know. */
    UNSEEN
  }

  private static final int MOST_NAMED = 5;

  /** Null where the table has no response. */
  private final ValueReader response;

  private final Gaps responseGaps;
  private final CovariateReader[] readers;
  private long rows;
  private long unusable;

  private RowEncoder(Encoding encoding, List<Column> columns) {
    int[] found = locate(encoding.response(), encoding.covariates(), columns);
    responseGaps = new Gaps(encoding.response());
    response =
        found[0] < 0
            ? null
            : ValueReader.of(encoding.responseColumn(), found[0], ColumnType.NUMBER, responseGaps);
    readers = new CovariateReader[encoding.covariates().size()];
    for (int at = 0; at < readers.length; at++) {
      readers[at] =
          new CovariateReader(encoding, at, found[at + 1], columns.get(found[at + 1]).type());
    }
  }

  /**
   * Finds the model's columns in a table. The response may be absent.
   *
   * @throws InputException if a covariate has vanished, or a column has another type
   */
  public static RowEncoder bind(Encoding encoding, List<Column> columns) {
    return new RowEncoder(encoding, columns);
  }

  /** Fails as {@link #bind} would, from names and types alone; the levels may be empty. */
  public static void check(String response, List<Covariate> covariates, List<Column> columns) {
    locate(response, covariates, columns);
  }

  /** The response's column or -1, then each covariate's. */
  private static int[] locate(String response, List<Covariate> covariates, List<Column> columns) {
    Set<String> names = new HashSet<>(List.of(response));
    for (Covariate covariate : covariates) {
      names.add(covariate.name());
    }
    int[] found = new int[1 + covariates.size()];
    found[0] = lookUp(columns, response, names);
    if (found[0] >= 0 && !columns.get(found[0]).type().isNumeric()) {
      throw new InputException(
          retyped(columns.get(found[0]), ColumnType.NUMBER)
              + " Convert it, or remove it to predict without the response.");
    }
    List<String> vanished = new ArrayList<>();
    for (int at = 0; at < covariates.size(); at++) {
      Covariate covariate = covariates.get(at);
      found[at + 1] = lookUp(columns, covariate.name(), names);
      if (found[at + 1] < 0) {
        vanished.add(covariate.name());
        continue;
      }
      Column column = columns.get(found[at + 1]);
      if (!fits(column.type(), covariate)) {
        throw new InputException(
            retyped(column, covariate.type()) + " Convert it, or learn the model again.");
      }
    }
    if (!vanished.isEmpty()) {
      throw vanished(
          vanished, columns.stream().filter(column -> !names.contains(column.name())).toList());
    }
    return found;
  }

  /** Dates may come as text or numbers, and so may categories that are numbers. */
  private static boolean fits(ColumnType held, Covariate learned) {
    return held == learned.type()
        || switch (learned.type()) {
          case NUMBER, INTEGER -> held.isNumeric();
          case DATE -> held == ColumnType.TEXT || held.isNumeric();
          case TIME -> held == ColumnType.TEXT;
          case TEXT ->
              held.isNumeric()
                  && (learned.levels().isEmpty() || new Levels(learned.levels()).includeNumbers());
          case FLAG, OTHER -> false;
        };
  }

  /** A column that bears another of the model's names exactly is no loose match for this one. */
  private static int lookUp(List<Column> columns, String name, Set<String> names) {
    int index = ColumnNames.lookUp(columns, name);
    if (index < 0) {
      return index;
    }
    String actual = columns.get(index).name();
    return actual.equals(name) || !names.contains(actual) ? index : -1;
  }

  private static String retyped(Column column, ColumnType learned) {
    return "Column "
        + Quoted.name(column.name())
        + " holds "
        + Quoted.content(column.type())
        + ", but it held "
        + Quoted.content(learned)
        + " when the model was learned.";
  }

  private static InputException vanished(List<String> names, List<Column> spare) {
    boolean one = names.size() == 1;
    Optional<String> nearest = one ? ColumnNames.nearest(spare, names.get(0)) : Optional.empty();
    return new InputException(
        "The model needs the "
            + (one ? "column " : "columns ")
            + Quoted.names(names, 2 * MOST_NAMED)
            + ", which the table does not have. "
            + nearest
                .map(name -> "If " + Quoted.name(name) + " is that column, rename it.")
                .orElse(
                    one
                        ? "Add it, or learn the model without it."
                        : "Add them, or learn the model without them."));
  }

  /** Whether the table has the response column. */
  public boolean hasResponse() {
    return response != null;
  }

  /** The row's response; NaN where the column is absent or the cell cannot be used. */
  public double response(Row row) {
    double value = hasResponse() ? response.read(row) : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Overwrites {@code terms} with the row's, which mean something only if it is usable. */
  public Status encode(Row row, double[] terms) {
    Status status = Status.USABLE;
    for (CovariateReader reader : readers) {
      Status cell = reader.read(row, terms);
      if (cell != Status.USABLE) {
        status = cell;
      }
    }
    rows++;
    unusable += status == Status.USABLE ? 0 : 1;
    return status;
  }

  /** One sentence on the responses so far that were a code for "unknown", if there were any. */
  public Optional<String> responseWarning() {
    List<String> causes = new ArrayList<>();
    Gaps.describe(List.of(responseGaps), 1, causes, Cause.CODE);
    return causes.stream()
        .findFirst()
        .map(cause -> "As when the model was learned, " + cause + " was treated as missing.");
  }

  /**
   * One sentence on the rows so far that could not be encoded, if there were any.
   *
   * @param consequence what became of them, such as "got no prediction"
   */
  public Optional<String> warning(String consequence) {
    if (unusable == 0) {
      return Optional.empty();
    }
    List<Gaps> gaps = Arrays.stream(readers).map(CovariateReader::gaps).toList();
    List<String> causes = new ArrayList<>();
    Gaps.describe(
        gaps, MOST_NAMED, causes, "a missing or infinite value", Cause.MISSING, Cause.INFINITE);
    for (Cause cause : List.of(Cause.CODE, Cause.NO_DATE, Cause.UNSEEN)) {
      Gaps.describe(gaps, MOST_NAMED, causes, cause);
    }
    return Optional.of(
        Words.whole(unusable)
            + " of "
            + Words.count(rows, "row")
            + " "
            + consequence
            + " because of "
            + String.join(", or ", causes)
            + ".");
  }
}
