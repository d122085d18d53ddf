package org.concavefusion.core.mixture;

import java.util.Arrays;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.linear.Chunks;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.model.ErrorShape;

/** A stretch of rows under a mixture: the E step. Its arrays are reused from stretch to stretch. */
final class Block {
  private static final double NORMAL_PEAK = Math.exp(ErrorShape.NORMAL.logDensity(0));
  private static final double HEAVY_PEAK = Math.exp(ErrorShape.HEAVY_TAILED.logDensity(0));

  /** Beyond this squared standardised residual a normal density is below any wild density. */
  private static final double NORMAL_REACH = 120;

  /** So many densities can be multiplied without overflow, which saves most of the logarithms. */
  private static final int DENSITIES_PER_LOG = 16;

  final double[][] features;

  /** By group: the residual over the scale. */
  final double[][] standardised;

  /** By group: its probability before the response is seen. */
  final double[][] prior;

  /** By group: its probability. What is missing from 1 is the probability that the row is wild. */
  final double[][] posterior;

  /** By group: the posterior times the weight that heavy-tailed errors give the row. */
  final double[][] pull;

  final double[] scratch;
  int length;
  double logLikelihood;

  private final Design design;
  private final Form form;
  private final double[] response;
  private final double[] total;
  private int loadedFrom = -1;

  Block(Design design, Form form) {
    this.design = design;
    this.form = form;
    int capacity = Math.min(Chunks.BLOCK, design.rows());
    features = arrays(form.frame().features(), capacity);
    Arrays.fill(features[0], 1);
    standardised = arrays(form.groups(), capacity);
    prior = arrays(form.groups(), capacity);
    posterior = arrays(form.groups(), capacity);
    pull = form.shape() == ErrorShape.NORMAL ? posterior : arrays(form.groups(), capacity);
    scratch = new double[capacity];
    response = new double[capacity];
    total = new double[capacity];
  }

  static double[][] arrays(int count, int capacity) {
    double[][] arrays = new double[count][];
    for (int index = 0; index < count; index++) {
      arrays[index] = new double[capacity];
    }
    return arrays;
  }

  /** Loads as many rows as fit, and computes their residuals and priors. */
  void load(Mixture mixture, int from, int to) {
    Frame frame = form.frame();
    length = Math.min(response.length, to - from);
    if (from != loadedFrom) {
      loadedFrom = from;
      frame.loadResponse(design, from, length, response);
      for (int feature = 1; feature < features.length; feature++) {
        frame.loadFeature(design, feature, from, length, features[feature]);
      }
    }
    System.arraycopy(response, 0, scratch, 0, length);
    for (int index = 0; index < frame.commonCount(); index++) {
      Vectors.addScaled(
          -mixture.value(index), features[frame.commonFeature(index)], scratch, length);
    }
    for (int group = 0; group < form.groups(); group++) {
      double inverse = 1 / mixture.scale(group);
      Vectors.standardise(scratch, 0, 0, inverse, standardised[group], length);
      for (int index = 0; index < frame.ownCount(); index++) {
        double coefficient = mixture.value(form.ownAt(group) + index);
        Vectors.addScaled(
            -coefficient * inverse, features[frame.ownFeature(index)], standardised[group], length);
      }
    }
    if (form.gate().isEmpty()) {
      constantPrior(mixture);
    } else {
      gatedPrior(mixture);
    }
  }

  private void constantPrior(Mixture mixture) {
    double sum = 1;
    for (int group = 1; group < form.groups(); group++) {
      sum += Math.exp(mixture.value(form.gateAt(group)));
    }
    for (int group = 0; group < form.groups(); group++) {
      double odds = group == 0 ? 1 : Math.exp(mixture.value(form.gateAt(group)));
      Arrays.fill(prior[group], 0, length, odds / sum);
    }
  }

  private void gatedPrior(Mixture mixture) {
    Arrays.fill(prior[0], 0, length, 0);
    Arrays.fill(scratch, 0, length, 0);
    for (int group = 1; group < form.groups(); group++) {
      Arrays.fill(prior[group], 0, length, mixture.value(form.gateAt(group)));
      for (int index = 1; index < form.gateWidth(); index++) {
        double weight = mixture.value(form.gateAt(group) + index);
        Vectors.addScaled(weight, features[form.gate().get(index - 1)], prior[group], length);
      }
      raise(scratch, prior[group], length);
    }
    Arrays.fill(total, 0, length, 0);
    for (double[] odds : prior) {
      exponentiate(odds, scratch, length);
      Vectors.addScaled(1, odds, total, length);
    }
    normalise(prior);
  }

  /** Computes the posterior and the log likelihood of the loaded rows. */
  void weigh(Mixture mixture) {
    Arrays.fill(total, 0, length, form.frame().wildDensity());
    for (int group = 0; group < form.groups(); group++) {
      if (form.shape() == ErrorShape.NORMAL) {
        normalDensity(
            standardised[group], NORMAL_PEAK / mixture.scale(group), posterior[group], length);
      } else {
        heavyDensity(
            standardised[group], HEAVY_PEAK / mixture.scale(group), posterior[group], length);
      }
      Vectors.multiply(posterior[group], prior[group], posterior[group], length);
      Vectors.addScaled(1, posterior[group], total, length);
    }
    logLikelihood = sumOfLogs(total, length);
    normalise(posterior);
    for (int group = 0; form.shape() != ErrorShape.NORMAL && group < form.groups(); group++) {
      heavyPull(standardised[group], posterior[group], pull[group], length);
    }
  }

  /** Takes the posterior from labels instead; a row with a negative label counts as wild. */
  void label(int[] labels) {
    for (int group = 0; group < form.groups(); group++) {
      for (int i = 0; i < length; i++) {
        posterior[group][i] = labels[loadedFrom + i] == group ? 1 : 0;
      }
      System.arraycopy(posterior[group], 0, pull[group], 0, length);
    }
  }

  /** Overwrites {@code target} with each row's probability of not being wild. */
  void tame(double[] target) {
    Arrays.fill(target, 0, length, 0);
    for (double[] probability : posterior) {
      Vectors.addScaled(1, probability, target, length);
    }
  }

  private void normalise(double[][] parts) {
    invert(total, length);
    for (double[] part : parts) {
      Vectors.multiply(part, total, part, length);
    }
  }

  private static void invert(double[] values, int length) {
    for (int i = 0; i < length; i++) {
      values[i] = 1 / values[i];
    }
  }

  private static void raise(double[] largest, double[] values, int length) {
    for (int i = 0; i < length; i++) {
      largest[i] = Math.max(largest[i], values[i]);
    }
  }

  private static void exponentiate(double[] values, double[] offset, int length) {
    for (int i = 0; i < length; i++) {
      values[i] = Math.exp(values[i] - offset[i]);
    }
  }

  private static void normalDensity(double[] z, double peak, double[] density, int length) {
    for (int i = 0; i < length; i++) {
      double square = z[i] * z[i];
      density[i] = square > NORMAL_REACH ? 0 : peak * Math.exp(-0.5 * square);
    }
  }

  private static void heavyDensity(double[] z, double peak, double[] density, int length) {
    for (int i = 0; i < length; i++) {
      double base = 1 + 0.25 * z[i] * z[i];
      density[i] = peak / (base * base * Math.sqrt(base));
    }
  }

  private static void heavyPull(double[] z, double[] posterior, double[] pull, int length) {
    for (int i = 0; i < length; i++) {
      pull[i] = posterior[i] * 5 / (4 + z[i] * z[i]);
    }
  }

  private static double sumOfLogs(double[] values, int length) {
    double sum = 0;
    for (int from = 0; from < length; from += DENSITIES_PER_LOG) {
      double product = 1;
      for (int i = from, to = Math.min(length, from + DENSITIES_PER_LOG); i < to; i++) {
        product *= values[i];
      }
      sum += Math.log(product);
    }
    return sum;
  }
}
