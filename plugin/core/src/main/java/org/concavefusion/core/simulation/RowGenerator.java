package org.concavefusion.core.simulation;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.concavefusion.core.simulation.Scenario.Line;
import org.concavefusion.core.table.Row;

/** Draws a scenario's rows one after another, and is the row that it drew last. */
final class RowGenerator implements Row {
  private static final double CORRELATION = 0.3;
  private static final double CLUSTER_MEAN = 1.5;

  /** Per unit of x1, the log odds of the lower group. Clusters at plus and minus m give 2m. */
  private static final double ODDS_SLOPE = 2 * CLUSTER_MEAN;

  /** How far a wild value is moved, in error deviations. */
  private static final double NEAREST_WILD = 20;

  private static final double FARTHEST_WILD = 100;

  private final Scenario scenario;
  private final List<Line> lines;
  private final Twist twist;
  private final UniformRandomProvider uniform;
  private final ContinuousSampler normal;
  private final double[] slopes;
  private final double[] cells;
  private final int first;

  private long rowsLeft;
  private long wildLeft;
  private int group;
  private boolean wild;
  private double commonPart;

  RowGenerator(Scenario scenario, long rows, long seed) {
    this.scenario = scenario;
    lines = scenario.lines();
    twist = scenario.twist();
    uniform = RandomSource.XO_SHI_RO_256_PP.create(seed);
    normal = ZigguratSampler.NormalizedGaussian.of(uniform);
    slopes = new double[scenario.covariates()];
    for (int j = 0; j < slopes.length; j++) {
      slopes[j] = 0.5 + 0.5 * uniform.nextDouble();
    }
    if (twist.linksGroupToCovariate()) {
      slopes[0] = 0.5;
    }
    first = 1 + scenario.differing();
    cells = new double[first + slopes.length];
    rowsLeft = rows;
    wildLeft = scenario.wildValues();
  }

  /** Draws the next row. */
  void advance() {
    drawCovariates();
    drawGroup();
    commonPart = 0;
    for (int j = 0; j < slopes.length; j++) {
      commonPart += slopes[j] * cells[first + j];
    }
    double error = Scenario.SIGMA * scenario.noise().draw(uniform, normal);
    double mean = meanUnder(group);
    cells[0] =
        switch (twist) {
          case CURVED_MEAN -> mean + cells[first] * cells[first] + error;
          case GROWING_VARIANCE -> mean + error * StrictMath.exp(cells[first] / 2);
          case ROUNDED_RESPONSE -> (double) Math.round(mean + error);
          default -> mean + error;
        };
    wild = wildLeft > 0 && uniform.nextLong(rowsLeft) < wildLeft;
    if (wild) {
      double distance =
          Scenario.SIGMA * (NEAREST_WILD + (FARTHEST_WILD - NEAREST_WILD) * uniform.nextDouble());
      cells[0] += uniform.nextBoolean() ? distance : -distance;
      wildLeft--;
    }
    rowsLeft--;
  }

  private void drawCovariates() {
    double shared = Math.sqrt(CORRELATION) * normal.sample();
    for (int column = first; column < cells.length; column++) {
      cells[column] = shared + Math.sqrt(1 - CORRELATION) * normal.sample();
    }
    if (twist == Twist.DOSE) {
      cells[1] = 1 + normal.sample();
    } else if (twist == Twist.TREATMENT) {
      cells[1] = uniform.nextBoolean() ? 1 : 0;
    }
  }

  private void drawGroup() {
    if (twist == Twist.COVARIATE_FOLLOWS_GROUP) {
      cells[first] = normal.sample() + (uniform.nextBoolean() ? CLUSTER_MEAN : -CLUSTER_MEAN);
    }
    double left = uniform.nextDouble();
    for (group = 0; group < lines.size() - 1; group++) {
      left -= share(group);
      if (left < 0) {
        break;
      }
    }
  }

  /** The chance of a group, given this row's covariates. */
  private double share(int candidate) {
    if (!twist.linksGroupToCovariate()) {
      return lines.get(candidate).share();
    }
    double logOdds = (candidate == 0 ? ODDS_SLOPE : -ODDS_SLOPE) * cells[first];
    return 1 / (1 + StrictMath.exp(-logOdds));
  }

  private double meanUnder(int candidate) {
    Line line = lines.get(candidate);
    return line.intercept() + commonPart + (twist.hasEffect() ? line.effect() * cells[1] : 0);
  }

  /** This row's likeliest group under the true parameters. Several groups mean normal errors. */
  int likeliestGroup() {
    int likeliest = 0;
    double highest = Double.NEGATIVE_INFINITY;
    for (int candidate = 0; candidate < lines.size(); candidate++) {
      double z = (cells[0] - meanUnder(candidate)) / Scenario.SIGMA;
      double logDensity = Math.log(share(candidate)) - z * z / 2;
      if (logDensity > highest) {
        highest = logDensity;
        likeliest = candidate;
      }
    }
    return likeliest;
  }

  int group() {
    return group;
  }

  boolean wild() {
    return wild;
  }

  double[] slopes() {
    return slopes.clone();
  }

  @Override
  public boolean isMissing(int column) {
    return false;
  }

  @Override
  public double number(int column) {
    return cells[column];
  }

  @Override
  public boolean flag(int column) {
    return cells[column] != 0;
  }

  @Override
  public String text(int column) {
    throw new IllegalArgumentException("A simulated table has no text column.");
  }
}
