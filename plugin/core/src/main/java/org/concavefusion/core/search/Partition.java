package org.concavefusion.core.search;

import java.util.Arrays;

/** A proposal of groups: a label for each row of the search, negative for rows without one. */
final class Partition {
  /** Partitions are alike where this share of each group stays together. */
  private static final double ALIKE = 0.9;

  private final int[] labels;
  private final int groups;

  /** Keeps the array, and renumbers its labels in order of appearance, closing any gaps. */
  Partition(int[] labels) {
    int most = 0;
    for (int label : labels) {
      most = Math.max(most, label);
    }
    int[] numbers = new int[most + 1];
    Arrays.fill(numbers, -1);
    int count = 0;
    for (int row = 0; row < labels.length; row++) {
      if (labels[row] >= 0) {
        if (numbers[labels[row]] < 0) {
          numbers[labels[row]] = count++;
        }
        labels[row] = numbers[labels[row]];
      }
    }
    this.labels = labels;
    this.groups = count;
  }

  int[] labels() {
    return labels;
  }

  int groups() {
    return groups;
  }

  /** Whether nearly all rows have the same label in both, so that EM would take them to one fit. */
  boolean resembles(Partition other) {
    if (groups != other.groups) {
      return false;
    }
    int[][] counts = new int[groups][groups];
    for (int row = 0; row < labels.length; row++) {
      if (labels[row] >= 0 && other.labels[row] >= 0) {
        counts[labels[row]][other.labels[row]]++;
      }
    }
    for (int[] row : counts) {
      int size = 0;
      int shared = 0;
      for (int count : row) {
        size += count;
        shared = Math.max(shared, count);
      }
      if (shared < ALIKE * size) {
        return false;
      }
    }
    return true;
  }
}
