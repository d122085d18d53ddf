package org.concavefusion.core.selection;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.core.engine.Form;
import org.concavefusion.core.engine.Placement;
import org.concavefusion.core.engine.Slot;
import org.concavefusion.core.family.Measurement;
import org.concavefusion.core.form.Ground;
import org.concavefusion.core.linear.Vectors;

/**
 * The valley between two parallel groups along their log odds, given both the response and the
 * covariates that membership follows. It shows groups that part only beside those covariates.
 *
 * @param evidence as in {@link Separation}; minus infinity where this view does not apply
 * @param promised what the fit expects that to be
 */
record Discriminant(double evidence, double promised) {
  static Discriminant of(Ground ground, Placement placement, int a, int b, int[] rows) {
    Form form = placement.mixture().form();
    List<Slot> gates = form.slopes(Slot.MEMBERSHIP);
    // A yes/no covariate would make a valley all by itself.
    if (!form.parallel()
        || !form.family().direct()
        || gates.isEmpty()
        || gates.stream()
            .anyMatch(slot -> ground.features().spans().get(slot.term()).twoValued())) {
      return new Discriminant(Double.NEGATIVE_INFINITY, 0);
    }
    Placement.Axis axis = placement.axis(a, b);
    double ratio = placement.mixture().spread(b) / placement.mixture().spread(a);
    double[] along = new double[rows.length];
    double[][] shares = new double[2][rows.length];
    for (int at = 0; at < rows.length; at++) {
      int row = rows[at];
      double across = axis.second()[row] - axis.first()[row];
      double past = axis.response()[row] - axis.first()[row] - across / 2;
      double odds =
          (placement.prior(b)[row] + Double.MIN_NORMAL)
              / (placement.prior(a)[row] + Double.MIN_NORMAL);
      along[at] = across * past * Math.exp(-2 * axis.logSpread()[row]) / ratio + Math.log(odds);
      shares[0][at] = placement.share(a, row) * placement.rows().design().weight(row);
      shares[1][at] = placement.share(b, row) * placement.rows().design().weight(row);
    }
    Bump low = Bump.of(along, shares[0]);
    Bump high = Bump.of(along, shares[1]);
    double gap = high.mean() - low.mean();
    Valley valley =
        new Valley(
            Measurement.NORMAL,
            gap / low.spread(),
            high.spread() / low.spread(),
            0,
            Math.log(high.size() / low.size()));
    double evidence = 0;
    for (int at = 0; at < rows.length; at++) {
      evidence += (shares[0][at] + shares[1][at]) * valley.evidence((along[at] - low.mean()) / gap);
    }
    return new Discriminant(evidence, (low.size() + high.size()) * valley.depth());
  }

  private record Bump(double size, double mean, double spread) {
    static Bump of(double[] values, double[] shares) {
      double size = Arrays.stream(shares).sum();
      double mean = Vectors.dot(values, shares, values.length) / size;
      double squares =
          IntStream.range(0, values.length)
              .filter(at -> shares[at] > 0)
              .mapToDouble(at -> shares[at] * Math.pow(values[at] - mean, 2))
              .sum();
      return new Bump(size, mean, Math.sqrt(squares / size));
    }
  }
}
