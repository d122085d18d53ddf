package org.concavefusion.core.engine;

import java.util.Arrays;
import org.concavefusion.core.linear.Vectors;

/**
 * Weighted sums of a block's features and of their products, which are most of a fit's work. A
 * {@link Sparse} feature costs only its unusual rows.
 */
final class Products implements Sums.Between {
  private final Block block;

  /** By feature; null where it is dense. */
  private final Sparse[] sparse;

  /** By feature, its values times the weights; if it is sparse, its excesses. */
  private final double[][] weighted;

  private final boolean[] weighed;

  /** By feature, its weighted sum; NaN until it is needed. */
  private final double[] totals;

  private double[] weights = new double[0];
  private int loadedFrom = -1;

  Products(Block block) {
    this.block = block;
    sparse = new Sparse[block.features.length];
    weighted = Block.arrays(sparse.length, block.response.length);
    weighed = new boolean[sparse.length];
    totals = new double[sparse.length];
  }

  /** Takes the weights of the block's rows for the sums that follow, and keeps the array. */
  void weighBy(double[] given) {
    weights = given;
    Arrays.fill(weighed, false);
    Arrays.fill(totals, Double.NaN);
    if (loadedFrom != block.from()) {
      loadedFrom = block.from();
      Arrays.setAll(sparse, feature -> block.sparse(feature).orElse(null));
    }
  }

  /** The weighted sum of a feature. */
  double of(int feature) {
    if (Double.isNaN(totals[feature])) {
      Sparse few = sparse[feature];
      totals[feature] =
          feature == 0 || few == null
              ? Vectors.dot(weights, block.features[feature], block.length)
              : few.usual() * of(0) + few.dot(few.excess(), weights);
    }
    return totals[feature];
  }

  /** The weighted sum of the product of two features. */
  @Override
  public double of(int one, int other) {
    int lead = cost(other) < cost(one) ? other : one;
    int rest = one + other - lead;
    Sparse few = sparse[lead];
    if (!weighed[lead]) {
      weighed[lead] = true;
      if (few == null) {
        Vectors.multiply(weights, block.features[lead], weighted[lead], block.length);
      } else {
        few.weigh(weights, weighted[lead]);
      }
    }
    return few == null
        ? Vectors.dot(weighted[lead], block.features[rest], block.length)
        : few.usual() * of(rest) + few.dot(weighted[lead], block.features[rest]);
  }

  private int cost(int feature) {
    return sparse[feature] == null ? block.length : sparse[feature].rows().length;
  }
}
