package org.concavefusion.core.mixture;

import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Chunks;
import org.concavefusion.core.linear.Vectors;

/** Where a mixture puts each row of a sample. */
public final class Placement {
  /** The label of a row that no group explains. */
  public static final int WILD = -1;

  private final double[][] residuals;
  private final double[][] posterior;
  private final int[] labels;
  private final int[] sizes;

  /** Places the rows. It keeps two numbers for each row and group. */
  public Placement(Design design, Mixture mixture, Job job) {
    int rows = design.rows();
    residuals = Block.arrays(mixture.groups(), rows);
    posterior = Block.arrays(mixture.groups(), rows);
    labels = new int[rows];
    sizes = new int[mixture.groups()];
    Block block = new Block(design, mixture.form());
    for (int from = 0; from < rows; from += Chunks.BLOCK) {
      job.checkCancelled();
      block.load(mixture, from, rows);
      block.weigh(mixture);
      for (int group = 0; group < sizes.length; group++) {
        double scale = mixture.scale(group);
        for (int i = 0; i < block.length; i++) {
          residuals[group][from + i] = block.standardised[group][i] * scale;
        }
        System.arraycopy(block.posterior[group], 0, posterior[group], from, block.length);
      }
    }
    for (int row = 0; row < rows; row++) {
      labels[row] = likeliest(row);
      if (labels[row] != WILD) {
        sizes[labels[row]]++;
      }
    }
  }

  private int likeliest(int row) {
    int best = 0;
    double tame = 0;
    for (int group = 0; group < sizes.length; group++) {
      tame += posterior[group][row];
      best = posterior[group][row] > posterior[best][row] ? group : best;
    }
    return tame > 0.5 ? best : WILD;
  }

  /** Each row's likeliest group, or {@link #WILD}. Not a copy. */
  public int[] labels() {
    return labels;
  }

  /** The size of the smallest group. */
  public int smallest() {
    int smallest = sizes[0];
    for (int size : sizes) {
      smallest = Math.min(smallest, size);
    }
    return smallest;
  }

  /** Each row's residual from a group's line, in the frame's units. Not a copy. */
  public double[] residuals(int group) {
    return residuals[group];
  }

  /** Each row's probability of a group. Not a copy. */
  public double[] posterior(int group) {
    return posterior[group];
  }

  /** A group's expected number of rows, kept above zero so that it can divide. */
  public double weight(int group) {
    return Vectors.mean(posterior[group]) * labels.length + 1e-9;
  }
}
