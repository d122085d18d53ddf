package org.concavefusion.core.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.ResultTable;

/**
 * Seeded tables of subjects, with the columns id, time and y. Subject i is called "S" and i, and is
 * in group i modulo their number. Time runs 0, 1, 2 and so on, and errors are standard normal.
 */
public enum Visits {
  /** One population, whose intercepts and slopes vary. */
  ONE_POPULATION(100, 6, 0.5) {
    @Override
    double[] line(int group, Random random) {
      return new double[] {2 * random.nextGaussian(), 0.5 + 0.3 * random.nextGaussian()};
    }
  },
  /** Two slopes, under intercepts that vary. */
  TWO_SLOPES(100, 6, 0, -1),
  /** Three intercepts by three slopes. */
  NINE_CLASSES(270, 12, 0, 0, 0, 0.8, 0.8, 0.8, 1.6, 1.6, 1.6) {
    @Override
    double[] line(int group, Random random) {
      return new double[] {6 * (group % 3) + 0.5 * random.nextGaussian(), slope(group)};
    }
  },
  /** One population of few subjects, with log-normal intercepts and 1 to 30 rows each. */
  SKEWED(15, 30, 0.5) {
    @Override
    double[] line(int group, Random random) {
      return new double[] {2 * Math.exp(0.8 * random.nextGaussian()), slope(group)};
    }
  };

  /** The columns of every table. */
  public static final List<Column> COLUMNS =
      List.of(
          new Column("id", ColumnType.TEXT),
          new Column("time", ColumnType.NUMBER),
          new Column("y", ColumnType.NUMBER));

  private final int subjects;
  private final int visits;

  @SuppressWarnings("ImmutableEnumChecker") // Never written to.
  private final double[] slopes;

  Visits(int subjects, int visits, double... slopes) {
    this.subjects = subjects;
    this.visits = visits;
    this.slopes = slopes;
  }

  /** A subject's intercept and slope. */
  double[] line(int group, Random random) {
    return new double[] {2 * random.nextGaussian(), slope(group)};
  }

  /** The true number of groups. */
  public int groups() {
    return slopes.length;
  }

  /** A group's mean slope. */
  public double slope(int group) {
    return slopes[group];
  }

  /** The table of a seed. */
  public ResultTable table(long seed) {
    Random random = new Random(new SplitMix64(seed).nextLong());
    List<List<Object>> rows = new ArrayList<>();
    for (int subject = 0; subject < subjects; subject++) {
      double[] line = line(subject % groups(), random);
      int count = this == SKEWED ? 1 + random.nextInt(visits) : visits;
      for (int time = 0; time < count; time++) {
        rows.add(
            List.of(
                "S" + subject, (double) time, line[0] + line[1] * time + random.nextGaussian()));
      }
    }
    return new ResultTable(COLUMNS, rows);
  }

  /** Settings that keep each subject together, and let the effect of time differ. */
  public static FitSettings.Builder settings() {
    return FitSettings.of("y").slopes(List.of("time")).subject("id");
  }
}
