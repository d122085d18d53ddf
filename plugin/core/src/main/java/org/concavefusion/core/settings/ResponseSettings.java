package org.concavefusion.core.settings;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;

/**
 * What the analyst says of the response.
 *
 * @param trials the column of trials, of which the response counts the successes
 * @param exposure the column of exposures, such as years at risk, to which a count is proportional
 * @param event the column that tells whether a time ended in the event, or was cut off
 * @param floor a value that stands for "this or less"
 * @param ceiling a value that stands for "this or more"
 */
public record ResponseSettings(
    ResponseKind kind,
    Optional<String> trials,
    Optional<String> exposure,
    Optional<String> event,
    OptionalDouble floor,
    OptionalDouble ceiling) {

  /** Everything is left to the data. */
  public static final ResponseSettings AUTO =
      new ResponseSettings(
          ResponseKind.AUTO,
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty());

  /** What dialogs and messages call the choice of the kind. */
  public static final String KIND_TITLE = "Kind of response";

  /** Checks that the parts describe one kind. */
  public ResponseSettings {
    floor.ifPresent(value -> Limits.finite("The floor", value));
    ceiling.ifPresent(value -> Limits.finite("The ceiling", value));
    if (floor.isPresent() && ceiling.isPresent() && floor.getAsDouble() >= ceiling.getAsDouble()) {
      throw new InputException(
          "The floor ("
              + floor.getAsDouble()
              + ") must lie below the ceiling ("
              + ceiling.getAsDouble()
              + ").");
    }
    Map<ResponseKind, String> implied = implied(trials, exposure, event, floor, ceiling);
    if (implied.size() > 1) {
      throw new InputException(
          "A response cannot have "
              + Words.list(List.copyOf(implied.values()))
              + " at once. Keep the one that describes it.");
    }
    for (Map.Entry<ResponseKind, String> part : implied.entrySet()) {
      if (kind != ResponseKind.AUTO && kind != part.getKey()) {
        throw new InputException(
            "A response with "
                + part.getValue()
                + " is "
                + part.getKey().words()
                + ", but its kind is set to "
                + kind.words()
                + ". Change one of the two.");
      }
    }
  }

  private static Map<ResponseKind, String> implied(
      Optional<String> trials,
      Optional<String> exposure,
      Optional<String> event,
      OptionalDouble floor,
      OptionalDouble ceiling) {
    Map<ResponseKind, String> implied = new EnumMap<>(ResponseKind.class);
    trials.ifPresent(name -> implied.put(ResponseKind.YES_NO, "trials"));
    exposure.ifPresent(name -> implied.put(ResponseKind.COUNT, "an exposure"));
    event.ifPresent(name -> implied.put(ResponseKind.TIME, "an event column"));
    floor.ifPresent(value -> implied.put(ResponseKind.MEASUREMENT, "a floor"));
    ceiling.ifPresent(value -> implied.put(ResponseKind.MEASUREMENT, "a ceiling"));
    return implied;
  }

  /** The kind that is set, or that a column or a limit implies; else {@code AUTO}. */
  public ResponseKind stated() {
    return implied(trials, exposure, event, floor, ceiling).keySet().stream()
        .findAny()
        .orElse(kind);
  }

  /** The column of the trials, the exposure or the event, whichever is chosen. */
  public Optional<String> companion() {
    return trials.or(() -> exposure).or(() -> event);
  }

  /** Whether a floor or a ceiling is given. */
  public boolean limited() {
    return floor.isPresent() || ceiling.isPresent();
  }

  /** Whether it asks for more than a plain measurement. */
  boolean beyondMeasurement() {
    return limited() || (stated() != ResponseKind.AUTO && stated() != ResponseKind.MEASUREMENT);
  }
}
