package org.concavefusion.core.engine;

import java.util.Arrays;
import java.util.List;
import org.concavefusion.core.linear.Vectors;

/**
 * A block's score and curvature. For a row whose groups have posterior {@code r}, scores {@code s}
 * and curvatures {@code H}, EM's curvature is {@code sum of r H}, and by Louis's identity the
 * observed one is {@code sum of r (H - s s') + (sum of r s)(sum of r s)'}. Each is worked out
 * between channels, and then spread over their features.
 */
final class Information {
  private final Block block;
  private final Form form;
  private final Products products;

  /** By group and predictor: {@code r s}. */
  private final double[][][] first;

  /** By group and pair of predictors: {@code r H}, or {@code r (H - s s')}. */
  private final double[][][][] second;

  /** By channel: the row's score. */
  private final double[][] scores;

  private final double[] tame;
  private final double[] weight;
  private final double[] scratch;

  Information(Block block) {
    this.block = block;
    form = block.form;
    products = new Products(block);
    int capacity = block.response.length;
    int predictors = form.family().predictors();
    first = new double[form.groups()][][];
    second = new double[form.groups()][predictors][][];
    for (int group = 0; group < first.length; group++) {
      first[group] = Block.arrays(predictors, capacity);
      Arrays.setAll(second[group], a -> Block.arrays(a + 1, capacity));
    }
    scores = Block.arrays(form.channels().size(), capacity);
    tame = new double[capacity];
    weight = new double[capacity];
    scratch = new double[capacity];
  }

  Block block() {
    return block;
  }

  /** Adds the block, which has been weighed. */
  void add(Observations.Curvature curvature, Sums sums) {
    boolean complete = curvature == Observations.Curvature.COMPLETE;
    sums.addRows(block);
    block.tame(tame);
    for (int group = 0; group < form.groups(); group++) {
      differentiate(group, complete, sums);
    }
    List<Channel> channels = form.channels();
    for (int a = 0; a < channels.size(); a++) {
      score(channels.get(a), scores[a]);
      products.weighBy(scores[a]);
      sums.addScore(channels.get(a), products);
    }
    for (int a = 0; a < channels.size(); a++) {
      for (int b = a; b < channels.size(); b++) {
        if (complete && !linked(channels.get(a), channels.get(b))) {
          continue;
        }
        if (complete) {
          Arrays.fill(weight, 0);
        } else {
          Vectors.multiply(scores[a], scores[b], weight, block.length);
          if (curvature != Observations.Curvature.SCATTER) {
            block.removeWeights(weight);
          }
        }
        if (complete || curvature == Observations.Curvature.OBSERVED) {
          addBetween(a, channels.get(a), channels.get(b), complete);
        }
        products.weighBy(weight);
        sums.addCurvature(channels.get(a), channels.get(b), products);
      }
    }
  }

  /** Whether two channels have any curvature between them where the groups are known. */
  private boolean linked(Channel one, Channel other) {
    if (one.membership() || other.membership()) {
      return one.membership();
    }
    return (one.predictor() == other.predictor() || !form.family().orthogonal())
        && (one.group() == Channel.ALL || other.actsOn(one.group()));
  }

  private void differentiate(int group, boolean complete, Sums sums) {
    int length = block.length;
    double[] posterior = block.posterior[group];
    double[][] score = first[group];
    double[][][] curvature = second[group];
    form.family()
        .differentiate(block.response, block.at[group], length, !complete, score, curvature);
    if (!complete) {
      sums.addKnown(Vectors.dot(posterior, curvature[0][0], length));
    }
    for (int a = 0; a < score.length; a++) {
      for (int b = complete && form.family().orthogonal() ? a : 0; b <= a; b++) {
        if (!complete) {
          Vectors.addProduct(-1, score[a], score[b], curvature[a][b], length);
        }
        Vectors.multiply(posterior, curvature[a][b], curvature[a][b], length);
      }
    }
    for (double[] values : score) {
      Vectors.multiply(posterior, values, values, length);
    }
  }

  private void score(Channel channel, double[] score) {
    int group = Math.max(0, channel.group());
    double[] start =
        channel.membership() ? block.posterior[group] : first[group][channel.predictor()];
    System.arraycopy(start, 0, score, 0, block.length);
    if (channel.membership()) {
      Vectors.addProduct(-1, tame, block.prior[group], score, block.length);
    }
    while (channel.group() == Channel.ALL && ++group < first.length) {
      Vectors.addScaled(1, first[group][channel.predictor()], score, block.length);
    }
  }

  private void addBetween(int index, Channel one, Channel other, boolean complete) {
    int length = block.length;
    if (one.membership()) {
      addBetweenMemberships(one.group(), other.group(), complete);
    } else if (other.membership()) {
      Vectors.addProduct(1, scores[index], block.prior[other.group()], weight, length);
      if (one.actsOn(other.group())) {
        Vectors.addScaled(-1, first[other.group()][one.predictor()], weight, length);
      }
    } else {
      for (int group = 0; group < second.length; group++) {
        if (one.actsOn(group) && other.actsOn(group)) {
          Vectors.addScaled(1, second[group][other.predictor()][one.predictor()], weight, length);
        }
      }
    }
  }

  private void addBetweenMemberships(int group, int other, boolean complete) {
    int length = block.length;
    Vectors.multiply(tame, block.prior[group], scratch, length);
    Vectors.addProduct(complete ? -1 : -2, scratch, block.prior[other], weight, length);
    if (group == other) {
      Vectors.addScaled(1, scratch, weight, length);
    }
    if (!complete) {
      Vectors.addProduct(1, block.posterior[group], block.prior[other], weight, length);
      Vectors.addProduct(1, block.posterior[other], block.prior[group], weight, length);
      Vectors.addScaled(group == other ? -1 : 0, block.posterior[group], weight, length);
    }
  }
}
