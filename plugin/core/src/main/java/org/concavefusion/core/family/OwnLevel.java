package org.concavefusion.core.family;

import org.concavefusion.core.linear.Vectors;

/**
 * The likelihood of a subject's rows, whose locations all move by a spread times one standard
 * normal number. It is integrated over that number by Gauss and Hermite's rule, around the
 * likeliest. An instance holds scratch arrays, and serves one thread.
 */
public final class OwnLevel {
  /** The rule with seven places, for a standard normal. */
  private static final double[] PLACES = {
    -3.75043971773, -2.36675941073, -1.15440539474, 0, 1.15440539474, 2.36675941073, 3.75043971773
  };

  private static final double[] WEIGHTS = {
    0.000548268855972,
    0.0307571239676,
    0.240123178605,
    0.457142857143,
    0.240123178605,
    0.0307571239676,
    0.000548268855972
  };

  private static final int MOST_STEPS = 30;

  /** The most that a step moves a log or a log odds. */
  private static final double LONGEST_STEP = 2;

  private final Family family;
  private final double[] numbers = new double[PLACES.length];
  private final double[] shares = new double[PLACES.length];
  private final double[][] moved = new double[Family.WIDTH][];
  private final double[] location;
  private final double[] density;
  private final double[][] score;
  private final double[][][] curvature;
  private double[] response = {};
  private double[] line = {};
  private int length;
  private double spread;
  private double precision;

  /** Takes the most rows that a subject has. */
  public OwnLevel(Family family, int capacity) {
    this.family = family;
    location = new double[capacity];
    density = new double[capacity];
    score = new double[family.predictors()][capacity];
    curvature = new double[family.predictors()][family.predictors()][capacity];
  }

  /** Turns to some rows, whose arrays it keeps, and returns the likeliest number. */
  public double find(double[] rows, double[][] at, int count, double between) {
    response = rows;
    length = count;
    spread = between;
    line = at[Family.LOCATION];
    System.arraycopy(at, 0, moved, 0, moved.length);
    moved[Family.LOCATION] = location;
    double most =
        family.link() == Family.Link.IDENTITY
            ? Double.POSITIVE_INFINITY
            : LONGEST_STEP / Math.abs(spread);
    double number = 0;
    double before = 0;
    for (int taken = 0; taken < MOST_STEPS; taken++) {
      differentiate(number, true);
      precision = 1 + spread * spread * Math.max(0, sum(curvature[0][0]));
      double step = (spread * sum(score[0]) - number) / precision;
      // Far out the curvature vanishes, and full steps would swing to and fro.
      most = step * before < 0 ? Math.abs(before) / 2 : most;
      before = Math.max(-most, Math.min(most, step));
      number += before;
      if (!(step * step * precision > 1e-4)) {
        break;
      }
    }
    return number;
  }

  /** Turns to some rows, and returns their log likelihood. */
  public double integrate(double[] rows, double[][] at, int count, double between) {
    double likeliest = find(rows, at, count, between);
    double top = Double.NEGATIVE_INFINITY;
    for (int place = 0; place < PLACES.length; place++) {
      numbers[place] = likeliest + PLACES[place] / Math.sqrt(precision);
      move(numbers[place]);
      if (length > 0) {
        family.logDensity(response, moved, length, density);
      }
      shares[place] =
          sum(density) + (PLACES[place] * PLACES[place] - numbers[place] * numbers[place]) / 2;
      top = Math.max(top, shares[place]);
    }
    double total = 0;
    for (int place = 0; place < PLACES.length; place++) {
      shares[place] = WEIGHTS[place] * Math.exp(shares[place] - top);
      total += shares[place];
    }
    Vectors.standardise(shares, 0, 0, 1 / total, shares, shares.length);
    return top + Math.log(total / Math.sqrt(precision));
  }

  /** The numbers that were summed over. The array is overwritten by the next subject. */
  public double[] numbers() {
    return numbers;
  }

  /** The probability of each, given the rows. */
  public double[] shares() {
    return shares;
  }

  /** Overwrites {@link #score} and {@link #curvature} with the rows', at one number. */
  public void differentiate(double number, boolean observed) {
    move(number);
    if (length > 0) {
      family.differentiate(response, moved, length, observed, score, curvature);
    }
  }

  /** By predictor and row. */
  public double[][] score() {
    return score;
  }

  /** By two predictors and row. */
  public double[][][] curvature() {
    return curvature;
  }

  /** The sum of a value of each row. */
  public double sum(double[] values) {
    double sum = 0;
    for (int row = 0; row < length; row++) {
      sum += values[row];
    }
    return sum;
  }

  private void move(double number) {
    for (int row = 0; row < length; row++) {
      location[row] = line[row] + spread * number;
    }
  }

  /** The response to expect of subjects whose levels differ by a spread. */
  public static double expected(Family family, double[] at, double spread) {
    if (spread == 0 || family.link() != Family.Link.LOGIT) {
      return family.expected(at)
          * (family.link() == Family.Link.LOG ? Math.exp(spread * spread / 2) : 1);
    }
    double[] moved = at.clone();
    double step = Math.min(0.7, 1.5 / Math.abs(spread));
    double sum = 0;
    double total = 0;
    for (int place = (int) -Math.min(200, 5 / step); place <= Math.min(200, 5 / step); place++) {
      double weight = Math.exp(-place * step * place * step / 2);
      moved[Family.LOCATION] = at[Family.LOCATION] + spread * place * step;
      sum += weight * family.expected(moved);
      total += weight;
    }
    return sum / total;
  }
}
