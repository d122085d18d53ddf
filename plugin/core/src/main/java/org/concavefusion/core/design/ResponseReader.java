package org.concavefusion.core.design;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.settings.ResponseKind;

/** Gives a design what is known of its rows' responses, once it is settled which rows are used. */
final class ResponseReader {
  /** Fewer different values cannot show a spread. */
  private static final int LEAST_VALUES = 3;

  private ResponseReader() {}

  /** Takes the companion's values, which are empty where there is none. */
  static Design complete(
      Design design, Outcome outcome, double[] companion, List<String> warnings) {
    double[] response = design.response();
    double[] known = companion;
    String name = Quoted.name(design.encoding().response());
    if (outcome.limited()) {
      long beyond =
          Arrays.stream(response).filter(value -> value != outcome.bounded(value)).count();
      if (beyond > 0) {
        warnings.add(
            "In "
                + Words.count(beyond, "row")
                + ", "
                + name
                + " lies beyond its floor or ceiling. Such a row was taken to lie at the limit.");
      }
      response = Arrays.stream(response).map(outcome::bounded).toArray();
      known = Arrays.stream(response).map(outcome::seen).toArray();
    }
    Design complete =
        design.with(design.encoding().withOutcome(outcome)).withResponse(response, known);
    if (outcome.limited() || outcome.kind() == ResponseKind.TIME) {
      require(
          complete,
          row -> complete.known(row) == Outcome.SEEN,
          outcome.limited() ? "between its limits" : "that ended in the event");
    } else if (outcome.kind() == ResponseKind.AMOUNT) {
      require(complete, row -> complete.response()[row] > 0, "above zero");
      if (Arrays.stream(response).allMatch(value -> value > 0)) {
        throw new InputException(
            "The response "
                + name
                + " is never zero, so there is no telling who has an amount at all. Set its kind to measurement, and its scale to log.");
      }
    }
    return complete;
  }

  private static void require(Design design, IntPredicate seen, String which) {
    long values =
        IntStream.range(0, design.rows())
            .filter(seen)
            .mapToDouble(row -> design.response()[row])
            .distinct()
            .limit(LEAST_VALUES)
            .count();
    if (values < LEAST_VALUES) {
      throw new InputException(
          "The response "
              + Quoted.name(design.encoding().response())
              + " has "
              + (values == 0 ? "no value" : "only " + Words.count(values, "different value"))
              + " "
              + which
              + " in the usable rows, too few to fit. Use more rows, or make it yes/no.");
    }
  }
}
