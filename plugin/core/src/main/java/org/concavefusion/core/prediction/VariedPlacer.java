package org.concavefusion.core.prediction;

import org.concavefusion.core.design.Design;

/**
 * Places a subject where effects vary with known columns. They change no subject's group, but its
 * own effects must not hold them a second time.
 *
 * @param plain places it from the groups' lines
 * @param varied places it from those lines with the variations
 */
record VariedPlacer(Placer plain, Placer varied) implements Placer {
  @Override
  public Standing place(Design design, int subject) {
    return plain.place(design, subject).withOwn(varied.place(design, subject).effects());
  }

  @Override
  public Standing place(double response, double[] terms) {
    return plain.place(response, terms).withOwn(varied.place(response, terms).effects());
  }
}
