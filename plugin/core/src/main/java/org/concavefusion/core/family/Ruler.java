package org.concavefusion.core.family;

/** A scale on which whole numbers have about the same spread, 1/2, whatever their mean. */
public interface Ruler {
  /** A response's place on the scale. */
  double place(double response, double known);

  /** The response at a place. */
  double response(double place, double known);

  /** The highest response that is no heap; the lowest is 1. */
  double highest(double known);
}
