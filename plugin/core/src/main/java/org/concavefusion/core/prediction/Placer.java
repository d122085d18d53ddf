package org.concavefusion.core.prediction;

import org.concavefusion.core.design.Design;

/** Places a subject from its rows. It serves one thread. */
interface Placer {
  /** The standing of one of a design's subjects. */
  Standing place(Design design, int subject);

  /** The standing of a subject with this one row, whose response may be NaN. */
  Standing place(double response, double[] terms);
}
