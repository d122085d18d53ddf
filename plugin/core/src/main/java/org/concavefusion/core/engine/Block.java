package org.concavefusion.core.engine;

import java.util.Arrays;
import java.util.Optional;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.linear.Vectors;

/** A stretch of rows under a mixture: the E step. Its arrays are reused from stretch to stretch. */
final class Block {
  /** A log density this far down is nothing beside that of a wild row. */
  private static final double NEGLIGIBLE = -60;

  /** So many densities can be multiplied without overflow, which saves most of the logarithms. */
  private static final int DENSITIES_PER_LOG = 16;

  final Form form;
  final double[] response;

  /** Empty where the rows have none. */
  final double[] weights;

  final double[][] features;

  /** By group and predictor. */
  final double[][][] at;

  /** By group: its probability before the response is seen. */
  final double[][] prior;

  /** By group: its probability. What is missing from 1 is the probability that the row is wild. */
  final double[][] posterior;

  int length;
  double logLikelihood;

  private final Rows rows;
  private final double[] total;

  /** Both are empty for a direct family. */
  private final double[] known;

  private final double[] stretches;
  private int loadedFrom = -1;

  Block(Rows rows, Form form, int capacity) {
    this.rows = rows;
    this.form = form;
    response = new double[capacity];
    total = new double[capacity];
    weights = new double[rows.design().weighting().isPresent() ? capacity : 0];
    features = arrays(form.features().size(), capacity);
    Arrays.fill(features[0], 1);
    at = new double[form.groups()][][];
    known = new double[form.family().direct() ? 0 : capacity];
    stretches = new double[known.length];
    Arrays.fill(known, 1);
    for (int group = 0; group < at.length; group++) {
      at[group] = Arrays.copyOf(arrays(form.family().predictors(), capacity), Family.WIDTH);
      at[group][Family.KNOWN] = known;
    }
    prior = arrays(form.groups(), capacity);
    posterior = arrays(form.groups(), capacity);
  }

  static double[][] arrays(int count, int capacity) {
    double[][] arrays = new double[count][];
    for (int index = 0; index < count; index++) {
      arrays[index] = new double[capacity];
    }
    return arrays;
  }

  /** Loads as many rows as fit, and computes their predictors and priors. */
  void load(Mixture mixture, int from, int to) {
    length = Math.min(response.length, to - from);
    if (from != loadedFrom) {
      loadedFrom = from;
      System.arraycopy(rows.design().response(), from, response, 0, length);
      rows.design()
          .weighting()
          .ifPresent(all -> System.arraycopy(all.values(), from, weights, 0, length));
      if (known.length > 0) {
        System.arraycopy(rows.stretches(form.family()), from, stretches, 0, length);
        if (rows.design().known().length > 0) {
          System.arraycopy(rows.design().known(), from, known, 0, length);
        }
      }
      for (int feature = 1; feature < features.length; feature++) {
        rows.features().load(form.features().get(feature), from, length, features[feature]);
      }
    }
    // A predictor's common channel comes before its own ones, and starts them all off.
    int begun = -1;
    boolean gated = false;
    for (Channel channel : form.channels()) {
      int predictor = channel.predictor();
      if (channel.membership()) {
        gated = channel.features().length > 1;
        combine(mixture, channel, prior[channel.group()], false);
      } else if (predictor >= Slot.FACTOR) {
        break;
      } else if (channel.group() == Channel.ALL) {
        combine(mixture, channel, at[0][predictor], false);
        for (int group = 1; group < at.length; group++) {
          System.arraycopy(at[0][predictor], 0, at[group][predictor], 0, length);
        }
        begun = predictor;
      } else {
        combine(mixture, channel, at[channel.group()][predictor], begun == predictor);
      }
    }
    normalisePriors(gated ? length : 1);
  }

  /** The first row that is loaded. */
  int from() {
    return loadedFrom;
  }

  /** A feature in the loaded rows, if it is sparse there. */
  Optional<Sparse> sparse(int feature) {
    return rows.features()
        .sparse(form.features().get(feature), loadedFrom, length, features[feature]);
  }

  private void combine(Mixture mixture, Channel channel, double[] target, boolean add) {
    int[] members = channel.features();
    boolean filled = !add && members[0] == 0;
    if (!add) {
      Arrays.fill(target, 0, length, filled ? mixture.value(channel.at()) : 0);
    }
    for (int index = filled ? 1 : 0; index < members.length; index++) {
      Vectors.addScaled(
          mixture.value(channel.at() + index), features[members[index]], target, length);
    }
  }

  /** Turns the log odds of so many rows into probabilities; the other rows copy the first. */
  private void normalisePriors(int different) {
    for (int i = 0; i < different; i++) {
      prior[0][i] = 0;
      double top = 0;
      for (double[] odds : prior) {
        top = odds[i] > top ? odds[i] : top;
      }
      double sum = 0;
      for (double[] odds : prior) {
        odds[i] = odds[i] == top ? 1 : Math.exp(odds[i] - top);
        sum += odds[i];
      }
      for (double[] odds : prior) {
        odds[i] /= sum;
      }
    }
    for (double[] share : prior) {
      Arrays.fill(share, different, length, share[0]);
    }
  }

  /** Computes the posterior and the log likelihood of the loaded rows. */
  void weigh() {
    double logUnit = Math.log(rows.unit());
    Arrays.fill(total, 0, length, rows.scale().wildDensity());
    for (int group = 0; group < posterior.length; group++) {
      form.family().logDensity(response, at[group], length, posterior[group]);
      Vectors.addScaled(1, stretches, posterior[group], Math.min(length, stretches.length));
      exponentiate(posterior[group], logUnit, prior[group]);
    }
    logLikelihood =
        weights.length == 0 ? invertTotals() - length * logUnit : invertWeighted(logUnit);
    if (stretches.length > 0) {
      logLikelihood -= Vectors.dot(stretches, weights.length == 0 ? features[0] : weights, length);
    }
    for (double[] part : posterior) {
      Vectors.multiply(part, total, part, length);
    }
  }

  private void exponentiate(double[] density, double offset, double[] share) {
    for (int i = 0; i < length; i++) {
      double log = density[i] + offset;
      density[i] = log < NEGLIGIBLE ? 0 : share[i] * Math.exp(log);
      total[i] += density[i];
    }
  }

  /** Returns the sum of their logarithms. */
  private double invertTotals() {
    double sum = 0;
    for (int from = 0; from < length; from += DENSITIES_PER_LOG) {
      double product = 1;
      for (int i = from, to = Math.min(length, from + DENSITIES_PER_LOG); i < to; i++) {
        product *= total[i];
        total[i] = 1 / total[i];
      }
      sum += Math.log(product);
    }
    return sum;
  }

  private double invertWeighted(double logUnit) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += weights[i] * (Math.log(total[i]) - logUnit);
      total[i] = 1 / total[i];
    }
    return sum;
  }

  /** Multiplies the posterior by the rows' weights, which then carry through every sum. */
  void applyWeights() {
    for (int group = 0; weights.length > 0 && group < posterior.length; group++) {
      Vectors.multiply(posterior[group], weights, posterior[group], length);
    }
  }

  /** Takes a row's weight out of products that hold it twice. */
  void removeWeights(double[] products) {
    for (int i = 0; weights.length > 0 && i < length; i++) {
      products[i] /= weights[i];
    }
  }

  /** Takes the posterior from labels instead; the log likelihood is that given the groups. */
  void label(Labels labels) {
    logLikelihood = 0;
    for (int group = 0; group < posterior.length; group++) {
      form.family().logDensity(response, at[group], length, total);
      double[] shares = posterior[group];
      for (int i = 0; i < length; i++) {
        shares[i] = labels.share(group, loadedFrom + i);
        logLikelihood +=
            shares[i] > 0 ? shares[i] * total[i] * (weights.length == 0 ? 1 : weights[i]) : 0;
      }
    }
  }

  /** Overwrites {@code target} with each row's probability of not being wild. */
  void tame(double[] target) {
    System.arraycopy(posterior[0], 0, target, 0, length);
    for (int group = 1; group < posterior.length; group++) {
      Vectors.addScaled(1, posterior[group], target, length);
    }
  }
}
