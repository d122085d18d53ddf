package org.concavefusion.core.settings;

/** The scale on which a measured response is modelled. */
public enum ResponseScale {
  /** Whichever the data call for; under {@link ModelForm#STRAIGHT}, the response's own. */
  AUTO,
  /** The response's own units. */
  RAW,
  /** Its logarithm, so that effects are ratios. */
  LOG
}
