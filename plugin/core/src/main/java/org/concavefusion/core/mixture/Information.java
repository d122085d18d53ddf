package org.concavefusion.core.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.model.ErrorShape;

/**
 * The score and the observed information, by Louis's identity: for a row whose groups have
 * posterior {@code r}, scores {@code s} and curvatures {@code H}, the information is {@code sum of
 * r (H - s s') + (sum of r s)(sum of r s)'}. It is worked out between linear predictors, and then
 * spread over their features.
 */
final class Information {
  private final Form form;

  /** The means, then the scales, then the gates. */
  private final List<Channel> channels = new ArrayList<>();

  private final int firstScale;
  private final int firstGate;

  /** By channel: the row's score. */
  private final double[][] scores;

  /** By kind (mean, scale) and group: {@code r s}. */
  private final double[][][] first = new double[2][][];

  /** By the number of scales in the pair (0, 1, 2) and group: {@code r (H - s s')}. */
  private final double[][][] second = new double[3][][];

  private final double[] tame;
  private final double[] weight;

  Information(Form form, int capacity) {
    this.form = form;
    channels.add(Channel.common(form));
    for (int group = 0; group < form.groups(); group++) {
      channels.add(Channel.own(form, group));
    }
    firstScale = channels.size();
    for (int group = 0; group < form.scales(); group++) {
      channels.add(Channel.scale(form, group));
    }
    firstGate = channels.size();
    for (int group = 1; group < form.groups(); group++) {
      channels.add(Channel.gate(form, group));
    }
    scores = Block.arrays(channels.size(), capacity);
    Arrays.setAll(first, kind -> Block.arrays(form.groups(), capacity));
    Arrays.setAll(second, kind -> Block.arrays(form.groups(), capacity));
    tame = new double[capacity];
    weight = new double[capacity];
  }

  /** Adds a weighed block; unless {@code observed}, only the identity's last term. */
  void add(Mixture mixture, Block block, boolean observed, Sums sums) {
    sums.addRows(block);
    block.tame(tame);
    for (int group = 0; group < form.groups(); group++) {
      differentiate(group, 1 / mixture.scale(group), block);
    }
    for (int a = 0; a < channels.size(); a++) {
      score(a, block);
      sums.addScore(channels.get(a), scores[a], block);
    }
    for (int a = 0; a < channels.size(); a++) {
      for (int b = a; b < channels.size(); b++) {
        Vectors.multiply(scores[a], scores[b], weight, block.length);
        if (observed && b < firstGate) {
          addWithinGroups(a, b, block.length);
        } else if (observed && a < firstGate) {
          addWithGate(a, channels.get(b).group(), block);
        } else if (observed) {
          addBetweenGates(channels.get(a).group(), channels.get(b).group(), block);
        }
        sums.addCurvature(channels.get(a), channels.get(b), weight, block);
      }
    }
  }

  private void differentiate(int group, double inverse, Block block) {
    boolean heavy = form.shape() == ErrorShape.HEAVY_TAILED;
    double[] standardised = block.standardised[group];
    double[] posterior = block.posterior[group];
    for (int i = 0; i < block.length; i++) {
      double r = posterior[i];
      double z = r > 0 ? standardised[i] : 0;
      double u = heavy ? 5 / (4 + z * z) : 1;
      double bend = heavy ? u - 0.4 * z * z * u * u : 1;
      double byMean = u * z * inverse;
      double byScale = u * z * z - 1;
      first[0][group][i] = r * byMean;
      first[1][group][i] = r * byScale;
      second[0][group][i] = r * (bend * inverse * inverse - byMean * byMean);
      second[1][group][i] = r * (z * (u + bend) * inverse - byMean * byScale);
      second[2][group][i] = r * (z * z * (u + bend) - byScale * byScale);
    }
  }

  private int kind(int channel) {
    return channel < firstScale ? 0 : 1;
  }

  private void score(int a, Block block) {
    Channel channel = channels.get(a);
    if (a >= firstGate) {
      System.arraycopy(block.posterior[channel.group()], 0, scores[a], 0, block.length);
      Vectors.addProduct(-1, tame, block.prior[channel.group()], scores[a], block.length);
      return;
    }
    Arrays.fill(scores[a], 0);
    for (int group = 0; group < form.groups(); group++) {
      if (channel.actsOn(group)) {
        Vectors.addScaled(1, first[kind(a)][group], scores[a], block.length);
      }
    }
  }

  private void addWithinGroups(int a, int b, int length) {
    for (int group = 0; group < form.groups(); group++) {
      if (channels.get(a).actsOn(group) && channels.get(b).actsOn(group)) {
        Vectors.addScaled(1, second[kind(a) + kind(b)][group], weight, length);
      }
    }
  }

  private void addWithGate(int a, int group, Block block) {
    Vectors.addProduct(1, scores[a], block.prior[group], weight, block.length);
    if (channels.get(a).actsOn(group)) {
      Vectors.addScaled(-1, first[kind(a)][group], weight, block.length);
    }
  }

  private void addBetweenGates(int group, int other, Block block) {
    int length = block.length;
    Vectors.multiply(tame, block.prior[group], block.scratch, length);
    Vectors.addProduct(-2, block.scratch, block.prior[other], weight, length);
    Vectors.addProduct(1, block.posterior[group], block.prior[other], weight, length);
    Vectors.addProduct(1, block.posterior[other], block.prior[group], weight, length);
    if (group == other) {
      Vectors.addScaled(1, block.scratch, weight, length);
      Vectors.addScaled(-1, block.posterior[group], weight, length);
    }
  }
}
