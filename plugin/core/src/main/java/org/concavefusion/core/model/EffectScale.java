package org.concavefusion.core.model;

/** What an effect acts on. On any scale but the response's units it is the log of a ratio. */
public enum EffectScale {
  /** A measurement in its own units. */
  UNITS(""),
  /** The logarithm of a measurement. */
  PERCENT(""),
  /** The log odds of a yes. */
  ODDS("the odds"),
  /** The log of a count's rate. */
  RATE("the rate"),
  /** The log of the time to an event. */
  TIME("the time"),
  /** The log of an amount; its chance of being zero is another matter. */
  AMOUNT("amounts above zero");

  private final String object;

  EffectScale(String object) {
    this.object = object;
  }

  /** That of an equation's location. */
  public static EffectScale of(Equation equation) {
    return switch (equation.kind()) {
      case AUTO, MEASUREMENT -> equation.logScale() ? PERCENT : UNITS;
      case YES_NO -> ODDS;
      case COUNT -> RATE;
      case TIME -> TIME;
      case AMOUNT -> AMOUNT;
    };
  }

  /** Whether effects are shown as a ratio less one. */
  public boolean relative() {
    return this != UNITS;
  }

  /** An effect as it is shown: in units, or as a ratio less one. */
  public double shown(double effect) {
    return relative() ? Math.expm1(effect) : effect;
  }

  /** What follows "the effect of 't'": " on the odds"; nothing for a measurement. */
  public String on() {
    return object.isEmpty() ? "" : " on " + object;
  }
}
