package org.concavefusion.core.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.concavefusion.core.design.Panel;
import org.concavefusion.core.engine.SubjectPlacement;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.family.Measurement;
import org.concavefusion.core.linear.Vectors;

/**
 * Responses of subjects that are all one group. Their effects keep the shape of the real subjects',
 * such as a skew, with every valley filled.
 */
final class SubjectDraws {
  private static final double[] STANDARD = {0, 0};

  /** So many draws measure a shape's mean and spread. */
  private static final int MEASURED = 4000;

  private final SubjectPlacement line;
  private final Panel panel;
  private final List<double[]> factors = new ArrayList<>();
  private final List<ToDoubleFunction<UniformRandomProvider>> shapes = new ArrayList<>();

  SubjectDraws(SubjectPlacement line) {
    this.line = line;
    panel = line.rows().design().panel().orElseThrow();
    for (double[] effects : line.effects(0)) {
      factors.add(line.factor(factors.size()));
      shapes.add(shape(effects));
    }
  }

  /** With a mean of 0 and a variance of 1, which estimated effects fall short of. */
  private static ToDoubleFunction<UniformRandomProvider> shape(double[] effects) {
    double[][] at = new double[effects.length][];
    Arrays.fill(at, STANDARD);
    Family.Sampler sampler =
        Vectors.deviation(effects) > 1e-6
            ? Measurement.NORMAL.resembling(effects, at)
            : Measurement.NORMAL::draw;
    UniformRandomProvider fixed = new SplitMix64(1);
    double[] drawn =
        DoubleStream.generate(() -> sampler.draw(STANDARD, fixed)).limit(MEASURED).toArray();
    double mean = Vectors.mean(drawn);
    double deviation = Vectors.deviation(drawn);
    return random -> (sampler.draw(STANDARD, random) - mean) / deviation;
  }

  /** Each row's predictors, with the effects that its subject seems to have. */
  double[][] fitted() {
    double[][] at = new double[line.rows().count()][];
    double[] effects = line.effects(0)[0];
    Arrays.setAll(at, row -> line.row(0, row));
    for (int row = 0; row < at.length; row++) {
      at[row][Family.LOCATION] += effects[panel.of(row)] * factors.get(0)[row];
    }
    return at;
  }

  /** The responses of a direct family. */
  double[] draw(UniformRandomProvider random) {
    double[] response = line.at(0, Family.LOCATION).clone();
    double[] errors = {0, line.mixture().constant(Family.SPREAD, 0)};
    Arrays.setAll(response, row -> response[row] + Measurement.NORMAL.draw(errors, random));
    return withEffects(response, random);
  }

  /** Adds new subjects' effects to a value of each row, in place. */
  double[] withEffects(double[] response, UniformRandomProvider random) {
    for (int factor = 0; factor < factors.size(); factor++) {
      for (int subject = 0; subject < panel.count(); subject++) {
        double effect = shapes.get(factor).applyAsDouble(random);
        for (int row = panel.from(subject); row < panel.to(subject); row++) {
          response[row] += effect * factors.get(factor)[row];
        }
      }
    }
    return response;
  }
}
