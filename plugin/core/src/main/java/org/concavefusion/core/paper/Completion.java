package org.concavefusion.core.paper;

import java.util.Arrays;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.path.Coordinates;

/** Carries groups found on a sample over to all rows: nearest line and refit, in turn. */
final class Completion {
  /** Lines that cross settle slowly, but by then move far less than their standard errors. */
  private static final int ROUNDS = 20;

  private Completion() {}

  static Estimator.Fit of(Design design, Solution sampled, double bicConstant, Job job) {
    Coordinates coordinates = new Coordinates(design, job);
    double[][] own = new double[sampled.groups().size()][];
    Arrays.setAll(own, group -> Estimate.values(sampled.groups().get(group).own()));
    Lines lines = new Lines(own, Estimate.values(sampled.common()));
    int[] labels = new int[design.rows()];
    Arrays.fill(labels, -1);
    for (int round = 0; ; round++) {
      job.progress((double) round / ROUNDS, "Assigning all rows");
      boolean changed = assign(design, lines, labels, job);
      lines = withoutEmptyGroups(lines, labels);
      if (!changed || round == ROUNDS) {
        return new Estimator(coordinates, bicConstant).of(labels, lines, sampled.criterion(), job);
      }
      lines = new GroupedRegression(coordinates, row -> labels[row], lines, job).refit();
    }
  }

  private static boolean assign(Design design, Lines lines, int[] labels, Job job) {
    boolean changed = false;
    for (int row = 0; row < labels.length; row++) {
      if ((row & 0xFFF) == 0) {
        job.checkCancelled();
      }
      int nearest = lines.nearest(design, row);
      changed |= nearest != labels[row];
      labels[row] = nearest;
    }
    return changed;
  }

  /** Renumbers the labels to match. */
  private static Lines withoutEmptyGroups(Lines lines, int[] labels) {
    boolean[] used = new boolean[lines.groups()];
    for (int label : labels) {
      used[label] = true;
    }
    int[] places = new int[used.length];
    double[][] kept = new double[used.length][];
    int count = 0;
    for (int group = 0; group < used.length; group++) {
      if (used[group]) {
        places[group] = count;
        kept[count++] = lines.own()[group];
      }
    }
    for (int row = 0; count < used.length && row < labels.length; row++) {
      labels[row] = places[labels[row]];
    }
    return new Lines(Arrays.copyOf(kept, count), lines.common());
  }
}
