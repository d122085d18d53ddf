package org.concavefusion.core.admm;

/** Connected components of units, by union-find. */
final class Components {
  private final int[] parents;

  Components(int size) {
    parents = new int[size];
    for (int unit = 0; unit < size; unit++) {
      parents[unit] = unit;
    }
  }

  void join(int first, int second) {
    if (parents[first] != parents[second]) {
      int one = root(first);
      int other = root(second);
      parents[Math.max(one, other)] = Math.min(one, other);
    }
  }

  private int root(int unit) {
    int at = unit;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  /** Each unit's component, numbered from zero in order of first appearance. */
  int[] labels() {
    int[] labels = new int[parents.length];
    int count = 0;
    for (int unit = 0; unit < labels.length; unit++) {
      int root = root(unit);
      labels[unit] = root == unit ? count++ : labels[root];
    }
    return labels;
  }
}
