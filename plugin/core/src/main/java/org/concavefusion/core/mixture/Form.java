package org.concavefusion.core.mixture;

import java.util.List;
import org.concavefusion.core.model.ErrorShape;

/**
 * A kind of mixture, and where each of its parameters lies in one flat array: the common
 * coefficients, each group's own, the log scales, and the log odds of each group against the first.
 *
 * @param scaleAnchor 0 where the groups share a scale; else each has its own, drawn towards this
 *     one
 * @param gate the features that membership depends on
 */
public record Form(
    Frame frame, int groups, ErrorShape shape, double scaleAnchor, List<Integer> gate) {
  /** Copies the gate. */
  public Form {
    gate = List.copyOf(gate);
  }

  /** Normal errors with one scale, and constant membership. */
  public static Form plain(Frame frame, int groups) {
    return new Form(frame, groups, ErrorShape.NORMAL, 0, List.of());
  }

  /** The same with another number of groups. */
  public Form withGroups(int count) {
    return new Form(frame, count, shape, scaleAnchor, count > 1 ? gate : List.of());
  }

  /** The same with other errors. */
  public Form withShape(ErrorShape other) {
    return new Form(frame, groups, other, scaleAnchor, gate);
  }

  /** The same with a scale for each group. */
  public Form withOwnScales(double anchor) {
    return new Form(frame, groups, shape, anchor, gate);
  }

  /** The same with membership depending on other features. */
  public Form withGate(List<Integer> features) {
    return new Form(frame, groups, shape, scaleAnchor, features);
  }

  boolean ownScales() {
    return scaleAnchor > 0;
  }

  int scales() {
    return ownScales() ? groups : 1;
  }

  int gateWidth() {
    return gate.size() + 1;
  }

  int ownAt(int group) {
    return frame.commonCount() + group * frame.ownCount();
  }

  /** The number of regression coefficients, which come first. */
  int coefficients() {
    return ownAt(groups);
  }

  int scaleAt(int group) {
    return coefficients() + (ownScales() ? group : 0);
  }

  /** For a group from 1 up. */
  int gateAt(int group) {
    return coefficients() + scales() + (group - 1) * gateWidth();
  }

  /** The number of free parameters. */
  public int parameters() {
    return gateAt(groups);
  }
}
