package org.concavefusion.core.design;

import java.util.ArrayList;
import java.util.List;

/** Numbers of unknown count, collected in blocks so that growing copies nothing. */
final class GrowingColumn {
  /** 256 KB, which the garbage collector still treats as an ordinary object in a small heap. */
  private static final int LARGEST_BLOCK = 1 << 15;

  private static final int SMALLEST_BLOCK = 1 << 9;

  private final List<double[]> fullBlocks = new ArrayList<>();
  private double[] block;
  private int filled;
  private int size;

  /** Takes the expected count, or 0. Where it is right, the values are never copied. */
  GrowingColumn(int expected) {
    block = new double[expected > 0 ? expected : SMALLEST_BLOCK];
  }

  void add(double value) {
    if (filled == block.length) {
      fullBlocks.add(block);
      block = new double[Math.max(SMALLEST_BLOCK, Math.min(size, LARGEST_BLOCK))];
      filled = 0;
    }
    block[filled++] = value;
    size++;
  }

  /** All values. Nothing may be added afterwards. */
  double[] toArray() {
    if (size == block.length && fullBlocks.isEmpty()) {
      return block;
    }
    double[] values = new double[size];
    int at = 0;
    for (double[] full : fullBlocks) {
      System.arraycopy(full, 0, values, at, full.length);
      at += full.length;
    }
    System.arraycopy(block, 0, values, at, filled);
    return values;
  }
}
