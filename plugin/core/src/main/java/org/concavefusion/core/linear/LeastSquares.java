package org.concavefusion.core.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.model.Baseline;
import org.concavefusion.core.model.Estimate;

/** Weighted least squares of the response on an intercept and every term, collinear or not. */
public final class LeastSquares {
  private final Design design;
  private final RowWeights weights;
  private final Job job;
  private final double totalWeight;

  /** The weighted means of the terms, then of the response. */
  private final double[] means;

  private final double totalSquares;
  private final Symmetric products;
  private final double[] slopes;

  /** The weight of each row. */
  public interface RowWeights {
    /** A weight from 0 up. */
    double of(int row);
  }

  private LeastSquares(Design design, RowWeights weights, Job job) {
    this.design = design;
    this.weights = weights;
    this.job = job;
    int terms = design.terms();
    double[] sums = Chunks.sum(design.rows(), job, this::sums);
    totalWeight = sums[terms + 1];
    means = new double[terms + 1];
    Vectors.addScaled(1 / totalWeight, sums, means, terms + 1);
    double[] cross = Chunks.sum(design.rows(), job, this::crossProducts);
    totalSquares = cross[terms * terms + terms];
    products =
        Symmetric.factor(cross, terms)
            .orElseThrow(
                () ->
                    new InputException(
                        "The covariates hold numbers too large to compute with. Check them for"
                            + " mistyped values."));
    slopes = products.solve(Arrays.copyOfRange(cross, terms * terms, terms * terms + terms));
  }

  /** Ordinary least squares. */
  public static LeastSquares fit(Design design, Job job) {
    return new LeastSquares(design, row -> 1, job);
  }

  /** Weighted least squares; {@link #baseline} suits only weights of 0 and 1. */
  public static LeastSquares fit(Design design, RowWeights weights, Job job) {
    return new LeastSquares(design, weights, job);
  }

  private double[] column(int index) {
    return index < design.terms() ? design.column(index) : design.response();
  }

  private int loadWeights(int start, int to, double[] weight) {
    job.checkCancelled();
    int length = Math.min(weight.length, to - start);
    for (int i = 0; i < length; i++) {
      weight[i] = weights.of(start + i);
    }
    return length;
  }

  private double[] sums(int from, int to) {
    int columns = design.terms() + 1;
    double[] sums = new double[columns + 1];
    double[] weight = new double[Math.min(Chunks.BLOCK, to - from)];
    double[] values = new double[weight.length];
    for (int start = from; start < to; start += weight.length) {
      int length = loadWeights(start, to, weight);
      for (int index = 0; index < columns; index++) {
        System.arraycopy(column(index), start, values, 0, length);
        sums[index] += Vectors.dot(weight, values, length);
      }
      Arrays.fill(values, 1);
      sums[columns] += Vectors.dot(weight, values, length);
    }
    return sums;
  }

  /** X'WX as a square, then X'Wy, then y'Wy, all centred. */
  private double[] crossProducts(int from, int to) {
    int terms = design.terms();
    double[] cross = new double[terms * terms + terms + 1];
    double[] weight = new double[Math.min(Chunks.BLOCK, to - from)];
    double[] weighted = new double[weight.length];
    double[][] centred = new double[terms + 1][weight.length];
    for (int start = from; start < to; start += weight.length) {
      int length = loadWeights(start, to, weight);
      for (int a = 0; a <= terms; a++) {
        Vectors.standardise(column(a), start, means[a], 1, centred[a], length);
      }
      for (int a = 0; a <= terms; a++) {
        Vectors.multiply(weight, centred[a], weighted, length);
        for (int b = a; b < terms; b++) {
          cross[a * terms + b] += Vectors.dot(weighted, centred[b], length);
        }
        cross[terms * terms + a] += Vectors.dot(weighted, centred[terms], length);
      }
    }
    return cross;
  }

  /** The slope of each term. */
  public double[] slopes() {
    return slopes.clone();
  }

  /** The intercept, then the slope of each term. */
  public double[] coefficients() {
    double[] coefficients = new double[slopes.length + 1];
    coefficients[0] = means[slopes.length] - Vectors.dot(slopes, means, slopes.length);
    System.arraycopy(slopes, 0, coefficients, 1, slopes.length);
    return coefficients;
  }

  /** A new array with every row's residual. */
  public double[] residuals() {
    double[] residuals = new double[design.rows()];
    double[] block = new double[Math.min(Chunks.BLOCK, residuals.length)];
    double[] centred = new double[block.length];
    for (int start = 0; start < residuals.length; start += block.length) {
      int length = Math.min(block.length, residuals.length - start);
      loadResiduals(start, length, block, centred);
      System.arraycopy(block, 0, residuals, start, length);
    }
    return residuals;
  }

  private void loadResiduals(int start, int length, double[] block, double[] centred) {
    Vectors.standardise(design.response(), start, means[slopes.length], 1, block, length);
    for (int term = 0; term < slopes.length; term++) {
      Vectors.standardise(design.column(term), start, means[term], 1, centred, length);
      Vectors.addScaled(-slopes[term], centred, block, length);
    }
  }

  /** The weighted sum of squared residuals, at the cost of a pass over the rows. */
  public double residualSquares() {
    return Chunks.sum(design.rows(), job, this::residualSquares)[0];
  }

  private double[] residualSquares(int from, int to) {
    double squares = 0;
    double[] weight = new double[Math.min(Chunks.BLOCK, to - from)];
    double[] block = new double[weight.length];
    double[] scratch = new double[weight.length];
    for (int start = from; start < to; start += weight.length) {
      int length = loadWeights(start, to, weight);
      loadResiduals(start, length, block, scratch);
      Vectors.multiply(weight, block, scratch, length);
      squares += Vectors.dot(scratch, block, length);
    }
    return new double[] {squares};
  }

  /** The covariance of two of the {@link #coefficients}, per unit of error variance. */
  public double covariance(int first, int second) {
    double slopePart = Vectors.dot(loading(first), products.solve(loading(second)), slopes.length);
    return first == 0 && second == 0 ? slopePart + 1 / totalWeight : slopePart;
  }

  /** How a coefficient depends on the slopes. */
  private double[] loading(int coefficient) {
    double[] loading = new double[slopes.length];
    if (coefficient == 0) {
      Vectors.addScaled(-1, means, loading, loading.length);
    } else {
      loading[coefficient - 1] = 1;
    }
    return loading;
  }

  /** The fit with its standard errors. */
  public Baseline baseline() {
    double squares = residualSquares();
    double freedom = Math.max(1, totalWeight - slopes.length - 1);
    double sigma = Math.sqrt(squares / freedom);
    double[] coefficients = coefficients();
    List<Estimate> estimates = new ArrayList<>();
    for (int index = 0; index < coefficients.length; index++) {
      estimates.add(new Estimate(coefficients[index], sigma * Math.sqrt(covariance(index, index))));
    }
    double rSquared = totalSquares > 0 ? Math.max(0, 1 - squares / totalSquares) : 1;
    return new Baseline(estimates, freedom, sigma, rSquared);
  }
}
