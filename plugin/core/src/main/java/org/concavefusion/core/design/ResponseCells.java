package org.concavefusion.core.design;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.settings.ResponseKind;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Row;

/** Reads a table's response and its companion, in the one way that fitting and predicting share. */
final class ResponseCells {
  private ResponseCells() {}

  /** The response as a number, which is not finite where the cell cannot be used. */
  static ToDoubleFunction<Row> response(
      Covariate learned, Outcome outcome, int column, ColumnType held, Gaps gaps) {
    ValueReader numbers = ValueReader.of(learned, column, held, gaps);
    if (outcome.levels().isEmpty()) {
      return numbers::read;
    }
    ToDoubleFunction<Row> words = yesNo(column, held, outcome.levels(), gaps);
    return row ->
        held.isNumeric() && !Double.isFinite(numbers.read(row))
            ? Double.NaN
            : words.applyAsDouble(row);
  }

  /** The trials, the exposure or the event, which is not finite where the cell cannot be used. */
  static ToDoubleFunction<Row> companion(Outcome outcome, int column, Column held, Gaps gaps) {
    check(outcome.kind(), held);
    if (!outcome.sized()) {
      return yesNo(column, held.type(), List.of(), gaps);
    }
    ValueReader numbers =
        ValueReader.of(
            new Covariate(held.name(), held.type(), List.of()), column, held.type(), gaps);
    return row -> {
      double size = numbers.read(row);
      if (Double.isFinite(size) && !possible(outcome.kind(), size)) {
        gaps.add(Gaps.Cause.IMPOSSIBLE);
        return Double.NaN;
      }
      return size;
    };
  }

  /** Whether a number can be the trials or the exposure of a kind of response. */
  static boolean possible(ResponseKind kind, double size) {
    return size > 0 && (kind == ResponseKind.COUNT || (size == (int) size));
  }

  /** Refuses a column that cannot be the companion of a kind of response. */
  static void check(ResponseKind kind, Column held) {
    boolean event = kind == ResponseKind.TIME;
    if (event ? !YesNo.canHold(held.type()) : !held.type().isNumeric()) {
      throw new InputException(
          "Column "
              + Quoted.name(held.name())
              + " holds "
              + Quoted.content(held.type())
              + ", but "
              + (event
                  ? "the event must be 1 or 0, true or false, or yes or no"
                  : kind == ResponseKind.COUNT
                      ? "the exposure must be numbers"
                      : "the trials must be numbers")
              + ". Convert it, or choose another column.");
    }
  }

  private static ToDoubleFunction<Row> yesNo(
      int column, ColumnType held, List<String> levels, Gaps gaps) {
    YesNo cells = new YesNo(column, held, levels);
    return row -> {
      double value = cells.read(row);
      if (!Double.isFinite(value)) {
        gaps.add(Double.isNaN(value) ? Gaps.Cause.MISSING : Gaps.Cause.IMPOSSIBLE);
      }
      return value;
    };
  }
}
