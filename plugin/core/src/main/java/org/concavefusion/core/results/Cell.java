package org.concavefusion.core.results;

/** Cells of result tables, which are missing rather than NaN or infinite. */
final class Cell {
  private Cell() {}

  static Double of(double value) {
    return Double.isFinite(value) ? Double.valueOf(value) : null;
  }
}
