package org.concavefusion.core.prediction;

/**
 * A scorer's own prediction. Its numbers are computed on demand, so their reader does the count.
 */
abstract class Scored implements Prediction {
  /** The rows so far of which a number was too large to be written. */
  long overflows;
}
