package org.concavefusion.core.design;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.concavefusion.core.settings.ResponseKind;

/**
 * The heaps at the two ends of a response. An end is heaped where it holds many times the rows of
 * any value between the ends: a response that is heaped elsewhere too is merely coarse.
 */
public final class Heaps {
  /** A smaller heap does a fit no harm, and is left to the rule for ties. */
  private static final double LEAST_SHARE = 0.04;

  private static final int LEAST_ROWS = 8;
  private static final double OVER_OTHERS = 3;

  /** With fewer values than this, or than half of the other rows, the response is a rating. */
  private static final int MANY_VALUES = 20;

  /** The other values run up to a limit: they end within this share of their range from it. */
  private static final double NEAR = 0.1;

  /** Counts come down this far. Whole numbers that do not are fitted well as measurements. */
  private static final double SMALL_COUNT = 5;

  /**
   * Counts thin out: the highest holds at most this share of the rows, which a rating's need not.
   */
  private static final double THIN_TOP = 0.1;

  private final double low;
  private final double high;
  private final boolean countable;
  private final boolean byOnes;
  private boolean atLow;
  private boolean atHigh;
  private double innerLow = Double.POSITIVE_INFINITY;
  private double innerHigh = Double.NEGATIVE_INFINITY;

  /** Counts each row by its frequency. */
  public Heaps(Design design) {
    this(design.response(), design.counted() ? design::weight : row -> 1);
  }

  /** Takes two passes, and sorts only a response that has many rows at an end. */
  Heaps(double[] response, IntToDoubleFunction frequency) {
    Extent extent = Extent.of(response);
    low = extent.low();
    high = extent.high();
    boolean whole = true;
    double rows = 0;
    double lows = 0;
    double highs = 0;
    double ones = 0;
    for (int row = 0; row < response.length; row++) {
      double value = response[row];
      double count = frequency.applyAsDouble(row);
      whole &= value == Math.rint(value);
      rows += count;
      lows += value == low ? count : 0;
      highs += value == high ? count : 0;
      ones += value == 1 ? count : 0;
      innerLow = value > low && value < innerLow ? value : innerLow;
      innerHigh = value < high && value > innerHigh ? value : innerHigh;
    }
    countable =
        whole
            && low >= 0
            && (low > 0 ? low : innerLow) <= SMALL_COUNT
            && innerLow < high
            && highs <= Math.max(2, THIN_TOP * rows);
    byOnes = countable && ones >= LEAST_SHARE * (rows - lows);
    double enough = Math.max(LEAST_ROWS, LEAST_SHARE * rows);
    if (Math.max(lows, highs) >= enough && innerLow < high) {
      double[] inner = inner(response, frequency);
      if (inner.length
          >= Math.max(LEAST_ROWS, Math.min(MANY_VALUES, Math.floor((rows - lows - highs) / 2)))) {
        enough = Math.max(enough, OVER_OTHERS * Arrays.stream(inner).max().orElseThrow());
        atLow = lows >= enough;
        atHigh = highs >= enough;
      }
    }
  }

  /** How many rows hold each value between the ends. */
  private double[] inner(double[] response, IntToDoubleFunction frequency) {
    double[] values = new double[response.length];
    int inside = 0;
    for (double value : response) {
      values[inside] = value + 0.0;
      inside += value > low && value < high ? 1 : 0;
    }
    Arrays.sort(values, 0, inside);
    double[] counts = new double[inside];
    int different = 0;
    for (int at = 0; at < inside; at++) {
      if (different == 0 || values[at] > values[different - 1]) {
        values[different++] = values[at];
      }
      counts[different - 1]++;
    }
    for (int row = 0; row < response.length; row++) {
      double copies = frequency.applyAsDouble(row) - 1;
      // Adding zero turns -0.0 into 0.0, which the search would tell apart.
      int at = copies == 0 ? -1 : Arrays.binarySearch(values, 0, different, response[row] + 0.0);
      if (at >= 0) {
        counts[at] += copies;
      }
    }
    return Arrays.copyOf(counts, different);
  }

  /** Whether the values are whole numbers from zero up, some of them small, that thin out. */
  public boolean countable() {
    return countable;
  }

  /** Whether they are such numbers, and 1 is common among those above the lowest. */
  public boolean byOnes() {
    return byOnes;
  }

  /** Whether they are a heap of zeros and positive values. */
  public boolean amounts() {
    return atLow && low == 0;
  }

  /** The outcome with what the values show of it: that they are 0 and 1, or have limits. */
  Outcome recognise(Outcome given, boolean anyKind, boolean limits) {
    boolean open = anyKind && given.kind() == ResponseKind.AUTO;
    if (open && low == 0 && high == 1 && innerLow == high) {
      return new Outcome(
          ResponseKind.YES_NO, YesNo.NUMBERS, Optional.empty(), given.floor(), given.ceiling());
    }
    double near = NEAR * (innerHigh - innerLow);
    boolean ceiling = atHigh && high - innerHigh <= near;
    boolean floor =
        atLow && innerLow - low <= near && (ceiling || !open || !(countable || amounts()));
    if (!limits || !(floor || ceiling)) {
      return given;
    }
    return new Outcome(
        ResponseKind.MEASUREMENT,
        List.of(),
        Optional.empty(),
        floor && given.floor().isEmpty() ? OptionalDouble.of(low) : given.floor(),
        ceiling && given.ceiling().isEmpty() ? OptionalDouble.of(high) : given.ceiling());
  }
}
