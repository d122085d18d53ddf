package org.concavefusion.core.engine;

/** Groups that are taken as known. What a unit's shares leave of 1 does not count. */
public interface Labels {
  /** The label of a unit that belongs to no group. */
  int NONE = -1;

  /** How much of a unit belongs to a group. A subject is asked for by its first row. */
  double share(int group, int unit);

  /** Each unit wholly in the group of its label. */
  static Labels of(int[] labels) {
    return (group, unit) -> labels[unit] == group ? 1 : 0;
  }
}
