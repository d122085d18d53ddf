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
  ONE_POPULATION(100, 6, Effects.LINES, 0.5),
  /** Two slopes, under intercepts that vary. */
  TWO_SLOPES(100, 6, Effects.LEVELS, 0, -1),
  /** Three intercepts by three slopes. */
  NINE_CLASSES(270, 12, Effects.SLIGHT_LEVELS, 0, 0, 0, 0.8, 0.8, 0.8, 1.6, 1.6, 1.6),
  /** One population of few subjects. */
  FEW_SUBJECTS(15, 6, Effects.LINES, 0.5),
  /** One population with 1 to 30 rows for each subject. */
  UNEVEN(100, 30, Effects.LINES, 0.5),
  /** One population of few subjects, with skewed intercepts and 1 to 30 rows each. */
  SKEWED(15, 30, Effects.SKEWED_LEVELS, 0.5);

  /** The columns of every table. */
  public static final List<Column> COLUMNS =
      List.of(
          new Column("id", ColumnType.TEXT),
          new Column("time", ColumnType.NUMBER),
          new Column("y", ColumnType.NUMBER));

  /** The standard deviation of the logarithm of a skewed effect; its skewness is then 3.7. */
  private static final double SKEW = 0.8;

  private final int subjects;
  private final int visits;
  private final Effects effects;

  @SuppressWarnings("ImmutableEnumChecker") // Never written to.
  private final double[] slopes;

  /** How subjects differ within a group: a factor on a normal or a log-normal draw of mean 0. */
  private enum Effects {
    LINES(2, 0.3, false),
    LEVELS(2, 0, false),
    SLIGHT_LEVELS(0.5, 0, false),
    SKEWED_LEVELS(2, 0, true);

    private final double onIntercept;
    private final double onSlope;
    private final boolean skewed;

    Effects(double onIntercept, double onSlope, boolean skewed) {
      this.onIntercept = onIntercept;
      this.onSlope = onSlope;
      this.skewed = skewed;
    }

    double draw(double factor, Random random) {
      return factor == 0 ? 0 : factor * (skewed ? skewedDraw(random) : random.nextGaussian());
    }
  }

  Visits(int subjects, int visits, Effects effects, double... slopes) {
    this.subjects = subjects;
    this.visits = visits;
    this.effects = effects;
    this.slopes = slopes;
  }

  /** A log-normal number, moved to a mean of 0. */
  public static double skewedDraw(Random random) {
    return Math.exp(SKEW * random.nextGaussian()) - Math.exp(SKEW * SKEW / 2);
  }

  /** The true number of groups. */
  public int groups() {
    return slopes.length;
  }

  /** A group's mean intercept. */
  public double intercept(int group) {
    return this == NINE_CLASSES ? 6 * (group % 3) : 0;
  }

  /** A group's mean slope. */
  public double slope(int group) {
    return slopes[group];
  }

  /** The table of a seed. */
  public ResultTable table(long seed) {
    return table(seed, subjects, visits);
  }

  /** The same in another size. */
  public ResultTable table(long seed, int subjectCount, int visitCount) {
    Random random = new Random(new SplitMix64(seed).nextLong());
    boolean uneven = this == UNEVEN || this == SKEWED;
    List<List<Object>> rows = new ArrayList<>();
    for (int subject = 0; subject < subjectCount; subject++) {
      String name = "S" + subject;
      double intercept = intercept(subject % groups()) + effects.draw(effects.onIntercept, random);
      double slope = slope(subject % groups()) + effects.draw(effects.onSlope, random);
      int count = uneven ? 1 + random.nextInt(visitCount) : visitCount;
      for (int time = 0; time < count; time++) {
        rows.add(List.of(name, (double) time, intercept + slope * time + random.nextGaussian()));
      }
    }
    return new ResultTable(COLUMNS, rows);
  }

  /** Settings that keep each subject together, and let the effect of time differ. */
  public static FitSettings.Builder settings() {
    return FitSettings.of("y").slopes(List.of("time")).subject("id");
  }
}
