package org.concavefusion.core.mixture;

import java.util.Arrays;

/**
 * A run of parameters that acts on a row through one linear predictor: the common part of the mean,
 * a group's own part, a log scale, or a group's log odds.
 */
final class Channel {
  /** The group of a channel that acts on every group. */
  static final int ALL = -1;

  private final int at;
  private final int group;
  private final int[] features;

  private Channel(int at, int group, int[] features) {
    this.at = at;
    this.group = group;
    this.features = features;
  }

  static Channel common(Form form) {
    int[] features = new int[form.frame().commonCount()];
    Arrays.setAll(features, form.frame()::commonFeature);
    return new Channel(0, ALL, features);
  }

  static Channel own(Form form, int group) {
    int[] features = new int[form.frame().ownCount()];
    Arrays.setAll(features, form.frame()::ownFeature);
    return new Channel(form.ownAt(group), group, features);
  }

  static Channel scale(Form form, int group) {
    return new Channel(form.scaleAt(group), form.ownScales() ? group : ALL, new int[1]);
  }

  static Channel gate(Form form, int group) {
    int[] features = new int[form.gateWidth()];
    for (int index = 1; index < features.length; index++) {
      features[index] = form.gate().get(index - 1);
    }
    return new Channel(form.gateAt(group), group, features);
  }

  /** The index of its first parameter. */
  int at() {
    return at;
  }

  int group() {
    return group;
  }

  boolean actsOn(int other) {
    return group == ALL || group == other;
  }

  int width() {
    return features.length;
  }

  int feature(int index) {
    return features[index];
  }
}
