package org.concavefusion.core.inference;

/** The weights of some rows, added up. Without a column of weights, each is 1. */
final class Weight {
  private final boolean sampling;
  private long rows;
  private double sum;
  private double squares;

  /** Takes whether they are sampling weights, rather than frequencies. */
  Weight(boolean sampling) {
    this.sampling = sampling;
  }

  void add(double weight) {
    rows++;
    sum += weight;
    squares += weight * weight;
  }

  double sum() {
    return sum;
  }

  /** The rows, were each repeated by its frequency. */
  long rows() {
    return sampling ? rows : Math.round(sum);
  }

  /** How many unweighted rows these are worth in a test: Kish's effective number. */
  long worth() {
    return sampling && rows > 0 ? Math.round(sum * sum / squares) : rows();
  }

  /** What turns a sum over these rows into one over as many as they are worth. */
  double discount() {
    return sampling && rows > 0 ? worth() / sum : 1;
  }
}
