package org.concavefusion.core.settings;

/** What kind of thing the response is. Within a kind, the distribution is chosen by its fit. */
public enum ResponseKind {
  /** Whichever the values show; under {@link ModelForm#STRAIGHT}, numbers are measurements. */
  AUTO("automatic"),
  /** A measured value, perhaps with a floor or a ceiling. */
  MEASUREMENT("a measurement"),
  /** How often something happened, perhaps for a given exposure. */
  COUNT("a count"),
  /** Yes or no, or successes out of trials. */
  YES_NO("yes/no"),
  /** Zero or a positive value, such as spending. */
  AMOUNT("an amount"),
  /** The time to an event, which may have been cut off. */
  TIME("a time to an event");

  private final String words;

  ResponseKind(String words) {
    this.words = words;
  }

  /** As in "the response is a count". */
  public String words() {
    return words;
  }
}
