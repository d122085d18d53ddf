package org.concavefusion.core.engine;

import org.concavefusion.core.family.Family;

/** The parameters of a mixture of regressions. */
public final class Mixture {
  private final Form form;
  private final double[] values;

  /** Keeps the array, which must not change afterwards. */
  public Mixture(Form form, double[] values) {
    this.form = form;
    this.values = values;
  }

  /** Each group's coefficient for each slot. */
  public interface Coefficients {
    /** That of one slot in one group. */
    double of(Slot slot, int group);
  }

  /**
   * The mixture with these coefficients. What the form makes common is averaged over the groups.
   */
  public static Mixture of(Form form, Coefficients coefficients) {
    double[] values = new double[form.parameters()];
    for (int index = 0; index < form.slots().size(); index++) {
      Slot slot = form.slots().get(index);
      double base = slot.predictor() == Slot.MEMBERSHIP ? coefficients.of(slot, 0) : 0;
      for (int group = 0; group < form.groups(); group++) {
        if (form.place(index, group) != Form.FIXED) {
          values[form.place(index, group)] +=
              (coefficients.of(slot, group) - base) / (slot.own() ? 1 : form.groups());
        }
      }
    }
    return new Mixture(form, values);
  }

  public Form form() {
    return form;
  }

  public int groups() {
    return form.groups();
  }

  /** One parameter; zero for a negative place. */
  public double value(int place) {
    return place < 0 ? 0 : values[place];
  }

  /** A group's coefficient for a slot's feature in its predictor; zero where there is none. */
  public double coefficient(Slot slot, int group) {
    int index = form.indexOf(slot.predictor(), slot.feature());
    return index < 0 ? 0 : value(form.place(index, group));
  }

  /** The constant of a predictor in a group: its value where all features are zero. */
  public double constant(int predictor, int group) {
    return coefficient(new Slot(predictor, Feature.CONSTANT, true), group);
  }

  /** A group's predictors where all features are zero, for a row of which 1 is known. */
  public double[] typical(int group) {
    return new double[] {
      constant(Family.LOCATION, group),
      constant(Family.SPREAD, group),
      constant(Family.SHAPE, group),
      1
    };
  }

  /** A group's spread where all features are zero. */
  public double spread(int group) {
    return Math.exp(constant(Family.SPREAD, group));
  }

  /** The nearest mixture of another form with as many groups; new coefficients are zero. */
  public Mixture as(Form other) {
    return of(other, this::coefficient);
  }

  /** A copy of the parameters. */
  public double[] values() {
    return values.clone();
  }
}
