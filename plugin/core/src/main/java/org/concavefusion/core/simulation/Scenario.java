package org.concavefusion.core.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.RowSource;

/**
 * A way to simulate a table whose subgroups are known.
 *
 * <p>Unless a factory says otherwise, a scenario is the paper's: five standard normal covariates
 * {@code x1} to {@code x5} with correlation 0.3, slopes drawn for each table from U(0.5, 1), and a
 * response {@code y} with normal errors of standard deviation 0.5.
 */
public final class Scenario {
  /** The standard deviation of the errors. */
  public static final double SIGMA = 0.5;

  private static final int PAPER_COVARIATES = 5;

  private final List<Line> lines;
  private final Noise noise;
  private final Twist twist;
  private final int covariates;
  private final int wildValues;

  /** One true group: its share of the rows, its intercept, and the effect of z or the treatment. */
  record Line(double share, double intercept, double effect) {}

  private Scenario(List<Line> lines, Noise noise, Twist twist, int covariates, int wildValues) {
    this.lines = lines;
    this.noise = noise;
    this.twist = twist;
    this.covariates = covariates;
    this.wildValues = wildValues;
  }

  private static Scenario of(Noise noise, Twist twist, Line... lines) {
    return new Scenario(List.of(lines), noise, twist, PAPER_COVARIATES, 0);
  }

  private static Scenario even(Twist twist, double... intercepts) {
    Line[] lines = new Line[intercepts.length];
    for (int k = 0; k < lines.length; k++) {
      lines[k] = new Line(1.0 / lines.length, intercepts[k], 0);
    }
    return of(Noise.NORMAL, twist, lines);
  }

  /** The paper's Example 1: two even groups with intercepts minus and plus alpha. */
  public static Scenario twoGroups(double alpha) {
    return even(Twist.NONE, -alpha, alpha);
  }

  /** The paper's Example 2: three even groups at -2, 0 and 2. */
  public static Scenario threeGroups() {
    return even(Twist.NONE, -2, 0, 2);
  }

  /** The paper's Example 4: groups at -2, 0 and 2, the first two with the given shares. */
  public static Scenario threeGroups(double lowShare, double middleShare) {
    if (!(lowShare > 0 && middleShare > 0 && lowShare + middleShare < 1)) {
      throw new IllegalArgumentException(
          "The shares " + lowShare + " and " + middleShare + " leave a group empty.");
    }
    return of(
        Noise.NORMAL,
        Twist.NONE,
        new Line(lowShare, -2, 0),
        new Line(middleShare, 0, 0),
        new Line(1 - lowShare - middleShare, 2, 0));
  }

  /** One group with intercept 2; with normal errors, the paper's Example 3. */
  public static Scenario oneGroup(Noise noise) {
    return of(noise, Twist.NONE, new Line(1, 2, 0));
  }

  /** One group whose mean also holds {@code x1} squared. */
  public static Scenario curvedMean() {
    return even(Twist.CURVED_MEAN, 2);
  }

  /** One group whose errors are multiplied by {@code exp(x1 / 2)}. */
  public static Scenario growingVariance() {
    return even(Twist.GROWING_VARIANCE, 2);
  }

  /** One group whose response is rounded to whole numbers, a step of two error deviations. */
  public static Scenario roundedResponse() {
    return even(Twist.ROUNDED_RESPONSE, 2);
  }

  /**
   * Groups at -2 and 2, where the log odds of the upper one are {@code -3 x1}. The slope of {@code
   * x1} is 0.5, and least squares finds about -0.9.
   */
  public static Scenario reversedSlope() {
    return reversedSlope(2);
  }

  /** The same with groups at minus and plus alpha. From about 0.75 up, the sign is reversed. */
  public static Scenario reversedSlope(double alpha) {
    return even(Twist.ODDS_FOLLOW_COVARIATE, -alpha, alpha);
  }

  /**
   * Groups at -2 and 2, in which {@code x1} has the means 1.5 and -1.5 and is independent of the
   * other covariates. Its slope is 0.5, and least squares finds about -0.4.
   */
  public static Scenario reversedSlopeInClusters() {
    return even(Twist.COVARIATE_FOLLOWS_GROUP, -2, 2);
  }

  /** A group of 1% of the rows, eight error deviations above the rest. */
  public static Scenario smallGroup() {
    return of(Noise.NORMAL, Twist.NONE, new Line(0.99, 0, 0), new Line(0.01, 4, 0));
  }

  /** Eight even groups, each six error deviations from the next. */
  public static Scenario eightGroups() {
    return even(Twist.NONE, IntStream.range(0, 8).mapToDouble(k -> 3 * k - 10.5).toArray());
  }

  /** Two even groups with intercept 0 and slopes -2 and 2 on a column {@code z} from N(1, 1). */
  public static Scenario twoSlopes() {
    return of(Noise.NORMAL, Twist.DOSE, new Line(0.5, 0, -2), new Line(0.5, 0, 2));
  }

  /** Three even groups with intercept 0 and slopes -2, 0 and 2 on {@code z}. */
  public static Scenario threeSlopes() {
    double third = 1.0 / 3;
    return of(
        Noise.NORMAL,
        Twist.DOSE,
        new Line(third, 0, -2),
        new Line(third, 0, 0),
        new Line(third, 0, 2));
  }

  /** One group with intercept 0 and slope 2 on {@code z}, for the model with differing effects. */
  public static Scenario oneSlope(Noise noise) {
    return of(noise, Twist.DOSE, new Line(1, 0, 2));
  }

  /**
   * A true/false column {@code treated}, given by the toss of a coin, whose effect is 0 in one half
   * and five error deviations in the other. Untreated rows do not show their group.
   */
  public static Scenario treatment() {
    return treatment(0.5, 0);
  }

  /** The same where that share of the rows responds, and lies so far above the rest untreated. */
  public static Scenario treatment(double share, double gap) {
    if (!(share > 0 && share < 1)) {
      throw new IllegalArgumentException("The share " + share + " leaves a group empty.");
    }
    return of(
        Noise.NORMAL, Twist.TREATMENT, new Line(1 - share, 0, 0), new Line(share, gap, 5 * SIGMA));
  }

  /** The same scenario with another number of covariates {@code x1}, {@code x2} and so on. */
  public Scenario withCovariates(int count) {
    int least = twist == Twist.NONE || twist.hasEffect() ? 0 : 1;
    if (count < least) {
      throw new IllegalArgumentException("Too few covariates for this scenario: " + count + ".");
    }
    return new Scenario(lines, noise, twist, count, wildValues);
  }

  /** The same scenario with that many responses moved up or down by 20 to 100 error deviations. */
  public Scenario withWildValues(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("A negative number of wild values: " + count + ".");
    }
    return new Scenario(lines, noise, twist, covariates, count);
  }

  /** The true number of groups. */
  public int groups() {
    return lines.size();
  }

  /** A table held in memory, with its truth. */
  public Sample draw(int rows, long seed) {
    return new Sample(this, rows, seed);
  }

  /** The table that {@link #draw} gives, made anew at each reading and never held. */
  public RowSource stream(long rows, long seed) {
    return new SimulatedTable(this, rows, seed);
  }

  /** The default settings, with this scenario's columns in their roles. */
  public FitSettings.Builder settings() {
    List<String> names = columns().stream().map(Column::name).toList();
    return FitSettings.of(names.get(0))
        .slopes(names.subList(1, 1 + differing()))
        .covariates(names.subList(1 + differing(), names.size()));
  }

  /** The response, then the column whose effect differs if there is one, then the covariates. */
  List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("y", ColumnType.NUMBER));
    if (twist == Twist.DOSE) {
      columns.add(new Column("z", ColumnType.NUMBER));
    } else if (twist == Twist.TREATMENT) {
      columns.add(new Column("treated", ColumnType.FLAG));
    }
    for (int j = 1; j <= covariates; j++) {
      columns.add(new Column("x" + j, ColumnType.NUMBER));
    }
    return List.copyOf(columns);
  }

  int differing() {
    return twist.hasEffect() ? 1 : 0;
  }

  List<Line> lines() {
    return lines;
  }

  Noise noise() {
    return noise;
  }

  Twist twist() {
    return twist;
  }

  int covariates() {
    return covariates;
  }

  int wildValues() {
    return wildValues;
  }
}
