package org.concavefusion.core.search;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Symmetric;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.mixture.Component;
import org.concavefusion.core.mixture.Frame;
import org.concavefusion.core.mixture.Mixture;
import org.concavefusion.core.mixture.Placement;

/** Starts for groups with their own slopes: each group's line passes through a few random rows. */
final class RandomLines {
  /** Holds a line near the one-group fit where its rows leave it open or lie close together. */
  private static final double RIDGE = 0.05;

  private final Mixture oneGroup;
  private final double[][] features;
  private final double[] residuals;
  private final int[] rows;
  private final UniformRandomProvider random;

  RandomLines(Ground ground, Mixture oneGroup, long seed, Job job) {
    this.oneGroup = oneGroup;
    Frame frame = ground.frame();
    features = new double[frame.ownCount()][ground.rows()];
    for (int index = 0; index < features.length; index++) {
      frame.loadFeature(
          ground.sample(), frame.ownFeature(index), 0, ground.rows(), features[index]);
    }
    residuals = new Placement(ground.sample(), oneGroup, job).residuals(0);
    rows = ground.bulk().rows();
    random = new SplitMix64(seed);
  }

  List<Mixture> draw(int groups, int count) {
    List<Mixture> starts = new ArrayList<>();
    for (int start = 0; start < count; start++) {
      List<Component> lines = new ArrayList<>();
      for (int group = 0; group < groups; group++) {
        lines.add(line().resized(1, 0.8 / groups));
      }
      starts.add(Mixture.of(oneGroup.form().withGroups(groups), lines));
    }
    return starts;
  }

  private Component line() {
    int size = features.length;
    double[] products = new double[size * size];
    double[] right = new double[size];
    double[] values = new double[size];
    for (int drawn = 0; drawn < size; drawn++) {
      int row = rows[random.nextInt(rows.length)];
      products[drawn * size + drawn] += RIDGE;
      for (int a = 0; a < size; a++) {
        values[a] = features[a][row];
        for (int b = 0; b <= a; b++) {
          products[b * size + a] += values[a] * values[b];
        }
      }
      Vectors.addScaled(residuals[row], values, right, size);
    }
    double[] shifts =
        Symmetric.factor(products, size)
            .map(factor -> factor.solve(right))
            .orElse(new double[size]);
    Component line = oneGroup.components().get(0);
    for (int index = 0; index < size; index++) {
      line = line.moved(oneGroup.form().frame().ownFeature(index), shifts[index]);
    }
    return line;
  }
}
