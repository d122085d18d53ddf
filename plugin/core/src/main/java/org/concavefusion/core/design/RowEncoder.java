package org.concavefusion.core.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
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
  private final ToDoubleFunction<Row> response;

  /** Null where the model or the table has no trials, exposure or event. */
  private final ToDoubleFunction<Row> companion;

  private final Outcome outcome;
  private final Gaps companionGaps;
  private double known = 1;

  private final Gaps responseGaps;
  private final CovariateReader[] readers;
  private long rows;
  private long unusable;

  private RowEncoder(Encoding encoding, List<Column> columns) {
    outcome = encoding.outcome();
    int[] found =
        locate(encoding.response(), !outcome.levels().isEmpty(), encoding.covariates(), columns);
    responseGaps = new Gaps(encoding.response());
    response =
        found[0] < 0
            ? null
            : ResponseCells.response(
                encoding.responseColumn(),
                outcome,
                found[0],
                columns.get(found[0]).type(),
                responseGaps);
    int beside = outcome.companion().map(name -> ColumnNames.lookUp(columns, name)).orElse(-1);
    companionGaps = new Gaps(outcome.companion().orElse(""));
    companion =
        beside < 0
            ? null
            : ResponseCells.companion(outcome, beside, columns.get(beside), companionGaps);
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
    locate(response, false, covariates, columns);
  }

  /** The same for a model whose response may be yes/no, and so need not be numbers. */
  public static void check(
      String response, boolean yesNo, List<Covariate> covariates, List<Column> columns) {
    locate(response, yesNo, covariates, columns);
  }

  /** The response's column or -1, then each covariate's. */
  private static int[] locate(
      String response, boolean yesNo, List<Covariate> covariates, List<Column> columns) {
    Set<String> names = new HashSet<>(List.of(response));
    for (Covariate covariate : covariates) {
      names.add(covariate.name());
    }
    int[] found = new int[1 + covariates.size()];
    found[0] = lookUp(columns, response, names);
    ColumnType held = found[0] < 0 ? ColumnType.NUMBER : columns.get(found[0]).type();
    if (yesNo ? !YesNo.canHold(held) : !held.isNumeric()) {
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
    double value = hasResponse() && !lacksCompanion() ? response.applyAsDouble(row) : Double.NaN;
    if (outcome.limited()) {
      known = outcome.seen(value);
      value = Double.isFinite(value) ? outcome.bounded(value) : value;
    } else if (companion != null && !outcome.sized()) {
      known = companion.applyAsDouble(row);
    }
    return Double.isFinite(value) && (outcome.sized() || Double.isFinite(known))
        ? value
        : Double.NaN;
  }

  /**
   * Whether the table lacks the trials, the exposure or the event, without which no response
   * counts.
   */
  public boolean lacksCompanion() {
    return outcome.companion().isPresent() && companion == null;
  }

  /** As {@link Design#known(int)}, for the row whose terms and response were read last. */
  public double known() {
    return known;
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
    if (companion != null && outcome.sized()) {
      known = companion.applyAsDouble(row);
      status = Double.isFinite(known) ? status : Status.MISSING;
    }
    rows++;
    unusable += status == Status.USABLE ? 0 : 1;
    return status;
  }

  /** One sentence on the responses so far that were a code for "unknown", if there were any. */
  public Optional<String> responseWarning() {
    List<String> causes = new ArrayList<>();
    Gaps.describe(
        outcome.sized() ? List.of(responseGaps) : List.of(responseGaps, companionGaps),
        2,
        causes,
        Cause.IMPOSSIBLE);
    if (!causes.isEmpty()) {
      return Optional.of("Neither yes nor no: " + causes.get(0) + " was treated as missing.");
    }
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
    List<Gaps> gaps =
        Stream.concat(
                Arrays.stream(readers).map(CovariateReader::gaps),
                Stream.of(companionGaps).filter(counted -> outcome.sized()))
            .toList();
    List<String> causes = new ArrayList<>();
    Gaps.describe(
        gaps, MOST_NAMED, causes, "a missing or infinite value", Cause.MISSING, Cause.INFINITE);
    for (Cause cause : List.of(Cause.CODE, Cause.NO_DATE, Cause.UNSEEN, Cause.IMPOSSIBLE)) {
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
