package org.concavefusion.core.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.FDistribution;
import org.concavefusion.core.inference.Tally.Omission;
import org.concavefusion.core.table.Row;

/** A numeric column's mean in each subgroup, compared by a one-way analysis of variance. */
final class NumberTally implements Tally {
  /** Larger numbers count as missing, since their squares would overflow. */
  private static final double LARGEST = 1e100;

  /** Fewer whole numbers than this may well run without a gap by chance. */
  private static final int LEAST_SERIAL = 20;

  private final int column;
  private final boolean namedAsIdentifier;
  private final Moments[] groups;
  private final Moments everyRow = new Moments(false);
  private boolean whole = true;
  private double lowest = Double.POSITIVE_INFINITY;
  private double highest = Double.NEGATIVE_INFINITY;

  /** Welford's running mean and sum of squares. */
  private static final class Moments {
    private final Weight weight;
    private long count;
    private double mean;
    private double squares;

    Moments(boolean sampling) {
      weight = new Weight(sampling);
    }

    void add(double value, double share) {
      double distance = value - mean;
      weight.add(share);
      count = weight.worth();
      mean += share * distance / weight.sum();
      squares += share * distance * (value - mean);
    }

    /** The sum of squares over as many rows as these are worth. */
    double scatter() {
      return squares * weight.discount();
    }
  }

  NumberTally(int column, int groupCount, boolean namedAsIdentifier, boolean sampling) {
    this.column = column;
    this.namedAsIdentifier = namedAsIdentifier;
    groups = new Moments[groupCount];
    Arrays.setAll(groups, group -> new Moments(sampling));
  }

  @Override
  public void add(Row row, int group, double weight) {
    double value = row.number(column);
    if (!(Math.abs(value) <= LARGEST)) {
      return;
    }
    if (whole) {
      whole = value == Math.rint(value);
      lowest = Math.min(lowest, value);
      highest = Math.max(highest, value);
      everyRow.add(value, 1);
    }
    if (group != NO_GROUP) {
      groups[group].add(value, weight);
    }
  }

  @Override
  public Optional<Omission> omission() {
    if (whole && everyRow.count > 0 && (namedAsIdentifier || isSerial())) {
      return Optional.of(Omission.IDENTIFIER);
    }
    boolean comparable = present() > 1 && rows() > present() && between() + within() > 0;
    return comparable ? Optional.empty() : Optional.of(Omission.NO_VARIATION);
  }

  /** Whether the values have the range and the variance of row numbers, in any order. */
  private boolean isSerial() {
    double count = (double) everyRow.count;
    double expected = count * (count * count - 1) / 12;
    return count >= LEAST_SERIAL
        && highest - lowest + 1 == count
        && Math.abs(everyRow.squares - expected) <= 1e-6 * expected;
  }

  private int present() {
    return (int) Arrays.stream(groups).filter(group -> group.count > 0).count();
  }

  private long rows() {
    return Arrays.stream(groups).mapToLong(group -> group.count).sum();
  }

  /** Built from differences, so that groups with one mean give exactly that mean. */
  private double mean(ToDoubleFunction<Moments> size) {
    double mean = 0;
    double rows = 0;
    for (Moments group : groups) {
      rows += size.applyAsDouble(group);
      mean += group.count == 0 ? 0 : (group.mean - mean) * (size.applyAsDouble(group) / rows);
    }
    return mean;
  }

  private double between() {
    double mean = mean(group -> group.count);
    return Arrays.stream(groups)
        .mapToDouble(group -> group.count * (group.mean - mean) * (group.mean - mean))
        .sum();
  }

  private double within() {
    return Arrays.stream(groups).mapToDouble(Moments::scatter).sum();
  }

  @Override
  public Summary summary() {
    List<Long> counts = new ArrayList<>();
    List<OptionalDouble> means = new ArrayList<>();
    List<OptionalDouble> deviations = new ArrayList<>();
    for (Moments group : groups) {
      counts.add(group.weight.rows());
      means.add(group.count > 0 ? OptionalDouble.of(group.mean) : OptionalDouble.empty());
      deviations.add(
          group.count > 1
              ? OptionalDouble.of(Math.sqrt(group.scatter() / (group.count - 1)))
              : OptionalDouble.empty());
    }
    double freedom = (double) (rows() - present());
    double ratio = between() / (present() - 1) / (within() / freedom);
    return new Summary(
        Tally.effectSize(between() / (between() + within()), 1, present(), rows()),
        FDistribution.of(present() - 1, freedom).survivalProbability(ratio),
        counts,
        List.of(
            new Profile.Line(
                Optional.empty(), mean(group -> group.weight.sum()), means, deviations)));
  }
}
