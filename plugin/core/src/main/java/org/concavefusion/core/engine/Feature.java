package org.concavefusion.core.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.linear.Quantiles;
import org.concavefusion.core.linear.Vectors;
import org.concavefusion.core.model.Basis;

/**
 * A basis as it is fitted: centred, and divided by a unit. Features are compared by identity, so a
 * search makes each once.
 */
public final class Feature {
  /** The column of ones. */
  public static final Feature CONSTANT = new Feature(Basis.CONSTANT, 0, 1);

  private final Basis basis;
  private final double centre;
  private final double unit;

  /** The two features of which this is the product; else empty. */
  private final List<Feature> factors;

  /** Takes the centre and the unit in those of the basis. */
  public Feature(Basis basis, double centre, double unit) {
    this(basis, centre, unit, List.of());
  }

  private Feature(Basis basis, double centre, double unit, List<Feature> factors) {
    this.factors = factors;
    this.basis = basis;
    this.centre = centre;
    this.unit = unit;
  }

  /** The feature centred and scaled on a sample by quantiles, which a wild value does not move. */
  public static Feature of(Basis basis, Design sample) {
    double[] values = new Feature(basis, 0, 1).values(sample);
    double median = Quantiles.median(values);
    return new Feature(basis, median, Quantiles.spread(values, median));
  }

  /** The product of two features. It has no basis of its own, so no stored model can hold it. */
  public Feature times(Feature other) {
    return new Feature(Basis.CONSTANT, 0, 1, List.of(this, other));
  }

  /** The same with its zero at a value of its term. */
  public Feature zeroAt(double value) {
    return new Feature(basis, basis.curve().applyAsDouble(value), unit);
  }

  public Basis basis() {
    return basis;
  }

  public double centre() {
    return centre;
  }

  public double unit() {
    return unit;
  }

  /** Its value in every row, in a new array. */
  public double[] values(Design design) {
    double[] values = new double[design.rows()];
    load(design, 0, values.length, values);
    return values;
  }

  /** Overwrites {@code target} with its values in a stretch of rows. */
  public void load(Design design, int from, int length, double[] target) {
    if (!factors.isEmpty()) {
      double[] other = new double[length];
      factors.get(0).load(design, from, length, target);
      factors.get(1).load(design, from, length, other);
      Vectors.multiply(target, other, target, length);
      return;
    }
    if (basis.term() >= 0) {
      System.arraycopy(design.column(basis.term()), from, target, 0, length);
    } else {
      Arrays.fill(target, 0, length, 0);
      for (int term = 0; term < basis.weights().size(); term++) {
        double weight = basis.weights().get(term);
        double[] column = design.column(term);
        for (int i = 0; i < length; i++) {
          target[i] += weight * column[from + i];
        }
      }
    }
    if (basis.kind() != Basis.Kind.STRAIGHT) {
      DoubleUnaryOperator curve = basis.curve();
      for (int i = 0; i < length; i++) {
        target[i] = curve.applyAsDouble(target[i]);
      }
    }
    Vectors.standardise(target, 0, centre, 1 / unit, target, length);
  }
}
