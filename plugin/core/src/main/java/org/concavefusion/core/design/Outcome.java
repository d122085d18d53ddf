package org.concavefusion.core.design;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.concavefusion.core.settings.ResponseKind;

/**
 * How a table's response is read.
 *
 * @param kind {@code AUTO} for plain numbers, whose kind the fit decides
 * @param levels what stands for no and for yes; empty unless the response is one or the other
 * @param companion the column of the trials, the exposure or the event, as the kind has it
 * @param floor whether it was given or found
 */
public record Outcome(
    ResponseKind kind,
    List<String> levels,
    Optional<String> companion,
    OptionalDouble floor,
    OptionalDouble ceiling) {
  /** Plain numbers. */
  public static final Outcome NUMBERS =
      new Outcome(
          ResponseKind.AUTO,
          List.of(),
          Optional.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty());

  /** What is known of a row whose value is seen as it is. */
  public static final double SEEN = 1;

  /** Its value is at least the response: it lies at a ceiling, or is a time that was cut off. */
  public static final double ABOVE = 0;

  /** Its value is at most the response. */
  public static final double BELOW = -1;

  /** Copies the levels. */
  public Outcome {
    levels = List.copyOf(levels);
  }

  /** Whether there is a floor or a ceiling. */
  public boolean limited() {
    return floor.isPresent() || ceiling.isPresent();
  }

  /** Whether nothing says that the response is other than a measurement, seen in full. */
  public boolean plain() {
    return !limited() && (kind == ResponseKind.AUTO || kind == ResponseKind.MEASUREMENT);
  }

  /** Whether the expected response is proportional to the companion. */
  public boolean sized() {
    return companion.isPresent() && kind != ResponseKind.TIME;
  }

  /** A response, moved to the limit that it lies beyond. */
  double bounded(double response) {
    return Math.max(
        floor.orElse(Double.NEGATIVE_INFINITY),
        Math.min(ceiling.orElse(Double.POSITIVE_INFINITY), response));
  }

  /** How the limits let a response be seen. */
  public double seen(double response) {
    return response <= floor.orElse(Double.NaN)
        ? BELOW
        : response >= ceiling.orElse(Double.NaN) ? ABOVE : SEEN;
  }
}
