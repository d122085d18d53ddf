package org.concavefusion.core.inference;

import java.util.List;

/**
 * The answer to "are there subgroups at all?". Every number is finite.
 *
 * @param pValue the share of simulated tables that are as clear, but at least {@code
 *     exp(-statistic)}
 * @param statistic how clearly the best split of the table stands out; larger is clearer
 * @param simulated the same for each simulated table without subgroups, in the order drawn; fewer
 *     than were allowed where the verdict was plain early
 * @param significance the level that the p-value is held against
 * @param rowsSearched the rows behind the test; fewer than the table's where it was sampled
 */
public record OverallTest(
    double pValue,
    double statistic,
    List<Double> simulated,
    double significance,
    int rowsSearched) {

  /** Copies the list. */
  public OverallTest {
    simulated = List.copyOf(simulated);
  }

  /** One over the likelihood ratio, without the digits that vary with the table's units. */
  static double leastPValue(double statistic) {
    return Math.rint(1e4 * Math.exp(-statistic)) / 1e4;
  }

  /** Whether the table shows subgroups at the significance level. */
  public boolean significant() {
    return pValue <= significance;
  }

  /** How many simulated tables split at least as clearly as the real one. */
  public int asClear() {
    return (int) simulated.stream().filter(value -> value >= statistic).count();
  }
}
