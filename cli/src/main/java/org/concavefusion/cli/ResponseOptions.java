package org.concavefusion.cli;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.ResponseKind;
import picocli.CommandLine.Option;

/** The options that say what kind of thing the response is. */
final class ResponseOptions {
  static final String HEADING = "%nThe response (detected unless given):%n";

  @Option(
      names = "--family",
      paramLabel = "NAME",
      description =
          "auto (default), measurement, count, yes-no, amount (zero or a positive value) or time.")
  private ResponseKind family;

  @Option(
      names = "--trials",
      paramLabel = "COL",
      description = "The response counts the successes out of so many trials.")
  private String trials;

  @Option(
      names = "--exposure",
      paramLabel = "COL",
      description = "The response is a count for so much exposure, such as years at risk.")
  private String exposure;

  @Option(
      names = "--event",
      paramLabel = "COL",
      description =
          "The response is a time, which ended in the event (1, true, yes) or was cut off.")
  private String event;

  @Option(names = "--floor", paramLabel = "V", description = "A response at V means V or less.")
  private Double floor;

  @Option(names = "--ceiling", paramLabel = "V", description = "A response at V means V or more.")
  private Double ceiling;

  /** The columns that the options name. */
  List<String> columns() {
    return Stream.of(trials, exposure, event).filter(Objects::nonNull).toList();
  }

  void applyTo(FitSettings.Builder settings) {
    Optional.ofNullable(family).ifPresent(settings::family);
    Optional.ofNullable(trials).ifPresent(settings::trials);
    Optional.ofNullable(exposure).ifPresent(settings::exposure);
    Optional.ofNullable(event).ifPresent(settings::event);
    Optional.ofNullable(floor).ifPresent(settings::floor);
    Optional.ofNullable(ceiling).ifPresent(settings::ceiling);
  }
}
