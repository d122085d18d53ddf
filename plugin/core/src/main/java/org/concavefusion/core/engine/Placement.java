package org.concavefusion.core.engine;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.linear.Vectors;

/** Where a mixture puts each row of a sample. Its arrays are shared: never write to them. */
public sealed class Placement implements Labels permits SubjectPlacement {
  private final Rows rows;
  private final Mixture mixture;
  private final Block block;
  private final int[] labels;
  private final int[] sizes;

  /** Places the rows. It keeps a few numbers for each row and group. */
  public Placement(Rows rows, Mixture mixture) {
    this(rows, mixture, Block::weigh);
  }

  Placement(Rows rows, Mixture mixture, Consumer<Block> weighing) {
    this.rows = rows;
    this.mixture = mixture;
    block = new Block(rows, mixture.form(), rows.count());
    block.load(mixture, 0, rows.count());
    weighing.accept(block);
    labels = new int[rows.count()];
    sizes = new int[mixture.groups()];
    for (int row = 0; row < labels.length; row++) {
      labels[row] = likeliest(row);
      if (labels[row] != NONE && rows.leads(row) && counts(row)) {
        sizes[labels[row]]++;
      }
    }
  }

  /** A row that tells nothing of its location is merely handed to the largest group. */
  private boolean counts(int row) {
    return rows.tells(mixture.form().family(), row);
  }

  private int likeliest(int row) {
    int best = 0;
    double tame = 0;
    for (int group = 0; group < sizes.length; group++) {
      tame += block.posterior[group][row];
      best = block.posterior[group][row] > block.posterior[best][row] ? group : best;
    }
    return tame > 0.5 ? best : NONE;
  }

  public Rows rows() {
    return rows;
  }

  public Mixture mixture() {
    return mixture;
  }

  /** Each row's likeliest group, or {@link #NONE} for a wild row. */
  public int[] labels() {
    return labels;
  }

  /** How many units have a say on their location. */
  public int telling() {
    return mixture.form().family().direct() || rows.design().panel().isPresent()
        ? rows.units()
        : (int) IntStream.range(0, labels.length).filter(this::counts).count();
  }

  /** The size of the smallest group. */
  public int smallest() {
    return Arrays.stream(sizes).min().orElseThrow();
  }

  @Override
  public double share(int group, int row) {
    return block.posterior[group][row];
  }

  /** Each row's probability of a group. */
  public double[] posterior(int group) {
    return block.posterior[group];
  }

  /** The same times the row's weight. */
  public double[] mass(int group) {
    double[] mass = block.weights.length == 0 ? posterior(group) : posterior(group).clone();
    Vectors.multiply(mass, block.weights, mass, block.weights.length);
    return mass;
  }

  /** Each row's probability of a group before the response is seen. */
  public double[] prior(int group) {
    return block.prior[group];
  }

  /** Each row's value of one of a group's predictors. */
  public double[] at(int group, int predictor) {
    return block.at[group][predictor];
  }

  /** A group's predictors in one row, with what is known of the row, in a new array. */
  public double[] row(int group, int row) {
    double[] at = new double[Family.WIDTH];
    for (int predictor = 0; predictor < mixture.form().family().predictors(); predictor++) {
      at[predictor] = block.at[group][predictor][row];
    }
    at[Family.KNOWN] = rows.design().known(row);
    return at;
  }

  /** The share of a group that lies in a heap, such as that at zero. */
  public double heaped(int group) {
    Family family = mixture.form().family();
    double[] mass = mass(group);
    double heaped = 0;
    for (int row = 0; !family.direct() && row < mass.length; row++) {
      heaped += family.heaped(block.response[row], rows.design().known(row)) ? mass[row] : 0;
    }
    return heaped / weight(group);
  }

  /** A group's expected number of rows, kept above zero so that it can divide. */
  public double weight(int group) {
    return Vectors.dot(mass(group), block.features[0], labels.length) + 1e-9;
  }

  /** A group's expected number of units. */
  public double units(int group) {
    return weight(group);
  }

  /**
   * For each row, in a new array, how far its unit would pull a group's coefficient of a feature.
   */
  public double[] leanings(int group, Feature feature) {
    double[] leanings = residuals(group);
    Vectors.multiply(leanings, rows.values(feature), leanings, leanings.length);
    return leanings;
  }

  /**
   * The line through two groups, on which each unit lies somewhere; all by row.
   *
   * @param first where the first group lies on it
   * @param logSpread that of the units around the first group
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Axis(double[] first, double[] second, double[] logSpread, double[] response) {}

  /** The family of the responses on an {@link Axis}. */
  public Family errors() {
    return mixture.form().family().errors();
  }

  /** How the value on an axis was seen, as {@link Outcome} codes it. */
  public double seen(int row) {
    return rows.design().known(row);
  }

  /** The line through two groups. A row without a working value lies nowhere on it. */
  public Axis axis(int a, int b) {
    return new Axis(
        at(a, Family.LOCATION),
        at(b, Family.LOCATION),
        at(a, Family.SPREAD),
        rows.design().response());
  }

  /** The units, by their first row, for which no third group lies between two. */
  public int[] neighbouring(int a, int b) {
    double[] first = at(a, Family.LOCATION);
    double[] second = at(b, Family.LOCATION);
    int[] found = new int[first.length];
    int count = 0;
    for (int row = 0; row < first.length; row++) {
      boolean free = counts(row);
      for (int other = 0; free && other < sizes.length; other++) {
        double between = at(other, Family.LOCATION)[row];
        free = (between - first[row]) * (between - second[row]) >= 0;
      }
      if (free) {
        found[count++] = row;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** The distance of each row's working value from a group's location, in a new array; else 0. */
  public double[] residuals(int group) {
    Family family = mixture.form().family();
    double[] residuals = rows.working(family).design().response().clone();
    Vectors.addScaled(-1, at(group, Family.LOCATION), residuals, residuals.length);
    for (int row = 0; !family.direct() && row < residuals.length; row++) {
      residuals[row] = rows.tells(family, row) ? residuals[row] : 0;
    }
    return residuals;
  }

  /**
   * The derivative of each row's log likelihood by each of a group's predictors, membership last,
   * in new arrays. Those that the family lacks are zero.
   */
  public double[][] scores(int group) {
    int count = labels.length;
    double[][] score = Block.arrays(Slot.MEMBERSHIP + 1, count);
    double[][][] curvature = new double[block.form.family().predictors()][][];
    Arrays.setAll(curvature, a -> Block.arrays(a + 1, count));
    block
        .form
        .family()
        .differentiate(block.response, block.at[group], count, false, score, curvature);
    for (int predictor = 0; predictor < curvature.length; predictor++) {
      Vectors.multiply(posterior(group), score[predictor], score[predictor], count);
    }
    double[] spare = score[Slot.MEMBERSHIP];
    block.tame(spare);
    for (int row = 0; row < count; row++) {
      spare[row] = share(group, row) - spare[row] * prior(group)[row];
    }
    for (double[] values : score) {
      Vectors.multiply(values, block.weights, values, block.weights.length);
    }
    return score;
  }
}
