package org.concavefusion.core.path;

import org.concavefusion.core.admm.Admm;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;

/**
 * What the pairs of a path take from the heap.
 *
 * @param perLambda the bytes of each lambda while it is solved
 * @param shared the bytes of the design and of any pair weights
 */
record Memory(double perLambda, double shared) {
  /** The share of the heap that may be planned; the collector and the host need the rest. */
  private static final double USABLE = 0.7;

  static Memory of(Design design, int units, boolean weighted) {
    double table = (double) Double.BYTES * design.rows() * (design.terms() + 1);
    return new Memory(
        Admm.bytes(units, design.encoding().ownCount()),
        table + (weighted ? Admm.bytes(units, 1) : 0));
  }

  /** Refuses to take every pair of a design's rows where even one lambda would not fit. */
  void require(Design design, long heap) {
    double needed = (perLambda + shared) / USABLE;
    if (needed > heap) {
      throw new InputException(
          "The exact solver compares every pair of rows. For "
              + Words.count(design.rows(), "row")
              + " that needs about "
              + size(needed)
              + " of memory, and there is "
              + size((double) heap)
              + ". Set the solver to automatic, or use fewer rows.");
    }
  }

  /** How many lambdas may be solved at once: at least one, and more only in half of the room. */
  int lanes(long heap, long used) {
    double room = USABLE * heap - Math.max(shared, (double) used);
    return (int) Math.max(1, 0.5 * room / perLambda);
  }

  private static String size(double bytes) {
    return bytes >= 1e9 ? Words.number(bytes / 1e9) + " GB" : Words.number(bytes / 1e6) + " MB";
  }
}
