package org.concavefusion.core.path;

import org.concavefusion.core.admm.Cholesky;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Vectors;

/**
 * A design's terms without their units and origins, and the way back.
 *
 * <p>The own terms are standardised, so that the distance between two rows' coefficients is in the
 * units of the response; they are centred only where an own intercept can take up the shift. The
 * common terms are centred and turned into an orthonormal basis, which is never stored. A term that
 * is constant or collinear in these rows drops out of the basis.
 */
public final class Coordinates {
  /** Rows per block of the Gram matrix: few enough to stay in the cache. */
  private static final int BLOCK = 512;

  private final Design design;
  private final Encoding encoding;
  private final double[] ownCentres;
  private final double[] ownScales;
  private final double[] commonMeans;
  private final Cholesky gram;

  /** Reads every term once. */
  public Coordinates(Design design, Job job) {
    this(design, true, job);
  }

  /** The same, or with the own terms left in the table's units. */
  Coordinates(Design design, boolean standardised, Job job) {
    this.design = design;
    encoding = design.encoding();
    ownCentres = new double[encoding.ownCount()];
    ownScales = new double[encoding.ownCount()];
    for (int c = 0; c < ownScales.length; c++) {
      int term = standardised ? encoding.ownTerm(c) : -1;
      ownCentres[c] =
          term >= 0 && encoding.interceptDiffers() ? Vectors.mean(design.column(term)) : 0;
      double spread = term < 0 ? 1 : rootMeanSquare(design.column(term), ownCentres[c]);
      ownScales[c] = spread > 0 ? spread : 1;
    }
    commonMeans = new double[encoding.commonCount()];
    for (int j = 0; j < commonMeans.length; j++) {
      int term = encoding.commonTerm(j);
      commonMeans[j] = term < 0 ? 0 : Vectors.mean(design.column(term));
    }
    gram = Cholesky.of(gram(job));
  }

  private static double rootMeanSquare(double[] values, double centre) {
    double sum = 0;
    for (double value : values) {
      sum += (value - centre) * (value - centre);
    }
    return Math.sqrt(sum / values.length);
  }

  private double[][] gram(Job job) {
    int size = commonMeans.length;
    double[][] matrix = new double[size][size];
    double[][] block = new double[size][Math.min(BLOCK, design.rows())];
    for (int first = 0; first < design.rows(); first += BLOCK) {
      job.checkCancelled();
      int count = Math.min(BLOCK, design.rows() - first);
      for (int j = 0; j < size; j++) {
        for (int i = 0; i < count; i++) {
          block[j][i] = common(j, first + i);
        }
        for (int k = 0; k <= j; k++) {
          matrix[j][k] += Vectors.dot(block[j], block[k], count);
        }
      }
    }
    return matrix;
  }

  /** The rows behind these coordinates. */
  public Design design() {
    return design;
  }

  /** A row's standardised own term. */
  public double own(int index, int row) {
    int term = encoding.ownTerm(index);
    return term < 0 ? 1 : (design.column(term)[row] - ownCentres[index]) / ownScales[index];
  }

  /** A row's centred common term. */
  public double common(int index, int row) {
    int term = encoding.commonTerm(index);
    return term < 0 ? 1 : design.column(term)[row] - commonMeans[index];
  }

  /** Overwrites a sum of centred common terms with the same sum of the basis, and returns it. */
  public double[] toBasis(double[] sum) {
    return gram.forward(sum);
  }

  /** The inner product of each direction of the basis with a value for each row. */
  public double[] project(double[] values, Job job) {
    double[] sums = new double[commonMeans.length];
    for (int j = 0; j < sums.length; j++) {
      job.checkCancelled();
      double sum = 0;
      for (int row = 0; row < values.length; row++) {
        sum += common(j, row) * values[row];
      }
      sums[j] = sum;
    }
    return toBasis(sums);
  }

  /** The common coefficients in the table's units, from those of the basis. */
  public double[] commonInTable(double[] inBasis) {
    double[] common = gram.backward(inBasis.clone());
    if (!encoding.interceptDiffers()) {
      common[0] -= Vectors.dot(commonMeans, common, common.length);
    }
    return common;
  }

  /** Own coefficients in the table's units, given the common ones in those units. Linear. */
  public double[] ownInTable(double[] standardised, double[] common) {
    double[] own = new double[standardised.length];
    for (int c = 0; c < own.length; c++) {
      own[c] = standardised[c] / ownScales[c];
    }
    if (encoding.interceptDiffers()) {
      own[0] -=
          Vectors.dot(ownCentres, own, own.length)
              + Vectors.dot(commonMeans, common, common.length);
    }
    return own;
  }

  /** Standardised own coefficients, up to a shift that is the same for all rows. */
  double[] standardise(double[] own) {
    double[] standardised = new double[own.length];
    for (int c = 0; c < own.length; c++) {
      standardised[c] = own[c] * ownScales[c];
    }
    standardised[0] += Vectors.dot(ownCentres, own, own.length);
    return standardised;
  }
}
