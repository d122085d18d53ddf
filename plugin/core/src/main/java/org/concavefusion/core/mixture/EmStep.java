package org.concavefusion.core.mixture;

import java.util.Arrays;
import java.util.Optional;
import org.concavefusion.core.linear.Symmetric;
import org.concavefusion.core.linear.Vectors;

/**
 * The M step: weighted least squares, the scales in closed form, and a Newton step for the gate.
 */
final class EmStep {
  /** Keeps the log odds of an emptied group finite. */
  private static final double LEAST_ROWS = 1e-6;

  private final Form form;
  private final Channel common;
  private final Channel[] own;
  private final Channel[] gate;
  private final double[] weight;
  private final double[] derivative;
  private final double[] totalWeight;
  private final double[] totalDerivative;

  EmStep(Form form, int capacity) {
    this.form = form;
    common = Channel.common(form);
    own = new Channel[form.groups()];
    gate = new Channel[form.groups()];
    for (int group = 0; group < form.groups(); group++) {
      own[group] = Channel.own(form, group);
      gate[group] = Channel.gate(form, group);
    }
    weight = new double[capacity];
    derivative = new double[capacity];
    totalWeight = new double[capacity];
    totalDerivative = new double[capacity];
  }

  /**
   * Adds a weighed block. In place of a scale's score it sums the squared standardised residuals.
   */
  void add(Mixture mixture, Block block, Sums sums) {
    int length = block.length;
    sums.addRows(block);
    Arrays.fill(totalWeight, 0);
    Arrays.fill(totalDerivative, 0);
    for (int group = 0; group < form.groups(); group++) {
      double scale = mixture.scale(group);
      Vectors.standardise(block.pull[group], 0, 0, 1 / (scale * scale), weight, length);
      Arrays.fill(derivative, 0);
      Vectors.addProduct(scale, weight, block.standardised[group], derivative, length);
      Vectors.addScaled(1, weight, totalWeight, length);
      Vectors.addScaled(1, derivative, totalDerivative, length);
      sums.addScore(
          form.scaleAt(group), scale * Vectors.dot(derivative, block.standardised[group], length));
      sums.addScore(own[group], derivative, block);
      sums.addCurvature(own[group], own[group], weight, block);
      sums.addCurvature(common, own[group], weight, block);
    }
    sums.addScore(common, totalDerivative, block);
    sums.addCurvature(common, common, totalWeight, block);
    if (!form.gate().isEmpty()) {
      addGate(block, sums);
    }
  }

  private void addGate(Block block, Sums sums) {
    int length = block.length;
    block.tame(totalWeight);
    for (int group = 1; group < form.groups(); group++) {
      Vectors.multiply(totalWeight, block.prior[group], totalDerivative, length);
      System.arraycopy(block.posterior[group], 0, derivative, 0, length);
      Vectors.addScaled(-1, totalDerivative, derivative, length);
      sums.addScore(gate[group], derivative, block);
      for (int other = group; other < form.groups(); other++) {
        Vectors.standardise(block.prior[other], 0, other == group ? 1 : 0, -1, weight, length);
        Vectors.multiply(weight, totalDerivative, weight, length);
        sums.addCurvature(gate[group], gate[other], weight, block);
      }
    }
  }

  /** The step that the sums of all rows call for, or nothing if they are not finite. */
  static Optional<double[]> step(Mixture mixture, Sums sums) {
    Form form = mixture.form();
    double[] step = new double[form.parameters()];
    Optional<Symmetric> lines = sums.curvature(0, form.coefficients());
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    double gain = sums.solveInto(lines.get(), 0, form.coefficients(), step);
    stepScales(mixture, sums, gain, step);
    if (form.gate().isEmpty()) {
      for (int group = 1; group < form.groups(); group++) {
        double odds = (sums.rows(group) + LEAST_ROWS) / (sums.rows(0) + LEAST_ROWS);
        step[form.gateAt(group)] = Math.log(odds) - mixture.value(form.gateAt(group));
      }
    } else {
      Priors.addGate(mixture, sums);
      sums.curvature(form.gateAt(1), step.length)
          .ifPresent(curvature -> sums.solveInto(curvature, form.gateAt(1), step.length, step));
    }
    return Optional.of(step);
  }

  private static void stepScales(Mixture mixture, Sums sums, double gain, double[] step) {
    Form form = mixture.form();
    double allRows = 0;
    for (int group = 0; group < form.groups(); group++) {
      allRows += sums.rows(group);
      if (form.ownScales()) {
        double anchor = form.scaleAnchor() / mixture.scale(group);
        double squares = sums.score(form.scaleAt(group)) + Priors.SCALE_ROWS * anchor * anchor;
        step[form.scaleAt(group)] = Math.log(squares / (sums.rows(group) + Priors.SCALE_ROWS)) / 2;
      }
    }
    if (!form.ownScales()) {
      // The new lines take twice the gain off the squares; rounding must not take them to zero.
      double before = sums.score(form.scaleAt(0));
      double squares = Math.max(before - 2 * gain, 1e-12 * before + Double.MIN_NORMAL);
      step[form.scaleAt(0)] = Math.log(squares / allRows) / 2;
    }
  }
}
