package org.concavefusion.core.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.mixture.Component;
import org.concavefusion.core.mixture.Mixture;
import org.concavefusion.core.mixture.Placement;

/** Starts that lie next to a fitted mixture: a group split, added or dropped, or the rows recut. */
final class Moves {
  /** The halves of a normal have their means this many standard deviations from its centre. */
  private static final double HALF_MEAN = 0.8;

  /** And this share of its standard deviation. */
  private static final double HALF_SCALE = 0.6;

  private static final int GROUPS_SPLIT = 2;

  /** In scales: a row this far from its group may belong to one that is still missing. */
  private static final double STRAY = 3.5;

  private final Ground ground;
  private final Mixture mixture;
  private final Placement placement;

  Moves(Ground ground, Mixture mixture, Job job) {
    this.ground = ground;
    this.mixture = mixture;
    placement = new Placement(ground.sample(), mixture, job);
  }

  /** Starts with one group more. */
  List<Mixture> grown() {
    List<Mixture> starts = new ArrayList<>();
    for (int group : widest()) {
      for (int index = 0; index < mixture.form().frame().ownCount(); index++) {
        starts.add(split(group, mixture.form().frame().ownFeature(index)));
      }
    }
    if (mixture.form().frame().ownFeature(0) == 0) {
      addForStrays(starts);
    }
    return starts;
  }

  private List<Integer> widest() {
    double[] excess = new double[mixture.groups()];
    List<Integer> groups = new ArrayList<>();
    for (int group = 0; group < excess.length; group++) {
      excess[group] =
          (spread(group) / mixture.scale(group) - 0.9) * Math.sqrt(placement.weight(group));
      groups.add(group);
    }
    groups.sort(Comparator.comparingDouble(group -> -excess[group]));
    return groups.subList(0, Math.min(GROUPS_SPLIT, groups.size()));
  }

  private double spread(int group) {
    double[] weighted = new double[ground.rows()];
    Vectors.multiply(
        placement.posterior(group), placement.residuals(group), weighted, weighted.length);
    return Math.sqrt(
        Vectors.dot(weighted, placement.residuals(group), weighted.length)
            / placement.weight(group));
  }

  private Mixture split(int group, int feature) {
    List<Component> components = new ArrayList<>(mixture.components());
    Component half = components.get(group).resized(0.5, HALF_SCALE);
    double shift = HALF_MEAN * spread(group);
    components.set(group, half.moved(feature, -shift));
    components.add(half.moved(feature, shift));
    return of(components);
  }

  /** Adds a start with a new group where the rows that fit no group lie thickest. */
  private void addForStrays(List<Mixture> starts) {
    double[] offsets = new double[ground.rows()];
    int count = 0;
    for (int row = 0; row < offsets.length; row++) {
      int label = placement.labels()[row];
      if (label == Placement.WILD
          || Math.abs(placement.residuals(label)[row]) > STRAY * mixture.scale(label)) {
        offsets[count++] = placement.residuals(0)[row];
      }
    }
    double[] strays = Quantiles.sorted(Arrays.copyOf(offsets, count));
    int most = 1;
    double centre = 0;
    for (int first = 0; first < count; first++) {
      int within = Quantiles.below(strays, strays[first] + 4 * mixture.scale(0)) - first;
      if (within > most) {
        most = within;
        centre = strays[first + within / 2];
      }
    }
    if (most > 1) {
      List<Component> components = new ArrayList<>(mixture.components());
      components.add(components.get(0).moved(0, centre).resized(most / placement.weight(0), 1));
      starts.add(of(components));
    }
  }

  /** Starts with one group fewer: without the smallest, and without the one that overlaps most. */
  List<Mixture> shrunk() {
    int smallest = 0;
    int vaguest = 0;
    for (int group = 1; group < mixture.groups(); group++) {
      smallest = placement.weight(group) < placement.weight(smallest) ? group : smallest;
      vaguest = certainty(group) < certainty(vaguest) ? group : vaguest;
    }
    return smallest == vaguest
        ? List.of(without(smallest))
        : List.of(without(smallest), without(vaguest));
  }

  private double certainty(int group) {
    double[] posterior = placement.posterior(group);
    return Vectors.dot(posterior, posterior, posterior.length) / placement.weight(group);
  }

  private Mixture without(int group) {
    List<Component> components = new ArrayList<>(mixture.components());
    components.remove(group);
    return of(components);
  }

  private Mixture of(List<Component> components) {
    return Mixture.of(mixture.form().withGroups(components.size()), components);
  }

  /** The rows cut along their adjusted response into stretches of equal width or of equal count. */
  Partition cut(int groups, boolean equalCounts) {
    int[] rows = ground.bulk().rows();
    double[] adjusted = new double[rows.length];
    Arrays.setAll(adjusted, i -> placement.residuals(0)[rows[i]]);
    double[] sorted = Quantiles.sorted(adjusted);
    double low = Quantiles.at(sorted, 0.01);
    double width = Quantiles.at(sorted, 0.99) - low;
    int[] labels = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      double position =
          equalCounts
              ? (Quantiles.below(sorted, adjusted[i]) + 0.5) / rows.length
              : (adjusted[i] - low) / width;
      labels[i] = Math.max(0, Math.min(groups - 1, (int) (position * groups)));
    }
    return new Partition(ground.spreadLabels(rows, labels));
  }

  /**
   * The rows of one category moved up or down by a group. Where membership depends on a category,
   * its coefficient can be off by a whole gap, and EM cannot cross that by itself.
   */
  List<Partition> realigned() {
    List<Partition> partitions = new ArrayList<>();
    for (int feature : mixture.form().gate()) {
      double[] values = ground.sample().column(feature - 1);
      double[] sorted = Quantiles.sorted(values);
      if (ground.frame().differing() == 0 && Quantiles.distinct(sorted) == 2) {
        partitions.add(shifted(values, sorted[0], -1));
        partitions.add(shifted(values, sorted[0], 1));
      }
    }
    return partitions;
  }

  private Partition shifted(double[] values, double base, int shift) {
    int[] ranks = new int[mixture.groups()];
    List<Component> components = mixture.components();
    for (int group = 0; group < ranks.length; group++) {
      for (Component other : components) {
        ranks[group] += other.coefficient(0) < components.get(group).coefficient(0) ? 1 : 0;
      }
    }
    int[] labels = placement.labels().clone();
    int[] sizes = new int[ranks.length + 2];
    for (int row = 0; row < labels.length; row++) {
      if (labels[row] != Placement.WILD) {
        labels[row] = ranks[labels[row]] + 1 + (values[row] > base ? shift : 0);
        sizes[labels[row]]++;
      }
    }
    for (int row = 0; row < labels.length; row++) {
      if (labels[row] != Placement.WILD && sizes[labels[row]] < ground.leastGroup()) {
        labels[row] = Placement.WILD;
      }
    }
    return new Partition(labels);
  }
}
