package org.concavefusion.core.effects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.concavefusion.core.admm.Cholesky;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.model.Condition;

/**
 * Score tests of whether an effect is the same in all cells of one known column. A variance is that
 * of the units' scores, so unequal spread and subjects are allowed for; and never less than equal
 * spread would give, since a few skewed rows can be alike by chance.
 */
final class Scan {
  /** The fewest rows on a side of a cut. */
  static final int LEAST_ROWS = 15;

  /** How a number's level of significance is shared between its trend, its bend and its cuts. */
  private static final double TREND = 0.3;

  private static final double BEND = 0.05;
  private static final double CUTS = 1 - TREND - BEND;

  private final Known column;
  private final double[] scores;
  private final double[] information;
  private final int[] counts;
  private final double[] means;
  private final double[][] products;
  private final double dispersion;
  private double logP;
  private int cut = -1;

  private Scan(Cases cases, Known column, int[] rows, double[] score, double[] precision) {
    this.column = column;
    int cells = column.count();
    scores = new double[cells];
    information = new double[cells];
    counts = new int[cells];
    means = new double[cells];
    products = new double[cells][cells];
    double[] ofUnit = new double[cells];
    int start = 0;
    for (int at = 0; at < rows.length; at++) {
      int cell = column.cell(rows[at]);
      scores[cell] += score[at];
      ofUnit[cell] += score[at];
      information[cell] += precision[at];
      means[cell] += (column.number(rows[at]) - means[cell]) / ++counts[cell];
      if (at + 1 == rows.length || cases.unit(rows[at + 1]) != cases.unit(rows[at])) {
        if (start == at) {
          products[cell][cell] += score[at] * score[at];
          ofUnit[cell] = 0;
        } else {
          addUnit(ofUnit);
        }
        start = at + 1;
      }
    }
    dispersion =
        Arrays.stream(products).flatMapToDouble(Arrays::stream).sum()
            / Arrays.stream(information).sum();
    if (dispersion > 0) {
      logP = column.ordered() ? testRanges() : testCategories();
    }
  }

  private void addUnit(double[] ofUnit) {
    for (int cell = 0; cell < ofUnit.length; cell++) {
      if (ofUnit[cell] != 0) {
        Vectors.addScaled(ofUnit[cell], ofUnit, products[cell], ofUnit.length);
      }
    }
    Arrays.fill(ofUnit, 0);
  }

  /** Scans every known column in some rows, which have one effect and one level of their own. */
  static List<Scan> of(Background background, int[] rows, double[] residuals) {
    Cases cases = background.cases;
    double[] weights = Arrays.stream(rows).mapToDouble(row -> cases.weights()[row]).toArray();
    double[] surprise = centred(background.surprise, rows, weights);
    double[] rest = centred(residuals, rows, weights);
    double[] pull = new double[rows.length];
    Vectors.multiply(weights, surprise, pull, rows.length);
    double effect = Vectors.dot(pull, rest, rows.length) / Vectors.dot(pull, surprise, rows.length);
    double[] score = new double[rows.length];
    double[] precision = new double[rows.length];
    Arrays.setAll(score, at -> pull[at] * (rest[at] - effect * surprise[at]));
    Vectors.multiply(pull, surprise, precision, rows.length);
    background.job.checkCancelled();
    return background.known().stream()
        .map(column -> new Scan(cases, column, rows, score, precision))
        .toList();
  }

  private static double[] centred(double[] all, int[] rows, double[] weights) {
    double[] values = Arrays.stream(rows).mapToDouble(row -> all[row]).toArray();
    double mean = Vectors.dot(values, weights, rows.length) / Arrays.stream(weights).sum();
    return Arrays.stream(values).map(value -> value - mean).toArray();
  }

  /** The best of all cuts has Hunter's bound, which charges for the angles between neighbours. */
  private double testRanges() {
    int total = Arrays.stream(counts).sum();
    double strongest = 0;
    double angles = 0;
    double[] earlier = null;
    for (int cell = 0, below = 0; cell + 1 < counts.length; cell++) {
      below += counts[cell];
      int last = cell;
      double[] step = contrast(other -> other > last ? 1 : 0);
      if (counts[cell] > 0
          && Math.min(below, total - below) >= LEAST_ROWS
          && form(step, step) > 0) {
        if (earlier != null) {
          double cosine =
              form(step, earlier) / Math.sqrt(form(step, step) * form(earlier, earlier));
          angles += Math.acos(Math.max(-1, Math.min(1, cosine)));
        }
        earlier = step;
        if (strength(step) > strongest) {
          strongest = strength(step);
          cut = cell;
        }
      }
    }
    if (cut < 0 || angles == 0) {
      return cut < 0 ? 0 : logTail(strongest, 0);
    }
    double middle = (counts.length - 1) / 2.0;
    double trend = logTail(strength(contrast(cell -> means[cell] - means[cut])), 0);
    double bend = logTail(strength(contrast(cell -> Math.pow(cell - middle, 2))), 0);
    return Math.min(
        logTail(strongest, angles) - Math.log(CUTS),
        Math.min(trend - Math.log(TREND), bend - Math.log(BEND)));
  }

  private static double logTail(double z, double angles) {
    double ratio =
        z > 30
            ? Math.sqrt(2 / Math.PI) / z
            : 2 * NormalDistribution.of(0, 1).survivalProbability(z) * Math.exp(z * z / 2);
    return Math.log(ratio + angles / Math.PI) - z * z / 2;
  }

  private double testCategories() {
    double most = Arrays.stream(information).max().orElseThrow();
    int[] cells =
        IntStream.range(0, counts.length).filter(at -> information[at] > 1e-6 * most).toArray();
    if (cells.length < 2) {
      return 0;
    }
    // Wald's test that the cells' effects are equal, by generalised least squares.
    double[][] covariance = new double[cells.length][cells.length];
    for (int first = 0; first < cells.length; first++) {
      for (int second = 0; second <= first; second++) {
        covariance[first][second] = products[cells[first]][cells[second]];
      }
      covariance[first][first] =
          Math.max(covariance[first][first], dispersion * information[cells[first]]);
    }
    Cholesky factor = Cholesky.of(covariance);
    double[] seen = factor.forward(Arrays.stream(cells).mapToDouble(at -> scores[at]).toArray());
    double[] common =
        factor.forward(Arrays.stream(cells).mapToDouble(at -> information[at]).toArray());
    int size = cells.length;
    double statistic =
        Vectors.dot(seen, seen, size)
            - Math.pow(Vectors.dot(seen, common, size), 2) / Vectors.dot(common, common, size);
    double p = ChiSquaredDistribution.of(size - 1).survivalProbability(statistic);
    return p > 0 ? Math.log(p) : -statistic / 2;
  }

  private double[] contrast(IntToDoubleFunction value) {
    double[] contrast = IntStream.range(0, counts.length).mapToDouble(value).toArray();
    double mean =
        Vectors.dot(contrast, information, counts.length) / Arrays.stream(information).sum();
    return Arrays.stream(contrast).map(entry -> entry - mean).toArray();
  }

  private double form(double[] one, double[] other) {
    double sum = 0;
    for (int cell = 0; cell < one.length; cell++) {
      sum += one[cell] * Vectors.dot(products[cell], other, other.length);
    }
    return sum;
  }

  private double strength(double[] contrast) {
    double even = 0;
    for (int cell = 0; cell < contrast.length; cell++) {
      even += dispersion * information[cell] * contrast[cell] * contrast[cell];
    }
    double variance = Math.max(even, form(contrast, contrast));
    double score = Vectors.dot(contrast, scores, contrast.length);
    return variance > 0 ? Math.abs(score) / Math.sqrt(variance) : 0;
  }

  Known column() {
    return column;
  }

  /** The log of a bound on the p-value, for this column alone. */
  double logP() {
    return logP;
  }

  /** The best parting: the two sides of a cut, or the categories that act alike. May be empty. */
  List<Condition> parts() {
    if (column.ordered()) {
      return cut < 0 ? List.of() : List.of(column.above(cut).opposite(), column.above(cut));
    }
    double[] effects = new double[counts.length];
    double[] precisions = new double[counts.length];
    for (int cell = 0; cell < counts.length; cell++) {
      if (information[cell] > 0 && dispersion > 0) {
        effects[cell] = scores[cell] / information[cell];
        // The spread that is left around the cell's own effect, drawn towards the common one.
        double own = Math.max(dispersion, products[cell][cell] / information[cell]);
        double share = counts[cell] / (counts[cell] + (double) LEAST_ROWS);
        precisions[cell] = information[cell] / (share * own + (1 - share) * dispersion);
      }
    }
    int[] labels = LevelFusion.merge(effects, precisions);
    List<Condition> parts = new ArrayList<>();
    int groups = Arrays.stream(labels).max().orElseThrow() + 1;
    for (int group = 0; group < groups && groups > 1; group++) {
      int wanted = group;
      parts.add(column.among(cell -> labels[cell] == wanted));
    }
    return parts;
  }
}
