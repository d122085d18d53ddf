package org.concavefusion.core.design;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import org.concavefusion.core.table.Days;

/**
 * Finds the values that stand for "unknown". Such a value looks like a code, is repeated, and lies
 * far beyond one end of the column's other values.
 */
final class UnknownCodes {
  /** In ascending order. */
  private static final double[] CODES = customaryCodes();

  /** What databases and spreadsheets store for no date, or for no end. */
  private static final double[] PLACEHOLDERS = {
    day(1, 1, 1),
    day(1753, 1, 1),
    day(1800, 1, 1),
    day(1899, 12, 30),
    day(1899, 12, 31),
    day(1900, 1, 1),
    day(1970, 1, 1),
    day(2099, 12, 31),
    day(2999, 12, 31),
    day(9999, 1, 1),
    day(9999, 9, 9),
    day(9999, 12, 1),
    day(9999, 12, 31)
  };

  /** A gap of so many ranges of the other values is far, however those are spread. */
  private static final double FAR = 2;

  /** The same among prices, where 999 may well follow 299. */
  private static final double FAR_FROM_PRICES = 10;

  /** A gap of this part of the range is far where the other values end abruptly... */
  private static final double FAR_FROM_AN_EDGE = 0.5;

  /** ...that is, where it is so many times the mean step between the last few of them. */
  private static final double ABRUPT = 10;

  private static final int LAST_FEW = 5;

  /** A negative value this far below values that are never negative is no measurement. */
  private static final double BELOW_ZERO = 7;

  /** Fewer other rows than this show no range. */
  private static final int LEAST_OTHERS = 8;

  /** The top answer of a rating scale has at least one row in so many; a count's tail has not. */
  private static final int ROWS_PER_TOP_RATING = 20;

  /** The column's different values in ascending order, and how often each occurs. */
  private final double[] levels;

  private final int[] counts;
  private final int rows;
  private final boolean dates;

  private UnknownCodes(double[] values, boolean dates) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    int[] tally = new int[sorted.length];
    int size = 0;
    for (double value : sorted) {
      if (size == 0 || value != sorted[size - 1]) {
        sorted[size++] = value;
      }
      tally[size - 1]++;
    }
    this.rows = sorted.length;
    this.levels = Arrays.copyOf(sorted, size);
    this.counts = Arrays.copyOf(tally, size);
    this.dates = dates;
  }

  /** Nines that may end in 8, 7 or decimal nines, rows of 8 or 7, their negatives, and -1. */
  private static double[] customaryCodes() {
    Set<Double> codes = new TreeSet<>(List.of(-1.0, -7.0, -8.0, -9.0, 9.0, -9.9, -9.99, -999.25));
    for (long nines = 99; nines < 1e12; nines = 10 * nines + 9) {
      long ones = nines / 9;
      for (double code :
          new double[] {
            (double) nines,
            (double) (nines - 1),
            (double) (nines - 2),
            8.0 * ones,
            7.0 * ones,
            (10.0 * nines + 9) / 10,
            (100.0 * nines + 99) / 100
          }) {
        codes.add(code);
        codes.add(-code);
      }
    }
    double[] sorted = new double[codes.size()];
    int at = 0;
    for (double code : codes) {
      sorted[at++] = code;
    }
    return sorted;
  }

  private static double day(int year, int month, int day) {
    return Days.of(LocalDate.of(year, month, day));
  }

  static boolean looksLikeCode(double value) {
    return Arrays.binarySearch(CODES, value) >= 0;
  }

  private static boolean looksLikeCode(double value, boolean dates) {
    return dates ? Arrays.binarySearch(PLACEHOLDERS, Math.floor(value)) >= 0 : looksLikeCode(value);
  }

  /** The codes in ascending order, among numbers or among days since 1970. Passes over NaN. */
  static List<Double> find(double[] values, boolean dates) {
    Extent extent = Extent.of(values);
    return looksLikeCode(extent.low(), dates) || looksLikeCode(extent.high(), dates)
        ? new UnknownCodes(values, dates).find()
        : List.of();
  }

  private List<Double> find() {
    int low = 0;
    int high = levels.length - 1;
    while (high - low > 1 && looksLikeCode(levels[low], dates)) {
      low++;
    }
    while (high - low > 1 && looksLikeCode(levels[high], dates)) {
      high--;
    }
    // A suspect that is not far out is one of the other values, and widens their range.
    while (true) {
      if (low > 0 && !isFar(low, high, -1)) {
        low--;
      } else if (high < levels.length - 1 && !isFar(high, low, 1)) {
        high++;
      } else {
        break;
      }
    }
    List<Double> codes = new ArrayList<>();
    if (Arrays.stream(counts, low, high + 1).sum() >= LEAST_OTHERS) {
      addIfRepeated(0, low, codes);
      addIfRepeated(high + 1, levels.length, codes);
    }
    return codes;
  }

  /** A placeholder is no real date even once, and a rare code counts beside a repeated one. */
  private void addIfRepeated(int from, int to, List<Double> codes) {
    if (dates || Arrays.stream(counts, from, to).anyMatch(count -> count > 1)) {
      Arrays.stream(levels, from, to).forEach(codes::add);
    }
  }

  /** Whether the level just outside {@code edge} is far from those up to the {@code opposite}. */
  private boolean isFar(int edge, int opposite, int outward) {
    double suspect = levels[edge + outward];
    double gap = Math.abs(suspect - levels[edge]);
    double range = Math.abs(levels[edge] - levels[opposite]);
    int steps = Math.abs(edge - opposite);
    int last = Math.min(LAST_FEW, steps);
    double step = Math.abs(levels[edge] - levels[edge - outward * last]) / last;
    if (!dates) {
      if (suspect == 9) {
        return outward > 0 && gap >= range && isRatingScale(opposite, edge);
      }
      if (outward < 0 && suspect < 0 && levels[edge] >= 0) {
        return gap >= BELOW_ZERO && gap != step;
      }
      if (suspect == -1 || (outward < 0) != (suspect < 0)) {
        // A heap on the side of zero, such as 99 below the hundreds, is likelier real.
        return Math.abs(suspect) >= 999 && outward < 0 && gap >= FAR * range;
      }
      if (isPriceList(edge, opposite)) {
        return gap >= FAR_FROM_PRICES * range;
      }
    }
    return gap >= FAR * range || (gap >= FAR_FROM_AN_EDGE * range && gap >= ABRUPT * step);
  }

  /** Whether the levels run from 0 or 1 without a gap, and do not thin out as counts do. */
  private boolean isRatingScale(int low, int high) {
    return (levels[low] == 0 || levels[low] == 1)
        && levels[high] - levels[low] == high - low
        && count(low, high, value -> value == Math.rint(value)) == high - low + 1
        && counts[high] >= Math.max(2, rows / ROWS_PER_TOP_RATING);
  }

  /** Whether most values end in 9, so that 99 or 999 is just the next. */
  private boolean isPriceList(int one, int other) {
    long nines =
        count(
            Math.min(one, other),
            Math.max(one, other),
            value -> Math.floor(value) % 10 == 9 || Math.round(100 * value) % 100 == 99);
    return 2 * nines > Math.abs(one - other) + 1;
  }

  private long count(int low, int high, DoublePredicate test) {
    return Arrays.stream(levels, low, high + 1).filter(test).count();
  }
}
