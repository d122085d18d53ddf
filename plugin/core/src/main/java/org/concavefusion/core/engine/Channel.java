package org.concavefusion.core.engine;

/**
 * A run of parameters that acts on a row through one predictor, of one group or of all.
 *
 * @param at the index of its first parameter
 * @param features the place of each parameter's feature among the form's
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; the loops need bare arrays.
record Channel(int predictor, int group, int at, int[] features) {
  /** The group of a channel that acts on every group. */
  static final int ALL = -1;

  boolean actsOn(int other) {
    return group == ALL || group == other;
  }

  boolean membership() {
    return predictor == Slot.MEMBERSHIP;
  }
}
