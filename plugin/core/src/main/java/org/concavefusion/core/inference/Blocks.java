package org.concavefusion.core.inference;

/**
 * The likeliest rising density for a run of cells, by pooling adjacent violators: a cell that is no
 * denser than the block before it joins that block.
 */
final class Blocks {
  private final double[] masses;
  private final double[] widths;
  private final int[] cells;
  private int count;

  Blocks(int capacity) {
    masses = new double[capacity];
    widths = new double[capacity];
    cells = new int[capacity];
  }

  void clear() {
    count = 0;
  }

  /** Adds the next cell on the way to the peak. */
  void add(double mass, double width) {
    double pooledMass = mass;
    double pooledWidth = width;
    int pooledCells = 1;
    while (count > 0 && masses[count - 1] * pooledWidth >= pooledMass * widths[count - 1]) {
      count--;
      pooledMass += masses[count];
      pooledWidth += widths[count];
      pooledCells += cells[count];
    }
    masses[count] = pooledMass;
    widths[count] = pooledWidth;
    cells[count++] = pooledCells;
  }

  int count() {
    return count;
  }

  double mass(int block) {
    return masses[block];
  }

  double width(int block) {
    return widths[block];
  }

  /** Writes each cell's pooled density, the first at {@code start} and the others a step apart. */
  void write(double[] densities, int start, int step) {
    int at = start;
    for (int block = 0; block < count; block++) {
      for (int cell = 0; cell < cells[block]; cell++, at += step) {
        densities[at] = masses[block] / widths[block];
      }
    }
  }
}
