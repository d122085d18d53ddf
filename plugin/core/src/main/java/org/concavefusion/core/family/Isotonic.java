package org.concavefusion.core.family;

/**
 * The likeliest rising density for a run of cells, by pooling adjacent violators: a cell that is no
 * denser than the block before it joins that block.
 */
public final class Isotonic {
  private final double[] masses;
  private final double[] widths;
  private final int[] cells;
  private int count;

  Isotonic(int capacity) {
    masses = new double[capacity];
    widths = new double[capacity];
    cells = new int[capacity];
  }

  /** The likeliest densities of cells that rise up to {@code mode} and fall from it. */
  public static double[] singlePeaked(double[] masses, double[] widths, int mode) {
    double[] densities = new double[masses.length];
    Isotonic rising = new Isotonic(mode);
    Isotonic falling = new Isotonic(masses.length - mode);
    for (int i = 0; i < mode; i++) {
      rising.add(masses[i], widths[i]);
    }
    for (int i = masses.length - 1; i >= mode; i--) {
      falling.add(masses[i], widths[i]);
    }
    rising.write(densities, 0, 1);
    falling.write(densities, masses.length - 1, -1);
    return densities;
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
  private void write(double[] densities, int start, int step) {
    int at = start;
    for (int block = 0; block < count; block++) {
      for (int cell = 0; cell < cells[block]; cell++, at += step) {
        densities[at] = masses[block] / widths[block];
      }
    }
  }
}
