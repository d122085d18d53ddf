package org.concavefusion.core.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.concavefusion.core.engine.Slot;
import org.concavefusion.core.family.Family;

/**
 * The parameters of a mixture of regressions, in its frame's units.
 *
 * @deprecated a front for the engine; use {@code Learner.fit}
 */
@Deprecated
public final class Mixture {
  private final Form form;
  private final org.concavefusion.core.engine.Mixture fitted;

  Mixture(Form form, org.concavefusion.core.engine.Mixture fitted) {
    this.form = form;
    this.fitted = fitted;
  }

  /** The mixture with these components. What the form makes common is averaged over them. */
  public static Mixture of(Form form, List<Component> components) {
    Frame frame = form.frame();
    double unit = frame.responseUnit();
    return new Mixture(
        form,
        org.concavefusion.core.engine.Mixture.of(
            form.inEngine(),
            (slot, group) -> {
              Component component = components.get(group);
              int feature = slot.term() + 1;
              return switch (slot.predictor()) {
                case Family.LOCATION ->
                    unit * component.coefficient(feature)
                        + (feature == 0 ? frame.responseCentre() : 0);
                case Family.SPREAD -> Math.log(unit * component.scale());
                default -> component.logOdds(feature);
              };
            }));
  }

  /** Its kind. */
  public Form form() {
    return form;
  }

  /** The number of groups. */
  public int groups() {
    return form.groups();
  }

  org.concavefusion.core.engine.Mixture inEngine() {
    return fitted;
  }

  /** A group's error scale. */
  public double scale(int group) {
    return fitted.spread(group) / form.frame().responseUnit();
  }

  /** Each group, described by itself. */
  public List<Component> components() {
    Frame frame = form.frame();
    List<Component> components = new ArrayList<>();
    for (int group = 0; group < form.groups(); group++) {
      double[] line = new double[frame.features()];
      double[] logOdds = new double[line.length];
      for (int index = 0; index < line.length; index++) {
        double value =
            fitted.coefficient(new Slot(Family.LOCATION, frame.feature(index), true), group);
        line[index] = (value - (index == 0 ? frame.responseCentre() : 0)) / frame.responseUnit();
        logOdds[index] = fitted.coefficient(Slot.membership(frame.feature(index)), group);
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
    return (point[feature - 1] - form.frame().feature(feature).centre())
        / form.frame().feature(feature).unit();
  }
}
