package org.concavefusion.core.proposal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.core.engine.Feature;
import org.concavefusion.core.engine.Labels;
import org.concavefusion.core.engine.Mixture;
import org.concavefusion.core.engine.Placement;
import org.concavefusion.core.engine.Slot;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.model.Refinement;

/** Proposals that lie next to a fitted mixture, where no path leads. */
public final class Neighbours {
  private static final int GROUPS_SPLIT = 2;

  private final Proposal parent;
  private final Placement placement;
  private final int groups;

  /** Takes a fit, and the proposal that it came from, whose plain form the new ones get. */
  public Neighbours(Proposal parent, Mixture mixture) {
    this.parent = parent;
    placement = parent.ground().place(mixture);
    groups = mixture.groups();
  }

  /**
   * Each of the widest groups split in two, along each of its own features; and the wild rows on
   * one side as a group, if there are so many.
   */
  public List<Proposal> splits(int leastWild) {
    double[] excess = new double[groups];
    double[] weighted = new double[placement.labels().length];
    for (int group = 0; group < groups; group++) {
      double[] residuals = placement.residuals(group);
      Vectors.multiply(placement.mass(group), residuals, weighted, weighted.length);
      double spread =
          Math.sqrt(Vectors.dot(weighted, residuals, weighted.length) / placement.weight(group));
      excess[group] =
          (spread / placement.mixture().spread(0) - 0.9) * Math.sqrt(placement.weight(group));
    }
    List<Proposal> splits = new ArrayList<>();
    for (int group :
        IntStream.range(0, groups)
            .boxed()
            .sorted(Comparator.comparingDouble(at -> -excess[at]))
            .limit(GROUPS_SPLIT)
            .toList()) {
      for (Slot slot : parent.form().own()) {
        double[] leanings = placement.leanings(group, slot.feature());
        int[] labels = placement.labels().clone();
        Arrays.setAll(
            labels, row -> labels[row] == group && leanings[row] > 0 ? groups : labels[row]);
        splits.add(of(labels, Refinement.Source.SPLIT));
      }
    }
    double[] residuals = placement.residuals(0);
    for (int side : new int[] {-1, 1}) {
      int[] labels = placement.labels().clone();
      Arrays.setAll(
          labels,
          row -> labels[row] == Labels.NONE && side * residuals[row] > 0 ? groups : labels[row]);
      if (Arrays.stream(labels).filter(label -> label == groups).count() >= leastWild) {
        splits.add(of(labels, Refinement.Source.SPLIT));
      }
    }
    return splits;
  }

  /** For each column of categories, the groups once its categories have been lined up. */
  public List<Proposal> shifts() {
    return placement.mixture().form().parallel()
        ? new Realignment(parent.ground(), placement)
            .labels().stream().map(labels -> of(labels, Refinement.Source.SHIFT)).toList()
        : List.of();
  }

  /** The rows that are not wild, cut by their residual into parts of equal size. */
  public Proposal cut(int parts) {
    double[] residuals = placement.leanings(0, Feature.CONSTANT);
    int[] labels = placement.labels().clone();
    double[] sorted =
        IntStream.range(0, labels.length)
            .filter(row -> labels[row] >= 0)
            .mapToDouble(row -> residuals[row])
            .sorted()
            .toArray();
    Arrays.setAll(
        labels,
        row ->
            labels[row] < 0
                ? Labels.NONE
                : (int) ((Quantiles.below(sorted, residuals[row]) + 0.5) * parts / sorted.length));
    return of(labels, Refinement.Source.CUT);
  }

  private Proposal of(int[] labels, Refinement.Source source) {
    Refinement.Origin origin =
        new Refinement.Origin(source, parent.origin().path(), parent.origin().point());
    return Proposal.of(parent.ground(), parent.form(), labels, origin);
  }
}
