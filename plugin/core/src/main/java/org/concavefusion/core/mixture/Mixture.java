package org.concavefusion.core.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The parameters of a mixture of regressions, in its frame's units. */
public final class Mixture {
  private final Form form;
  private final double[] values;

  /** Keeps the array, which must not change afterwards. */
  Mixture(Form form, double[] values) {
    this.form = form;
    this.values = values;
  }

  /** The mixture with these components. What the form makes common is averaged over them. */
  public static Mixture of(Form form, List<Component> components) {
    Frame frame = form.frame();
    double[] values = new double[form.parameters()];
    Component first = components.get(0);
    for (int group = 0; group < form.groups(); group++) {
      Component component = components.get(group);
      for (int index = 0; index < frame.commonCount(); index++) {
        values[index] += component.coefficient(frame.commonFeature(index)) / form.groups();
      }
      for (int index = 0; index < frame.ownCount(); index++) {
        values[form.ownAt(group) + index] = component.coefficient(frame.ownFeature(index));
      }
      values[form.scaleAt(group)] += Math.log(component.scale()) * form.scales() / form.groups();
      for (int index = 0; group > 0 && index < form.gateWidth(); index++) {
        int feature = index == 0 ? 0 : form.gate().get(index - 1);
        values[form.gateAt(group) + index] = component.logOdds(feature) - first.logOdds(feature);
      }
    }
    return new Mixture(form, values);
  }

  /** Its kind. */
  public Form form() {
    return form;
  }

  /** The number of groups. */
  public int groups() {
    return form.groups();
  }

  double value(int index) {
    return values[index];
  }

  /** A group's error scale. */
  public double scale(int group) {
    return Math.exp(values[form.scaleAt(group)]);
  }

  /** Each group, described by itself. */
  public List<Component> components() {
    Frame frame = form.frame();
    List<Component> components = new ArrayList<>();
    for (int group = 0; group < form.groups(); group++) {
      double[] line = new double[frame.features()];
      for (int index = 0; index < frame.commonCount(); index++) {
        line[frame.commonFeature(index)] = values[index];
      }
      for (int index = 0; index < frame.ownCount(); index++) {
        line[frame.ownFeature(index)] = values[form.ownAt(group) + index];
      }
      double[] logOdds = new double[frame.features()];
      for (int index = 0; group > 0 && index < form.gateWidth(); index++) {
        logOdds[index == 0 ? 0 : form.gate().get(index - 1)] = values[form.gateAt(group) + index];
      }
      components.add(new Component(line, scale(group), logOdds));
    }
    return components;
  }

  /** The nearest mixture of another form with the same frame and number of groups. */
  public Mixture as(Form other) {
    return of(other, components());
  }

  /** The nearest mixture whose lines all meet where the differing terms take the given values. */
  public Mixture meetingAt(double[] point) {
    Frame frame = form.frame();
    List<Component> moved = new ArrayList<>();
    for (Component component : components()) {
      moved.add(component.moved(0, rise(component, point)));
    }
    Frame meeting = frame.meetingAt(point);
    return of(
        new Form(meeting, form.groups(), form.shape(), form.scaleAnchor(), form.gate()), moved);
  }

  /** How far the second group's line lies above the first's, at values of the differing terms. */
  public double gapAt(int first, int second, double[] point) {
    List<Component> components = components();
    Component lower = components.get(first);
    Component upper = components.get(second);
    return upper.coefficient(0) + rise(upper, point) - lower.coefficient(0) - rise(lower, point);
  }

  /**
   * The mixture in which two groups' lines are turned about one point until they have changed
   * places at another. The points are values of the differing terms, and differ in just one.
   */
  public Mixture exchanged(int first, int second, double[] pivot, double[] point) {
    int feature = Arrays.mismatch(pivot, point) + 1;
    double turn = gapAt(first, second, point) / (offset(point, feature) - offset(pivot, feature));
    double shift = -turn * offset(pivot, feature);
    List<Component> components = components();
    components.set(first, components.get(first).moved(feature, turn).moved(0, shift));
    components.set(second, components.get(second).moved(feature, -turn).moved(0, -shift));
    return of(form, components);
  }

  /** What the differing terms add to a group's line where they take the given values. */
  private double rise(Component component, double[] point) {
    double rise = 0;
    for (int feature = 1; feature <= form.frame().differing(); feature++) {
      rise += offset(point, feature) * component.coefficient(feature);
    }
    return rise;
  }

  private double offset(double[] point, int feature) {
    return (point[feature - 1] - form.frame().centre(feature)) / form.frame().unit(feature);
  }

  /** This mixture after a share of a step, with no scale below the least allowed. */
  Mixture stepped(double[] step, double share) {
    double[] next = values.clone();
    for (int index = 0; index < next.length; index++) {
      next[index] += share * step[index];
    }
    double least = Math.log(Math.max(form.frame().leastScale(), Priors.leastScale(form)));
    for (int group = 0; group < form.scales(); group++) {
      next[form.scaleAt(group)] = Math.max(least, next[form.scaleAt(group)]);
    }
    return new Mixture(form, next);
  }
}
